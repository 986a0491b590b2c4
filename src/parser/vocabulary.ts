import { spellingHashes, textHash, wordKey } from "./features.ts";
import type { ModelFile } from "./model-file.ts";

/** Bits of a word's classes: it is the base form of such a word. */
export const WORD_CLASS = { noun: 1, verb: 2, adj: 4 } as const;

const UNKNOWN = 0;

interface Table {
  /** [rows][width] */
  rows: Int8Array;
  /** [rows], with four more bits behind the point than an activation. */
  scales: Int32Array;
  width: number;
}

function readTable(file: ModelFile, name: string): Table {
  const rows = file.tensor(`${name}.rows`, Int8Array);
  const scales = file.tensor(`${name}.scales`, Int32Array);
  return { rows, scales, width: rows.length / scales.length };
}

function addRow({ rows, scales, width }: Table, row: number, out: Int16Array, at: number): void {
  const scale = scales[row]!;
  const start = row * width;
  for (let n = 0; n < width; n++) out[at + n]! += (rows[start + n]! * scale + 8) >> 4;
}

/** The words that the model knows, found by their hashes. */
export class Vocabulary {
  /** [words], ascending. */
  private readonly hashes: Uint32Array;
  private readonly classes: Uint8Array;
  private readonly words: Table;
  private readonly spelling: Table;

  constructor(file: ModelFile) {
    this.hashes = file.tensor("words.hashes", Uint32Array);
    this.classes = file.tensor("words.classes", Uint8Array);
    this.words = readTable(file, "words");
    this.spelling = readTable(file, "spelling");
  }

  classesOf(key: string): number {
    return this.classes[this.rowOf(key)]!;
  }

  /** Writes the word's vector, and after it the sum of its spelling's. */
  embed(form: string, out: Int16Array, at: number): void {
    const key = wordKey(form);
    const row = this.rowOf(key);
    out.fill(0, at, at + this.words.width + this.spelling.width);
    addRow(this.words, row, out, at);
    for (const hash of spellingHashes(form, key, this.classes[row]!)) {
      addRow(this.spelling, hash % this.spelling.scales.length, out, at + this.words.width);
    }
  }

  private rowOf(key: string): number {
    const hash = textHash(0, key);
    let low = 0;
    for (let high = this.hashes.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.hashes[middle]! < hash) low = middle + 1;
      else high = middle;
    }
    return this.hashes[low] === hash ? low : UNKNOWN;
  }
}
