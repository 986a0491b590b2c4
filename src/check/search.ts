import type { Span } from "../document/text.ts";

/** The index of the first item that passes, where all after it pass too. */
export function firstWhere<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** `spans` are in order, and none lies inside another. */
export function spanAt<Item extends Span>(spans: readonly Item[], offset: number): Item | undefined {
  const span = spans[firstWhere(spans, ({ end }) => end > offset)];
  return span !== undefined && span.start <= offset ? span : undefined;
}
