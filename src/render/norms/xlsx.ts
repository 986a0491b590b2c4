import { ElementaryAssertionsError } from "../../document/errors.ts";
import type { Register } from "../../norms/register.ts";
import { type Column, COLUMNS, type Row, rowOf, unknownRowOf, WIDTHS } from "./columns.ts";
import { type Grouping, inOrder } from "./filter.ts";
import { byId, NOT_UNDERSTOOD } from "./wording.ts";
import { type Sheet, toWorkbook } from "./workbook.ts";

/** A sheet is made as one string, which has a limit of its own. */
const MOST_ROWS = 100_000;

const UNKNOWN_COLUMNS: Column[] = ["doc", "line", "clause", "cue", "sentence", "page", "sheet", "row"];

const sheetOf = (name: string, columns: Column[], rows: Row[]): Sheet => ({
  name,
  columns: columns.map((column) => ({ name: column, width: WIDTHS[column] })),
  rows: rows.map((row) => columns.map((column) => row[column] ?? null)),
});

/** A workbook with the sheets "Norms" and "Not understood". */
export function normsAsXlsx({ norms, notUnderstood }: Register, grouping: Grouping = {}): Uint8Array<ArrayBuffer> {
  if (norms.length + notUnderstood.length > MOST_ROWS) {
    const message = `A workbook takes at most ${MOST_ROWS} rows. Write CSV, or filter the register.`;
    throw new ElementaryAssertionsError("EA_WORKBOOK_TOO_LARGE", message);
  }
  const all = byId(norms);
  const rows = inOrder(norms, grouping).map((norm) => rowOf(norm, all));
  return toWorkbook([
    sheetOf("Norms", COLUMNS, rows),
    sheetOf(NOT_UNDERSTOOD, UNKNOWN_COLUMNS, notUnderstood.map(unknownRowOf)),
  ]);
}
