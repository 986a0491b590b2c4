import { crc32 } from "node:zlib";
import { ElementaryAssertionsError } from "../document/errors.ts";

const MAGIC = "EAPM";
const VERSION = 1;
const CHECKED_FROM = 12;
const HEADER_FROM = 16;

export interface Shape {
  inputs: number;
  /** For each direction. */
  hidden: number;
  layers: number;
  scorer: number;
  tags: number;
  labels: number;
}

export interface ModelHeader {
  shape: Shape;
  /** The universal and the Penn tag, with a space between. */
  tags: string[];
  labels: string[];
  /** Form to lemma, where suffix rules would not do. */
  lemmas: Record<"noun" | "verb" | "adj", Record<string, string>>;
  /** Offset and length in bytes, after the header. */
  tensors: Record<string, [number, number]>;
}

interface ArrayType<T> {
  new (buffer: ArrayBufferLike, offset: number, length: number): T;
  BYTES_PER_ELEMENT: number;
}

export function damagedModel(fault: string, cause?: unknown): ElementaryAssertionsError {
  const message = `The parser's model file ${fault}. Reinstall elementary-assertions.`;
  return new ElementaryAssertionsError("EA_MODEL_DAMAGED", message, { cause });
}

/** The file that training/export.py writes. Tensors are views of its bytes, never copies. */
export class ModelFile {
  readonly header: ModelHeader;
  private readonly data: Uint8Array;

  constructor(bytes: Uint8Array) {
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (file.length < HEADER_FROM || file.toString("latin1", 0, MAGIC.length) !== MAGIC)
      throw damagedModel("is not a model");
    if (file.readUInt32LE(4) !== VERSION) throw damagedModel(`has version ${file.readUInt32LE(4)}, not ${VERSION}`);
    if (file.readUInt32LE(8) !== crc32(file.subarray(CHECKED_FROM))) throw damagedModel("fails its checksum");
    const headerEnd = HEADER_FROM + file.readUInt32LE(CHECKED_FROM);
    this.header = JSON.parse(file.toString("utf8", HEADER_FROM, headerEnd)) as ModelHeader;
    this.data = file.subarray(headerEnd);
  }

  tensor<T>(name: string, type: ArrayType<T>): T {
    const place = this.header.tensors[name];
    if (!place) throw damagedModel(`lacks ${name}`);
    return new type(this.data.buffer, this.data.byteOffset + place[0], place[1] / type.BYTES_PER_ELEMENT);
  }
}
