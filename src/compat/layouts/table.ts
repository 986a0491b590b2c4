import { compareIds } from "../../document/order.ts";
import { groupBy } from "../../document/group.ts";
import { otherText, textsOf, type Column, type Row } from "./rows.ts";
import type { View } from "./view.ts";

type Cell = (row: Row, view: View) => string;

const fillers = (column: Column): [string, Cell] => [
  column,
  (row, view) => textsOf(row.columns[column], view).join(", "),
];

const ID_COLUMN: [string, Cell] = ["assertion_id", (row, view) => view.style.text(row.assertion.id)];
const TABLE_COLUMNS: [string, Cell][] = [
  ["segment_id", (row, view) => view.style.text(row.assertion.segment_id)],
  fillers("actor"),
  ["predicate", (row, view) => view.phrases.predicate(row.assertion) + row.marks],
  fillers("theme"),
  fillers("attr"),
  fillers("topic"),
  fillers("location"),
  ["other", (row) => otherText(row, ", ", " ; ")],
  ["ops", (row) => row.ops],
  ["evidence", (row) => row.evidence],
];
const ALWAYS_SHOWN = new Set(["assertion_id", "predicate", "evidence"]);

export function* tableLines(rows: Row[], view: View): Generator<string> {
  const bySegment = groupBy(rows, (row) => row.assertion.segment_id);
  const ordered = [...bySegment.keys()].sort(compareNumbered).flatMap((id) => bySegment.get(id)!);
  const columns = (view.switches.debugIds ? [ID_COLUMN, ...TABLE_COLUMNS] : TABLE_COLUMNS)
    .map(([name, cell]) => ({ name, cells: ordered.map((row) => view.style.cell(cell(row, view))) }))
    .filter(({ name, cells }) => ALWAYS_SHOWN.has(name) || cells.some(Boolean));
  yield line(columns.map(({ name }) => name));
  yield line(columns.map(() => "---"));
  for (let at = 0; at < ordered.length; at++) yield line(columns.map(({ cells }) => cells[at]!));
}

const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;

const NUMBERED = /^(.*?)(?<!\d)(\d+)$/;

/** s2 before s10. */
function compareNumbered(a: string, b: string): number {
  const left = NUMBERED.exec(a);
  const right = NUMBERED.exec(b);
  return (left && right && left[1] === right[1] && Number(left[2]) - Number(right[2])) || compareIds(a, b);
}
