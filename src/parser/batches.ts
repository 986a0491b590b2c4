/** The longest sentence that the network takes. */
export const MAX_WORDS = 300;
export const BATCH_SENTENCES = 32;
export const BATCH_WORDS = 4 * MAX_WORDS;
/** A batch cannot be interrupted, so most are kept smaller. */
const USUAL_WORDS = 640;

/**
 * Sentences that go through the network together, longest first. Its rows hold the first word of each, then the
 * second word of each that has one, and so on: one step of an LSTM is then one matrix product, without padding.
 */
export interface Batch {
  /** Indexes into the caller's sentences. */
  members: number[];
  /** For each position in a sentence its first row, and at the end the number of rows. */
  starts: number[];
}

function layOut(members: number[], lengths: readonly number[]): Batch {
  const starts = [0];
  for (let position = 0, active = members.length; position < lengths[members[0]!]!; position++) {
    while (lengths[members[active - 1]!]! <= position) active--;
    starts.push(starts[position]! + active);
  }
  return { members, starts };
}

export function* batchesOf(lengths: readonly number[]): Generator<Batch> {
  const order = lengths.map((_, index) => index).sort((a, b) => lengths[b]! - lengths[a]!);
  for (let start = 0; start < order.length;) {
    // The kernel is fastest on rows in fours.
    const size = Math.min(BATCH_SENTENCES, 4 * Math.max(1, Math.floor(USUAL_WORDS / 4 / lengths[order[start]!]!)));
    yield layOut(order.slice(start, start + size), lengths);
    start += size;
  }
}

/**
 * Runs of positions, `[from, to)`, with at most BATCH_SENTENCES rows in all. The product with a layer's input waits for
 * no earlier step, so a few sentences still fill the kernel's rows.
 */
export function stretchesOf(starts: readonly number[]): [number, number][] {
  const stretches: [number, number][] = [];
  for (let from = 0, to = 1; to < starts.length; to++) {
    if ((starts[to + 1] ?? Infinity) - starts[from]! <= BATCH_SENTENCES) continue;
    stretches.push([from, to]);
    from = to;
  }
  return stretches;
}
