import { MAX_DEPTH } from "./limits.ts";

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,:[]{}');
const BLANK = new Set(Buffer.from(" \t\r\n"));

/**
 * `JSON.parse` for UTF-8 that may not fit into one string. An array or object of more than `pieceSize` bytes is cut
 * at its commas, and `JSON.parse` still judges every piece.
 */
export function parseJson(bytes: Buffer, pieceSize = 64 * 2 ** 20, depth = 1): unknown {
  const json = trim(bytes);
  const isArray = json[0] === OPEN_ARRAY && json.at(-1) === CLOSE_ARRAY;
  const isObject = json[0] === OPEN_OBJECT && json.at(-1) === CLOSE_OBJECT;
  if (json.length <= pieceSize || depth > MAX_DEPTH || !(isArray || isObject)) return JSON.parse(json.toString());

  const inside = trim(json.subarray(1, -1));
  const members = inside.length === 0 ? [] : split(inside, COMMA);
  const parse = (member: Buffer) => parseJson(member, pieceSize, depth + 1);
  if (isArray) return Array.from(members, parse);
  return Object.fromEntries(
    Array.from(members, (member) => {
      const [rawKey = member] = split(member, COLON);
      const key = parse(rawKey);
      if (typeof key !== "string") throw new SyntaxError("A key is not a string");
      return [key, parse(member.subarray(rawKey.length + 1))];
    }),
  );
}

function trim(bytes: Buffer): Buffer {
  let start = 0;
  let end = bytes.length;
  while (start < end && BLANK.has(bytes[start]!)) start++;
  while (start < end && BLANK.has(bytes[end - 1]!)) end--;
  return bytes.subarray(start, end);
}

/** Cuts at each `separator` that stands outside all strings and brackets. */
function* split(bytes: Buffer, separator: number | undefined): Iterable<Buffer> {
  for (let start = 0; start <= bytes.length;) {
    const end = indexOutside(bytes, separator, start);
    yield bytes.subarray(start, end);
    start = end + 1;
  }
}

function indexOutside(bytes: Buffer, separator: number | undefined, start: number): number {
  let open = 0;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) open++;
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) open--;
    else if (byte === separator && open === 0) return at;
  }
  return bytes.length;
}
