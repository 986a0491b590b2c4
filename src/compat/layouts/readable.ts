import { COLUMNS, idsText, textsOf, type Row } from "./rows.ts";
import type { View } from "./view.ts";

export function* readableLines(rows: Row[], view: View): Generator<string> {
  const { style, phrases, switches } = view;
  for (const [at, row] of rows.entries()) {
    const predicate = phrases.predicate(row.assertion) + row.marks;
    const ids = switches.debugIds ? ` [${idsText(row.assertion, view)}]` : "";
    if (at > 0 && !style.markdown) yield "";
    yield `${style.bullet}Assertion ${at + 1}: ${predicate}${ids}`;
    yield `${style.nested}pred: ${predicate}`;
    for (const column of COLUMNS) {
      const mentions = row.columns[column];
      if (mentions.length > 0) yield `${style.nested}${column}: ${textsOf(mentions, view).join(", ")}`;
    }
    if (row.other.length > 0) yield `${style.nested}other:`;
    for (const { role, fillers } of row.other)
      yield `${style.markdown ? "    " : "  "}- ${role}: ${fillers.join(", ")}`;
    if (row.ops) yield `${style.nested}ops: ${row.ops}`;
    yield `${style.nested}evidence: ${row.evidence}`;
  }
}
