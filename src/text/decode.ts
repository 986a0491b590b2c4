import { isUtf8 } from "node:buffer";
import { ElementaryAssertionsError } from "../document/errors.ts";
import { refuseControlCharacters, refuseKnownFormat } from "./binary.ts";

/** Bytes 0x80 to 0x9F. Some versions of Node decode this encoding as Latin-1, so the table is ours. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

/** One well-formed UTF-8 sequence of several bytes, read as Latin-1. */
const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Windows-1252, unless most of what lies outside ASCII is UTF-8: then only the stray bytes are. */
function decodeLegacy(bytes: Buffer): string {
  const latin1 = bytes.toString("latin1");
  const sequences = latin1.match(UTF8_SEQUENCE)?.length ?? 0;
  const strays = latin1.replace(UTF8_SEQUENCE, "").match(/[\x80-\xFF]/g)?.length ?? 0;
  if (sequences < strays) return fromWindows1252(latin1);
  return latin1.replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\x9F]`, "g"), (found) =>
    found.length === 1 ? fromWindows1252(found) : Buffer.from(found, "latin1").toString("utf8"),
  );
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of each Latin letter. */
function utf16Order(bytes: Buffer): "little" | "big" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const pairs = Math.min(bytes.length >> 1, 2048);
  let little = 0;
  let big = 0;
  for (let at = 0; at < 2 * pairs; at += 2) {
    if (bytes[at] === 0) big += 1;
    if (bytes[at + 1] === 0) little += 1;
  }
  if (Math.max(little, big) <= pairs / 2) return null;
  return little > big ? "little" : "big";
}

function decodeUtf16(bytes: Buffer, order: "little" | "big", name: string): string {
  const problem =
    bytes.length % 2 === 1 ? "ends in the middle of a UTF-16 character" : isUtf32(bytes) ? "is in UTF-32" : null;
  if (problem !== null) {
    throw new ElementaryAssertionsError("EA_INPUT_ENCODING", `${name} ${problem}. Save it as UTF-8.`, { path: name });
  }
  return (order === "little" ? bytes : Buffer.from(bytes).swap16()).toString("utf16le");
}

function isUtf32(bytes: Buffer): boolean {
  return ["fffe0000", "0000feff"].includes(bytes.toString("hex", 0, 4));
}

function decode(bytes: Buffer, name: string): string {
  const order = utf16Order(bytes);
  const hasMark = bytes[0] === 0xff || bytes[0] === 0xfe;
  if (order !== null && (hasMark || bytes.length % 2 === 0)) return decodeUtf16(bytes, order, name);
  return isUtf8(bytes) ? bytes.toString("utf8") : decodeLegacy(bytes);
}

/**
 * Decodes UTF-8, UTF-16 or Windows-1252, and drops the byte-order mark and the end-of-file mark of DOS.
 * A binary file is refused under its `name`.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  refuseKnownFormat(buffer, name);
  const text = decode(buffer, name);
  refuseControlCharacters(text, name);
  return text.slice(text.startsWith("\uFEFF") ? 1 : 0, text.endsWith("\x1A") ? -1 : undefined);
}
