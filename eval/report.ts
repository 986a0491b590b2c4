// The table of figures, and their comparison with floors.json.
import type { AssertionScore } from "./score-assertions.ts";

/** The figures of one set, under the names that floors.json uses. */
export type Row = Record<string, number>;
export type Rows = Record<string, Row>;

/** For these, floors.json holds the most that is allowed. */
const FAULT_COUNTS = new Set(["flips", "failed", "unflagged reversals", "silent misses"]);
const COUNTS = new Set(["assertions", "norms", ...FAULT_COUNTS]);

export const rowOf = ({ exact, links, unflagged, flips, failed }: AssertionScore): Row => ({
  assertions: exact.expected,
  "exact F1": exact.f1,
  "links F1": links.f1,
  "unflagged precision": unflagged.precision,
  "unflagged recall": unflagged.recall,
  flips,
  failed,
});

export function formatTable(title: string, rows: Rows): string {
  const header = [title, ...Object.keys(Object.values(rows)[0] ?? {})];
  const body = Object.entries(rows).map(([name, row]) => [
    name,
    ...Object.entries(row).map(([measure, value]) => value.toFixed(COUNTS.has(measure) ? 0 : 1)),
  ]);
  const lines = [header, ...body];
  const widths = header.map((_, column) => Math.max(...lines.map((cells) => cells[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string => cell[column === 0 ? "padEnd" : "padStart"](widths[column] ?? 0);
  return lines.map((cells) => cells.map(pad).join("  ")).join("\n");
}

/** One line for each figure that is worse than its floor. A floor without a figure fails too, so a typo cannot pass. */
export function breaches(rows: Rows, floors: Rows): string[] {
  return Object.entries(floors).flatMap(([set, limits]) =>
    Object.entries(limits).flatMap(([measure, limit]) => {
      const value = rows[set]?.[measure];
      if (value === undefined) return `${set}: "${measure}" has a floor but was not measured`;
      const isCeiling = FAULT_COUNTS.has(measure);
      if (isCeiling ? value <= limit : value >= limit) return [];
      return `${set}: ${measure} is ${value}, and must be at ${isCeiling ? "most" : "least"} ${limit}`;
    }),
  );
}
