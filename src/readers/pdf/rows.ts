import type { Fragment } from "./pages.ts";

/** The fragments on one baseline, from left to right. */
export interface Row {
  fragments: Fragment[];
  y: number;
  size: number;
}

/** The value that most of the weight has. */
export function commonest<Item>(
  items: Iterable<Item>,
  valueOf: (item: Item) => number,
  weightOf: (item: Item) => number = () => 1,
): number | undefined {
  const weights = new Map<number, number>();
  for (const item of items) weights.set(valueOf(item), (weights.get(valueOf(item)) ?? 0) + weightOf(item));
  return [...weights].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0];
}

export const sizeOf = (fragments: Fragment[]): number =>
  commonest(
    fragments,
    ({ size }) => Math.round(10 * size) / 10 || 0.1,
    ({ text }) => text.length,
  ) ?? 1;

/** Some programs make bold type by drawing it twice. */
const isEcho = (fragment: Fragment, before: Fragment | undefined): boolean =>
  fragment.text === before?.text && fragment.x - before.x < 0.1 * fragment.size;

/** From top to bottom. Raised and lowered text stays in its row. */
export function rowsOf(fragments: Fragment[]): Row[] {
  const rows: Row[] = [];
  for (const fragment of fragments.toSorted((a, b) => a.y - b.y)) {
    const { y, size } = fragment;
    const row = rows.at(-1);
    if (row && y - row.y < 0.55 * Math.min(Math.max(size, row.size), 1.7 * Math.min(size, row.size))) {
      row.fragments.push(fragment);
      if (size > 1.1 * row.size) Object.assign(row, { y, size });
    } else rows.push({ fragments: [fragment], y, size });
  }
  for (const row of rows) {
    row.fragments = row.fragments
      .sort((a, b) => a.x - b.x)
      .filter((fragment, at, all) => !isEcho(fragment, all[at - 1]));
    row.size = sizeOf(row.fragments);
    row.y = row.fragments.find(({ size }) => Math.abs(size - row.size) < 0.2)?.y ?? row.y;
  }
  return rows;
}

export function isSpaceBetween(before: Fragment, after: Fragment): boolean {
  if (/^’[st]\b/.test(after.text)) return false;
  const gap = (after.x - before.right) / Math.min(before.size, after.size);
  return gap > 0.16 || (after.isSpaced && after.order === before.order + 1 && gap > 0.03);
}

export const textOf = (fragments: Fragment[]): string =>
  fragments.map((each, at) => (at > 0 && isSpaceBetween(fragments[at - 1]!, each) ? " " : "") + each.text).join("");

export function extentOf(rows: Row[]): { left: number; right: number } {
  const fragments = rows.flatMap((row) => row.fragments);
  return {
    left: fragments.reduce((least, { x }) => Math.min(least, x), Infinity),
    right: fragments.reduce((most, { right }) => Math.max(most, right), -Infinity),
  };
}

/** Without the gaps between them. */
export const widthOf = (fragments: Fragment[]): number => fragments.reduce((sum, { x, right }) => sum + right - x, 0);
