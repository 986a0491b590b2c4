import { MAX_BYTES } from "../../readers/sizes.ts";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export interface Line {
  /** From 1. */
  number: number;
  /** Null for a line longer than the limit for a text, which is not kept. */
  bytes: Buffer | null;
}

/** The lines that each chunk completes. They may end in LF, CRLF or CR. Empty ones count, but are left out. */
export async function* readLines(stream: AsyncIterable<Buffer>): AsyncIterable<Line[]> {
  let number = 0;
  let parts: Buffer[] = [];
  let size = 0;
  let previous: number | undefined;
  const keep = (part: Buffer): void => {
    size += part.length;
    if (size <= MAX_BYTES.text) parts.push(part);
  };
  const finish = (): Line[] => {
    const line = { number: ++number, bytes: size > MAX_BYTES.text ? null : Buffer.concat(parts) };
    [parts, size] = [[], 0];
    return line.bytes?.length === 0 ? [] : [line];
  };
  for await (const chunk of withoutUtf16(stream)) {
    const lines: Line[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; previous = chunk[at++]) {
      if (chunk[at] !== LINE_FEED && chunk[at] !== CARRIAGE_RETURN) continue;
      if (chunk[at] === CARRIAGE_RETURN || previous !== CARRIAGE_RETURN) {
        keep(chunk.subarray(start, at));
        lines.push(...finish());
      }
      start = at + 1;
    }
    keep(chunk.subarray(start));
    yield lines;
  }
  yield finish();
}

/** UTF-16 becomes UTF-8. In the other encodings a line break is one byte, so each line can be decoded alone. */
async function* withoutUtf16(stream: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (let chunk of stream) {
    if (head !== undefined) {
      chunk = head = Buffer.concat([head, chunk]);
      if (chunk.length < 2) continue;
      head = undefined;
      const encoding = utf16Encoding(chunk);
      if (encoding !== undefined) decoder = new TextDecoder(encoding);
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  yield head ?? Buffer.from(decoder?.decode() ?? "");
}

/** By the byte-order mark, or by the zero byte of the first character, which in JSON is ASCII. */
function utf16Encoding([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}
