import { createReadStream, readFileSync, statSync } from "node:fs";
import type { Readable } from "node:stream";
import { FORMATS, markupByName, type ReadOptions } from "../../readers/formats.ts";
import { MAX_BYTES, tooLarge } from "../../readers/sizes.ts";
import { cannotRead } from "./system-error.ts";

export const STDIN = "-";

export interface Input {
  /** For messages: the path as given. */
  name: string;
  bytes: Buffer;
  /** Absent for standard input, pipes and devices. */
  modifiedMs?: number;
}

export const inputName = (path: string): string => (path === STDIN ? "stdin" : path);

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
