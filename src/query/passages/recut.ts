// The same words, cut into other passages: a PDF has no cells, and a heading may run into its paragraph.
import { groupBy } from "../../document/group.ts";
import type { Pairing } from "./pairing.ts";
import { type Passage, type Piece, spell } from "./passage.ts";

/** Keeps the search linear where many passages start alike. */
const MOST_TRIED = 10;

interface Atom {
  text: string;
  isLayout: boolean;
}

function atomsOf({ pieces }: Passage): Atom[] {
  const runs: Piece[][] = [];
  for (const [at, piece] of pieces.entries())
    if (at > 0 && piece.isLayout === pieces[at - 1]!.isLayout) runs.at(-1)!.push(piece);
    else runs.push([piece]);
  return runs.flatMap((run) =>
    Array.from(spell(run).match(/[\p{L}\p{M}\p{N}]+|\S/gu) ?? [], (text) => ({
      text,
      isLayout: run[0]!.isLayout === true,
    })),
  );
}

/** Reads on from one passage into the next, while that has no pair. */
class Reader {
  readonly read: Passage[] = [];
  #atoms: Atom[] = [];
  #at = 0;
  #next: Passage | undefined;
  readonly #after: (passage: Passage) => Passage | undefined;
  readonly #atomsOf: (passage: Passage) => Atom[];

  constructor(first: Passage, after: (passage: Passage) => Passage | undefined, atoms: (passage: Passage) => Atom[]) {
    [this.#next, this.#after, this.#atomsOf] = [first, after, atoms];
  }

  get isAtEnd(): boolean {
    return this.#at >= this.#atoms.length;
  }

  peek(): Atom | undefined {
    if (this.isAtEnd && this.#next) {
      this.read.push(this.#next);
      [this.#atoms, this.#at, this.#next] = [this.#atomsOf(this.#next), 0, this.#after(this.#next)];
    }
    return this.#atoms[this.#at];
  }

  skip(): void {
    this.#at += 1;
  }
}

/** Whether both come to the end of a passage with the same words. What is a number in one may be words in the other. */
function readAlike(old: Reader, fresh: Reader): boolean {
  do {
    const [a, b] = [old.peek(), fresh.peek()];
    if (a === undefined || b === undefined) return false;
    if (a.text === b.text) for (const reader of [old, fresh]) reader.skip();
    else if (a.isLayout || b.isLayout) (a.isLayout ? old : fresh).skip();
    else return false;
  } while (!old.isAtEnd || !fresh.isAtEnd);
  // Between two tables, a word in another cell is an edit.
  return [old, fresh].some(({ read }) => read.every(({ kind }) => kind !== "row"));
}

export function pairRecut(pairing: Pairing): void {
  const { before, after, old, fresh } = pairing;
  const atoms = new Map([...old, ...fresh].map((passage) => [passage, atomsOf(passage)]));
  const opening = (passage: Passage): string | undefined => atoms.get(passage)!.find(({ isLayout }) => !isLayout)?.text;
  const reader = (first: Passage, all: readonly Passage[]): Reader =>
    new Reader(
      first,
      ({ order }) => all.slice(order + 1, order + 2).find((next) => !pairing.pairOf(next)),
      (passage) => atoms.get(passage)!,
    );
  const byOpening = groupBy(fresh, opening);
  for (const passage of old) {
    const alike = byOpening.get(opening(passage)) ?? [];
    while (alike.length > 0 && !fresh.has(alike[0]!)) alike.shift();
    const [next, near] = [pairing.inPlaceOf(passage), pairing.other(before[passage.order + 1])];
    for (const candidate of [next, near && after[near.order - 1], ...alike.slice(0, MOST_TRIED)]) {
      if (candidate === undefined || !fresh.has(candidate)) continue;
      const [a, b] = [reader(passage, before), reader(candidate, after)];
      if (!readAlike(a, b)) continue;
      pairing.add(a.read, b.read, false);
      break;
    }
  }
}
