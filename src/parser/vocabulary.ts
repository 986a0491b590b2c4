import { spellingHashes, textHash, wordKey } from "./features.ts";
import type { ModelFile } from "./model-file.ts";

/** Bits of a word's classes: it is the base form of such a word. */
export const WORD_CLASS = { noun: 1, verb: 2, adj: 4 } as const;

/** The bits of a verb's base form and of its three other forms. */
const VERB_FORMS = 0b1110010;
const PREFIXED = /^(?:re-?|pre-?|co-|de-|un-)([a-z]{3,})$/;

const UNKNOWN = 0;
/** How many forms keep their vectors. A few thousand make up most of any text. */
const REMEMBERED = 8192;
const LONGEST_REMEMBERED = 12;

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
  private readonly remembered = new Map<string, Int16Array>();

  constructor(file: ModelFile) {
    this.hashes = file.tensor("words.hashes", Uint32Array);
    this.classes = file.tensor("words.classes", Uint8Array);
    this.words = readTable(file, "words");
    this.spelling = readTable(file, "spelling");
  }

  knows(key: string): boolean {
    return this.rowOf(key) !== UNKNOWN;
  }

  classesOf(key: string): number {
    return this.classes[this.rowOf(key)]!;
  }

  /** For a verb that the model knows only without its prefix, that word: "frozen" for "refrozen". */
  familiarForm(form: string): string {
    const rest = PREFIXED.exec(form)?.[1];
    const isStandIn = rest !== undefined && this.rowOf(form) === UNKNOWN && this.classesOf(rest) & VERB_FORMS;
    return isStandIn ? rest : form;
  }

  /** Writes the word's vector, and after it the sum of its spelling's. */
  embed(form: string, out: Int16Array, at: number): void {
    const known = this.remembered.get(form);
    if (known) return out.set(known, at);
    const key = wordKey(form);
    const row = this.rowOf(key);
    const end = at + this.words.width + this.spelling.width;
    out.fill(0, at, end);
    addRow(this.words, row, out, at);
    for (const hash of spellingHashes(form, key, this.classes[row]!)) {
      addRow(this.spelling, hash % this.spelling.scales.length, out, at + this.words.width);
    }
    if (this.remembered.size === REMEMBERED) this.remembered.clear();
    // A longer string may be a view of its whole document, and would keep that alive.
    if (form.length <= LONGEST_REMEMBERED) this.remembered.set(form, out.slice(at, end));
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
