// The directory is read here, since fflate neither checks an entry's CRC nor stops at the size that it declares.
import { host } from "#host";
import { asDamage, damaged, encrypted, MEBIBYTE, overLimit } from "../faults.ts";
import { inflate } from "./inflate.ts";

/** Of the parts that are read, together. Pictures are never unpacked. */
export const MAX_UNPACKED = 64 * MEBIBYTE;

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;

interface Entry {
  isEncrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) if (--end < view.byteLength - 70_000) throw new RangeError();
  const start = view.getUint32(end + 16, true);
  if (start !== IN_ZIP64) return start;
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

function readEntry(view: DataView, at: number, extra: number, next: number): Entry {
  while (extra + 4 <= next && view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true);
  let wide = extra - 4;
  const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42].map((field) => {
    const value = view.getUint32(at + field, true);
    return value === IN_ZIP64 ? Number(view.getBigUint64((wide += 8), true)) : value;
  });
  const [isEncrypted, method] = [(view.getUint16(at + 8, true) & 1) === 1, view.getUint16(at + 10, true)];
  return { isEncrypted, method, crc: view.getUint32(at + 16, true), size, packedSize, offset };
}

export class Zip {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly entries = new Map<string, Entry>();
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    const view = (this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    const decoder = new TextDecoder();
    try {
      for (let at = directoryStart(view); view.getUint32(at, true) === DIRECTORY_ENTRY;) {
        const extra = at + 46 + view.getUint16(at + 28, true);
        const comment = extra + view.getUint16(at + 30, true);
        const name = decoder.decode(bytes.subarray(at + 46, extra));
        this.entries.set(name.replaceAll("\\", "/").toLowerCase(), readEntry(view, at, extra, comment));
        at = comment + view.getUint16(at + 32, true);
      }
      if (this.entries.size === 0) throw new RangeError();
    } catch (error) {
      throw damaged("it is no whole ZIP archive", error);
    }
  }

  /** In lower case. */
  get names(): string[] {
    return [...this.entries.keys()];
  }

  read(name: string): Uint8Array | undefined {
    const entry = this.entries.get(name.toLowerCase());
    if (entry === undefined) return undefined;
    if (entry.isEncrypted) throw encrypted();
    if ((this.unpacked += entry.size) > MAX_UNPACKED)
      throw overLimit(`unpacks to more than ${MAX_UNPACKED / MEBIBYTE} MiB`);
    try {
      const content = this.unpack(entry);
      if (host.crc32(content) >>> 0 === entry.crc) return content;
      throw new RangeError();
    } catch (error) {
      throw asDamage(`its part ${name} does not unpack`, error);
    }
  }

  private unpack({ method, offset, size, packedSize }: Entry): Uint8Array {
    const start = offset + 30 + this.view.getUint16(offset + 26, true) + this.view.getUint16(offset + 28, true);
    const packed = this.bytes.subarray(start, start + packedSize);
    if (method === 0) return packed.subarray(0, size);
    const content = new Uint8Array(size);
    let length = 0;
    // Past the declared size, `set` throws.
    inflate(packed, (piece) => content.set(piece, (length += piece.length) - piece.length));
    return content;
  }
}
