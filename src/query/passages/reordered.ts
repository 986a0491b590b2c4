// Words that differ only because rows, columns or items were put in another order.
import { COORDINATORS } from "../../lexicon/connectives.ts";
import { anyOf } from "../../lexicon/word-set.ts";
import type { Pair, Pairing } from "./pairing.ts";
import { isSheetRow, keyOf, labelOf, type Passage, spell } from "./passage.ts";

const TAIL = new RegExp(`(?:[,;.]|[,; ](${anyOf(COORDINATORS)}),?)$`);
const NUMBER_HEADER = /^(?:|#|n[or]\.?|number|item|step)$/i;

/** Computes once for each list or table. */
function perList<Value>(compute: (siblings: Passage[]) => Value): (passage: Passage) => Value {
  const known = new Map<Passage[], Value>();
  return ({ siblings }) => known.get(siblings) ?? known.set(siblings, compute(siblings)).get(siblings)!;
}

const cellKey = (row: Passage | undefined, column: number): string => keyOf(row?.cells.get(column) ?? []);

/** A cell belongs to its column's header, wherever that column stands. A column that numbers the rows is left out. */
export function pairRowsByHeader(pairing: Pairing): void {
  const isCounted = perList(
    ([header, ...rows]) =>
      NUMBER_HEADER.test(cellKey(header, 1)) &&
      rows.every((row, at) => cellKey(row, 1).replace(/\.$/, "") === `${at + 1}`),
  );
  const isDistinct = perList(
    ([header]) => new Set(Array.from(header!.cells.values(), keyOf)).size === header!.cells.size,
  );
  const byHeader = (row: Passage): string | undefined => {
    const [header] = row.siblings;
    if (row.kind !== "row" || !isDistinct(row)) return undefined;
    const isId = (column: number): boolean => isSheetRow(row) && spell(row.cells.get(column)!) === labelOf(row);
    const columns = [...row.cells.keys()].filter((column) => (column > 1 || !isCounted(row)) && !isId(column));
    const cells = columns.map((column) => `${cellKey(header, column) || column}\t${cellKey(row, column)}`);
    return cells.toSorted().join("\n");
  };
  const pairs = pairing.take(byHeader, false);
  const kept = new Set(pairs);
  for (const pair of pairs) {
    const [old, fresh] = [pair.before[0]!, pair.after[0]!];
    // Headers that change places without their cells are an edit.
    if (old === old.siblings[0] && old.key !== fresh.key)
      pair.isEdited = !old.siblings.every((row) => kept.has(pairing.pairOf(row)!));
  }
}

/** The "; and" of a list stays where it is when the items change places. Give these pairs to `excuseTails`. */
export function pairItemsWithoutTails(pairing: Pairing): Pair[] {
  return pairing.take(({ block, key }) => (block.kind === "item" ? key.replace(TAIL, "") : undefined), true);
}

/** Once all is paired: a tail is no edit if its list has the same conjunction, and other items or another order. */
export function excuseTails(pairs: readonly Pair[], pairing: Pairing): void {
  const joiners = perList((items) => [...new Set(items.flatMap(({ key }) => TAIL.exec(key)?.[1] ?? []))]);
  const numbers = new Map(pairing.pairs.map((pair, number) => [pair, number]));
  const members = perList((items) => items.map((item) => numbers.get(pairing.pairOf(item)!)).join());
  for (const pair of pairs) {
    const [old, fresh] = [pair.before[0]!, pair.after[0]!];
    const hasSameJoiner = joiners(old).length <= 1 && joiners(old).join() === joiners(fresh).join();
    if (hasSameJoiner && members(old) !== members(fresh)) pair.isEdited = false;
  }
}
