import { takePairs } from "../../document/group.ts";
import type { Passage } from "./passage.ts";

/** Two versions of the same text. A side has several passages where the versions cut it differently. */
export interface Pair {
  before: Passage[];
  after: Passage[];
  /** Its words differ, and more than an order or a numbering explains. */
  isEdited: boolean;
}

/** The pairs found so far, and the passages that are left. */
export class Pairing {
  readonly pairs: Pair[] = [];
  readonly before: readonly Passage[];
  readonly after: readonly Passage[];
  readonly old: Set<Passage>;
  readonly fresh: Set<Passage>;
  readonly #byPassage = new Map<Passage | undefined, Pair>();

  constructor(before: readonly Passage[], after: readonly Passage[]) {
    [this.before, this.after, this.old, this.fresh] = [before, after, new Set(before), new Set(after)];
  }

  add(before: Passage[], after: Passage[], isEdited: boolean): Pair {
    const pair = { before, after, isEdited };
    for (const passage of before) this.old.delete(passage);
    for (const passage of after) this.fresh.delete(passage);
    for (const passage of [...before, ...after]) this.#byPassage.set(passage, pair);
    this.pairs.push(pair);
    return pair;
  }

  /** Pairs those with equal keys. */
  take(keyOf: (passage: Passage) => string | undefined, isEdited: boolean): Pair[] {
    return takePairs(this.old, this.fresh, keyOf).map(([a, b]) => this.add([a], [b], isEdited));
  }

  pairOf(passage: Passage | undefined): Pair | undefined {
    return this.#byPassage.get(passage);
  }

  /** Its version in the other text. */
  other(passage: Passage | undefined): Passage | undefined {
    const pair = this.pairOf(passage);
    return passage && pair && (this.before[passage.order] === passage ? pair.after : pair.before)[0];
  }

  /** The new passage that follows the version of what this old one follows. */
  inPlaceOf({ order }: Passage): Passage | undefined {
    const above = order === 0 ? -1 : this.pairOf(this.before[order - 1])?.after.at(-1)?.order;
    return above === undefined ? undefined : this.after[above + 1];
  }
}
