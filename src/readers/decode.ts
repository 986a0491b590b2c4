import { ElementaryAssertionsError } from "../document/errors.ts";
import { latin1Of, refuseControlCharacters, refuseKnownFormat } from "./binary.ts";

/** Bytes 0x80 to 0x9F. Some versions of Node decode this encoding as Latin-1, so the table is ours. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

/** One well-formed UTF-8 sequence of several bytes, read as Latin-1. */
const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Windows-1252, unless most of what lies outside ASCII is UTF-8: then only the stray bytes are. */
function decodeLegacy(bytes: Uint8Array): string {
  const latin1 = latin1Of(bytes);
  const sequences = latin1.match(UTF8_SEQUENCE)?.length ?? 0;
  const strays = latin1.replace(UTF8_SEQUENCE, "").match(/[\x80-\xFF]/g)?.length ?? 0;
  if (sequences < strays) return fromWindows1252(latin1);
  return latin1.replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\x9F]`, "g"), (found) =>
    found.length === 1
      ? fromWindows1252(found)
      : new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0))),
  );
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of each Latin letter. */
function utf16Order(bytes: Uint8Array): "little" | "big" | null {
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

function decodeUtf16(bytes: Uint8Array, order: "little" | "big", name: string): string {
  const problem =
    bytes.length % 2 === 1 ? "ends in the middle of a UTF-16 character" : isUtf32(bytes) ? "is in UTF-32" : null;
  if (problem !== null) {
    throw new ElementaryAssertionsError("EA_INPUT_ENCODING", `${name} ${problem}. Save it as UTF-8.`, { path: name });
  }
  return new TextDecoder(order === "little" ? "utf-16le" : "utf-16be", { ignoreBOM: true }).decode(bytes);
}

function isUtf32(bytes: Uint8Array): boolean {
  return ["\xFF\xFE\0\0", "\0\0\xFE\xFF"].includes(latin1Of(bytes.subarray(0, 4)));
}

function decode(bytes: Uint8Array, name: string): string {
  const order = utf16Order(bytes);
  const hasMark = bytes[0] === 0xff || bytes[0] === 0xfe;
  if (order !== null && (hasMark || bytes.length % 2 === 0)) return decodeUtf16(bytes, order, name);
  return strictUtf8(bytes) ?? decodeLegacy(bytes);
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Decodes UTF-8, UTF-16 or Windows-1252, and drops the byte-order mark and the end-of-file mark of DOS. */
export function decodeAnyText(bytes: Uint8Array, name: string): string {
  const text = decode(bytes, name);
  refuseControlCharacters(text, name);
  return text.slice(text.startsWith("\uFEFF") ? 1 : 0, text.endsWith("\x1A") ? -1 : undefined);
}

/** The same, but a file in a known format that is not text is refused as such, under its `name`. */
export function decodeText(bytes: Uint8Array, name: string): string {
  refuseKnownFormat(bytes, name);
  return decodeAnyText(bytes, name);
}

const DECLARATION = /<meta\s[^>]*?charset\s*=\s*["']?([\w:.-]+)|<\?xml\s[^>]*?encoding\s*=\s*["']([\w:.-]+)/i;

/** HTML or XML, in the encoding that it declares, unless its bytes plainly are UTF-8 or UTF-16. */
export function decodeDeclared(bytes: Uint8Array, name: string): string {
  const head = latin1Of(bytes.subarray(0, 4096));
  const [, inHtml, inXml] = DECLARATION.exec(head) ?? [];
  const label = inHtml ?? inXml;
  if (label === undefined || head.startsWith("\xEF\xBB\xBF") || strictUtf8(bytes) !== undefined)
    return decodeAnyText(bytes, name);
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label);
  } catch (cause) {
    const message = `${name} is in the encoding ${label}, which is not known. Save it as UTF-8.`;
    throw new ElementaryAssertionsError("EA_INPUT_ENCODING", message, { path: name, cause });
  }
  return /^(?:utf-|windows-1252)/.test(decoder.encoding) ? decodeAnyText(bytes, name) : decoder.decode(bytes);
}
