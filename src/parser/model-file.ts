import { host } from "#host";
import { ElementaryAssertionsError } from "../document/errors.ts";
import type { Thresholds } from "../syntax/tree.ts";

const MAGIC = "EAPM";
const VERSION = 1;
const CHECKED_FROM = 12;
const HEADER_FROM = 16;

/** For a file that none were fitted to. */
const PLAIN_THRESHOLDS: Thresholds = {
  weights: { role: 1, innerWord: 1, wordRivalry: 1 },
  risk: 1.2,
  negation: 0.5,
  condition: 0.4,
};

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
  /** How its confidences become flags. */
  thresholds: Thresholds;
  /** Offset and length in bytes, after the header. */
  tensors: Record<string, [number, number]>;
}

interface ArrayType<T> {
  new (buffer: ArrayBufferLike, offset: number, length: number): T;
  BYTES_PER_ELEMENT: number;
}

export function damagedModel(fault: string, cause?: unknown): ElementaryAssertionsError {
  const message = `The parser's model file ${fault}. Reinstall elementary-assertions, or check the option \`model\`.`;
  return new ElementaryAssertionsError("EA_MODEL_DAMAGED", message, { cause });
}

/** The file that training/export.py writes. Tensors are views of its bytes, never copies. */
export class ModelFile {
  readonly header: ModelHeader;
  /** Its checksum, in hex. */
  readonly id: string;
  private readonly data: Uint8Array;

  constructor(bytes: Uint8Array) {
    const text = (start: number, end: number): string => new TextDecoder().decode(bytes.subarray(start, end));
    const numberAt = (offset: number): number => new DataView(bytes.buffer, bytes.byteOffset).getUint32(offset, true);
    if (bytes.length < HEADER_FROM || text(0, MAGIC.length) !== MAGIC) throw damagedModel("is not a model");
    if (numberAt(4) !== VERSION) throw damagedModel(`has version ${numberAt(4)}, not ${VERSION}`);
    if (numberAt(8) !== host.crc32(bytes.subarray(CHECKED_FROM))) throw damagedModel("fails its checksum");
    const headerEnd = HEADER_FROM + numberAt(CHECKED_FROM);
    this.id = numberAt(8).toString(16).padStart(8, "0");
    this.header = { thresholds: PLAIN_THRESHOLDS, ...JSON.parse(text(HEADER_FROM, headerEnd)) } as ModelHeader;
    this.data = bytes.subarray(headerEnd);
  }

  tensor<T>(name: string, type: ArrayType<T>): T {
    const place = this.header.tensors[name];
    if (!place) throw damagedModel(`lacks ${name}`);
    return new type(this.data.buffer, this.data.byteOffset + place[0], place[1] / type.BYTES_PER_ELEMENT);
  }
}
