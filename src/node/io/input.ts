import { createReadStream, readFileSync, statSync } from "node:fs";
import type { Readable } from "node:stream";
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { FORMATS, markupByName, type ReadOptions } from "../../readers/formats.ts";
import { cannotRead } from "./system-error.ts";

export const STDIN = "-";

const MEBIBYTE = 2 ** 20;

/** Checked before reading. The first leaves room for a text of 1,000,000 characters in any encoding. */
export const MAX_BYTES = {
  text: 16 * MEBIBYTE,
  packed: 256 * MEBIBYTE,
  conllu: 128 * MEBIBYTE,
  saved: 2047 * MEBIBYTE,
  recoded: 511 * MEBIBYTE,
  reformatted: 128 * MEBIBYTE,
};

const LIMIT_OF: Record<keyof typeof MAX_BYTES, string> = {
  text: "a text, which may have 1,000,000 characters",
  packed: "a Word, PDF, Excel or ReqIF file",
  conllu: "a CoNLL-U file",
  saved: "a saved document",
  recoded: "a saved document that is not in UTF-8",
  reformatted: "a saved document that is neither valid JSON nor YAML as `run` writes it",
};

export interface Input {
  /** For messages: the path as given. */
  name: string;
  bytes: Buffer;
  /** Absent for standard input, pipes and devices. */
  modifiedMs?: number;
}

export const inputName = (path: string): string => (path === STDIN ? "stdin" : path);

export function tooLarge(name: string, kind: keyof typeof MAX_BYTES): ElementaryAssertionsError {
  const message = `${name} is larger than ${MAX_BYTES[kind] / MEBIBYTE} MiB, the limit for ${LIMIT_OF[kind]}.`;
  return new ElementaryAssertionsError("EA_FILE_TOO_LARGE", message);
}

/** The bytes of a file, or of standard input for `-`. */
export async function readInput(path: string, kind: keyof typeof MAX_BYTES): Promise<Input> {
  const name = inputName(path);
  try {
    const stats = path === STDIN ? undefined : statSync(path);
    if (!stats?.isFile()) return { name, bytes: await readToEnd(openStream(path), name, kind) };
    if (stats.size > MAX_BYTES[kind]) throw tooLarge(name, kind);
    return { name, bytes: readFileSync(path), modifiedMs: Math.max(0, Math.trunc(stats.mtimeMs)) };
  } catch (error) {
    throw cannotRead(name, error);
  }
}

/** A document to compile. Formats that may hold pictures may be larger. */
export function readSource(path: string, { markup }: ReadOptions): Promise<Input> {
  const isPacked = [markup, markupByName(path)].some((each) => each && FORMATS[each].fromBytes);
  return readInput(path, isPacked ? "packed" : "text");
}

export function openStream(path: string): Readable {
  // Where standard input is a socket, as under Node's `spawn`, its device file cannot be opened.
  return path === STDIN || path === "/dev/stdin" ? process.stdin : createReadStream(path);
}

async function readToEnd(stream: AsyncIterable<Buffer>, name: string, kind: keyof typeof MAX_BYTES): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BYTES[kind]) throw tooLarge(name, kind);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
