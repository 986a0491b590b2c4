// PDF.js unpacks a stream whatever its size, so each is measured first.
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { latin1Of } from "../binary.ts";
import { inflate } from "../containers/inflate.ts";
import { MEBIBYTE, overLimit } from "../faults.ts";

/** Of all streams but pictures, together. */
export const MAX_PDF_UNPACKED = 128 * MEBIBYTE;

/** Where a word next stands in the bytes; else their length. */
function find(bytes: Uint8Array, word: string, from: number): number {
  const first = word.charCodeAt(0);
  for (let at = bytes.indexOf(first, from); at >= 0; at = bytes.indexOf(first, at + 1)) {
    let length = 1;
    while (bytes[at + length] === word.charCodeAt(length)) length += 1;
    if (length === word.length) return at;
  }
  return bytes.length;
}

const isZlib = (bytes: Uint8Array): boolean => (bytes[0]! & 15) === 8 && (bytes[0]! * 256 + bytes[1]!) % 31 === 0;

/** A stream may be packed several times over. */
function measure(packed: Uint8Array, layers: number, add: (length: number) => void): void {
  if (layers === 0 || !isZlib(packed)) return;
  const pieces: Uint8Array[] = [];
  try {
    inflate(packed.subarray(2), (piece) => {
      add(piece.length);
      if (layers > 1) pieces.push(piece);
    });
  } catch (error) {
    // Whether a broken stream matters is for PDF.js to find.
    if (error instanceof ElementaryAssertionsError) throw error;
  }
  const inner = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (inner.set(piece, at), at + piece.length), 0);
  measure(inner, layers - 1, add);
}

export function refuseBomb(bytes: Uint8Array): void {
  let size = 0;
  const add = (length: number): void => {
    if ((size += length) > MAX_PDF_UNPACKED) throw overLimit(`unpacks to more than ${MAX_PDF_UNPACKED / MEBIBYTE} MiB`);
  };
  for (let from = 0, at; (at = find(bytes, "stream", from)) < bytes.length;) {
    const before = latin1Of(bytes.subarray(Math.max(from, at - 2000), at));
    const dictionary = before.slice(Math.max(0, before.lastIndexOf("obj")));
    from = at + "stream".length;
    if (!/>>\s*$/.test(dictionary.slice(-20))) continue;
    const end = find(bytes, "endstream", from);
    const layers = Math.min(8, Math.max(1, dictionary.match(/\/Fl(?:ateDecode)?\b/g)?.length ?? 0));
    if (!/\/Subtype\s*\/Image|\/EmbeddedFile/.test(dictionary))
      measure(bytes.subarray(from + (bytes[from] === 13 && bytes[from + 1] === 10 ? 2 : 1), end), layers, add);
    from = end + "endstream".length;
  }
}
