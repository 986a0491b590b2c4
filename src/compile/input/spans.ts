import type { Span } from "../../document/text.ts";
import { count, countKeys, expected, Fault, fields } from "./fields.ts";

/** Checks a span against the text, and gives it in UTF-16 code units. */
export type SpanReader = (value: unknown, path: string) => Span;

const INSIDE_CHARACTER = -1;

const utf8Length = (codePoint: number): number =>
  codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;

/** For each offset in another unit, the offset in UTF-16. */
function offsetTable(text: string, widthOf: (codePoint: number) => number): Int32Array {
  const table = new Int32Array(text.length * 3 + 1).fill(INSIDE_CHARACTER);
  let offset = 0;
  for (let index = 0; index < text.length;) {
    const codePoint = text.codePointAt(index) ?? 0;
    table[offset] = index;
    offset += widthOf(codePoint);
    index += codePoint > 0xffff ? 2 : 1;
  }
  table[offset] = text.length;
  return table.subarray(0, offset + 1);
}

function tableFor(text: string, unit: unknown): Int32Array | undefined {
  if (unit === undefined || unit === "utf16_code_units") return undefined;
  if (unit === "unicode_codepoints") return offsetTable(text, () => 1);
  if (unit === "bytes_utf8") return offsetTable(text, utf8Length);
  return expected("utf16_code_units, unicode_codepoints or bytes_utf8", unit, "index_basis.unit");
}

const isOffset = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

export function spanReader(text: string, unit: unknown): SpanReader {
  const table = tableFor(text, unit);
  const length = table === undefined ? text.length : table.length - 1;
  return (value, path) => {
    const span = fields(value, path);
    const start = isOffset(span.start) ? span.start : count(span.start, `${path}.start`);
    const end = isOffset(span.end) ? span.end : count(span.end, `${path}.end`);
    if (start > end) throw new Fault("EA_RELATIONS_SPAN", path, `starts at ${start}, after its end at ${end}`);
    if (end > length) throw new Fault("EA_RELATIONS_SPAN", path, `ends at ${end}, past the text's end at ${length}`);
    if (table === undefined) return countKeys(span) === 2 ? (value as Span) : { start, end };
    const converted = { start: table[start] ?? INSIDE_CHARACTER, end: table[end] ?? INSIDE_CHARACTER };
    if (converted.start === INSIDE_CHARACTER || converted.end === INSIDE_CHARACTER) {
      throw new Fault("EA_RELATIONS_SPAN", path, "starts or ends inside a character");
    }
    return converted;
  };
}
