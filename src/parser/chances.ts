// Scores are logarithms with 12 bits behind the point. Their exponentials come from a table that is built by exact
// arithmetic, because engines may round Math.exp differently.

const STEP_BITS = 6;
/** exp(-1/64), in 65536ths. */
const STEP_FACTOR = 64520;
const EXPONENTIALS = new Int32Array(12 << STEP_BITS);
for (let step = 0, value = 1 << 22; step < EXPONENTIALS.length; step++, value = (value * STEP_FACTOR) / 65536) {
  EXPONENTIALS[step] = value;
}

export function bestIndex(scores: Int32Array, except = -1): number {
  let best = except === 0 ? 1 : 0;
  for (let index = 1; index < scores.length; index++)
    if (scores[index]! > scores[best]! && index !== except) best = index;
  return best;
}

/** The softmax of the scores, summed over the chosen indexes. */
export function chanceOf(scores: Int32Array, chosen: readonly number[]): number {
  const top = scores[bestIndex(scores)]!;
  const weightOf = (index: number): number => {
    const step = (top - scores[index]! + (1 << (11 - STEP_BITS))) >> (12 - STEP_BITS);
    return step < EXPONENTIALS.length ? EXPONENTIALS[step]! : 0;
  };
  let total = 0;
  for (let index = 0; index < scores.length; index++) total += weightOf(index);
  let share = 0;
  for (const index of chosen) share += weightOf(index);
  return share / total;
}
