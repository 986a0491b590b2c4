import { isUtf8 } from "node:buffer";
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { decodeText } from "../../readers/decode.ts";
import { MAX_BYTES, tooLarge } from "../../readers/sizes.ts";
import { type Input, readInput } from "../io/input.ts";
import { recomposeAccents } from "./accents.ts";
import { parseJson } from "./json-read.ts";
import { checkBounds } from "./limits.ts";
import { parseOwnYaml } from "./yaml-read-own.ts";

const BYTE_ORDER_MARK = Buffer.from("\ufeff");

/** The value in a YAML or JSON file, or in standard input for `-`. */
export async function readSaved(path: string): Promise<unknown> {
  return parseSaved(await readInput(path, "saved"));
}

export async function parseSaved({ bytes, name }: Input): Promise<unknown> {
  const utf8 = asUtf8(bytes, name);
  const value = parseInPieces(utf8) ?? (await parseWhole(utf8, name));
  checkBounds(value, utf8.length, name);
  recomposeAccents(value);
  return value;
}

/** Without a byte-order mark. UTF-8 stays as bytes, because it may be too long for one string. */
function asUtf8(bytes: Buffer, name: string): Buffer {
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.subarray(BYTE_ORDER_MARK.equals(bytes.subarray(0, 3)) ? 3 : 0);
  if (bytes.length > MAX_BYTES.recoded) throw tooLarge(name, "recoded");
  return Buffer.from(decodeText(bytes, name));
}

/** JSON and our own YAML, of any size. Undefined for the rest. */
function parseInPieces(utf8: Buffer): unknown {
  if (!/^\s*\{/.test(utf8.toString("latin1", 0, 100))) return parseOwnYaml(utf8);
  try {
    return parseJson(utf8);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

async function parseWhole(bytes: Buffer, name: string): Promise<unknown> {
  if (bytes.length > MAX_BYTES.reformatted) throw tooLarge(name, "reformatted");
  const text = decodeText(bytes, name);
  if (text.trim() === "") throw new ElementaryAssertionsError("EA_INPUT_EMPTY", `${name} is empty.`);
  const { parseYaml } = await import("./yaml-read.ts");
  return parseYaml(text, name);
}
