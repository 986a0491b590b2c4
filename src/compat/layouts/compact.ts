import { COLUMNS, idsText, otherText, textsOf, type Row } from "./rows.ts";
import type { View } from "./view.ts";

export function* compactLines(rows: Row[], view: View): Generator<string> {
  const { style, phrases, switches } = view;
  for (const row of rows) {
    const ids = switches.debugIds ? `${idsText(row.assertion, view)} ` : "";
    let line = `${style.bullet}${ids}pred=${phrases.predicate(row.assertion)}${row.marks}`;
    for (const column of COLUMNS) line += ` ${column}=${textsOf(row.columns[column], view).join("|")}`;
    yield `${line} other=${otherText(row, "|", ";")} ops=${row.ops}`;
    yield `${style.indented}evidence: ${row.evidence}`;
  }
}
