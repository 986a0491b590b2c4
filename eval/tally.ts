export interface Tally {
  right: number;
  expected: number;
  actual: number;
}

/** Percentages, and how many things the labels hold. */
export interface Figures {
  precision: number;
  recall: number;
  f1: number;
  expected: number;
}

export const newTally = (): Tally => ({ right: 0, expected: 0, actual: 0 });

export function add(tally: Tally, right: number, expected: number, actual: number): void {
  tally.right += right;
  tally.expected += expected;
  tally.actual += actual;
}

export const percent = (part: number, whole: number): number =>
  whole === 0 ? 0 : Math.round((1000 * part) / whole) / 10;

export function figuresOf({ right, expected, actual }: Tally): Figures {
  return {
    precision: percent(right, actual),
    recall: percent(right, expected),
    f1: percent(2 * right, expected + actual),
    expected,
  };
}
