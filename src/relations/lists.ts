import type { Node } from "../syntax/node.ts";
import type { Tree } from "../syntax/tree.ts";

export const LEAD_IN = -1;

/** The index of the list item that holds the word. */
export function itemOf({ items }: Tree, node: Node): number {
  if (node.index >= (items.at(-1)?.end ?? 0)) return LEAD_IN;
  let [low, high] = [LEAD_IN, items.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((items[middle]?.start ?? 0) <= node.index) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Whether `word` stands in the same item as `target` or in one of its lead-ins, and not in another item. */
export function reaches(tree: Tree, word: Node, target: Node): boolean {
  const home = itemOf(tree, word);
  let item = itemOf(tree, target);
  while (item > home) item = tree.items[item]?.parent ?? LEAD_IN;
  return item === home;
}
