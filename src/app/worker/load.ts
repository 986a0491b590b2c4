// Opens a file as the command line does, and fails with its words.
import type { AssertionsDocument } from "../../document/assertions.ts";
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { type BytesOptions, runFromBytes, runFromConllu } from "../../index.ts";
import { kindOf } from "../../node/file-kinds.ts";
import { recomposeAccents } from "../../node/saved/accents.ts";
import { checkBounds } from "../../node/saved/limits.ts";
import { parseYaml } from "../../node/saved/yaml-read.ts";
import { decodeText } from "../../readers/decode.ts";
import { FORMATS, markupByName } from "../../readers/formats.ts";
import { MAX_BYTES, tooLarge } from "../../readers/sizes.ts";
import { checkDocument } from "../../validate/document.ts";

async function bytesOf(file: File, kind: keyof typeof MAX_BYTES): Promise<Uint8Array> {
  if (file.size > MAX_BYTES[kind]) throw tooLarge(file.name, kind);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    const message = `Cannot read ${file.name}: it is a folder, or it has changed since it was chosen.`;
    throw new ElementaryAssertionsError("EA_FILE_READ", message, { cause });
  }
}

function openSaved(text: string, name: string): AssertionsDocument {
  if (text.trim() === "") throw new ElementaryAssertionsError("EA_INPUT_EMPTY", `${name} is empty.`);
  const value = parseYaml(text, name);
  checkBounds(value, text.length, name);
  recomposeAccents(value);
  return checkDocument(value, false).document;
}

export async function load(file: File, options: BytesOptions): Promise<AssertionsDocument> {
  const { name } = file;
  const kind = kindOf(name);
  if (kind === "conllu") return runFromConllu(decodeText(await bytesOf(file, kind), name), { seedId: name });
  if (kind === "saved") return openSaved(decodeText(await bytesOf(file, "inBrowser"), name), name);
  const isPacked = [options.markup, markupByName(name)].some((markup) => markup && FORMATS[markup].fromBytes);
  return runFromBytes(await bytesOf(file, isPacked ? "packed" : "text"), { ...options, name, offline: true });
}
