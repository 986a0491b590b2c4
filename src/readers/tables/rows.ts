// Reads the requirements of a table, row by row, in whichever format it came.
import type { Collector } from "../collector.ts";
import { HtmlReader } from "../html/reader.ts";
import { countModals, STRUCK } from "../omissions.ts";
import type { Excerpt } from "../passage.ts";
import type { Columns } from "./columns.ts";

export interface Table {
  sheet?: string | undefined;
  /** Either may have holes. */
  rows: string[][];
  /** The number that a spreadsheet shows for each row. ReqIF has none. */
  numbers?: number[];
  /** The rows and columns, as "3 1", of cells that have lost struck-through text. */
  struck?: ReadonlySet<string>;
}

/** Where a cell stands in the canonical text. It is asked for a row's cells from left to right. */
export type Locate = (row: number, column: number, isFirst: boolean) => Excerpt;

const HTML = /<\/(?:p|div|li|b|i|u|s|strong|em|span|del|strike)>|<br ?\/?>|&(?:nbsp|amp|quot|#\d+);/i;

function readCell(out: Collector, { text, origins }: Excerpt): void {
  out.passage.origins = origins;
  // Jira and Azure DevOps export rich text as HTML.
  if (HTML.test(text)) {
    const html = new HtmlReader(out);
    html.read(text, { start: 0, end: text.length }, "markdown block");
    html.endExcerpt();
  } else out.passage.copy(text, 0);
  out.flush();
}

export function readRows(out: Collector, table: Table, columns: Columns, locate: Locate): void {
  const { sheet, rows, numbers, struck } = table;
  const { header, text, id, heading } = columns;
  const wanted = [...new Set([text, id, heading].filter((column) => column !== undefined))].sort((a, b) => a - b);
  let last = 0;
  out.enterTable();
  for (const [at, cells] of rows.entries()) {
    const has = (column: number | undefined): boolean => (cells[column ?? -1] ?? "").trim() !== "";
    const isRead = at === header || (at > header && (has(text) || has(heading)));
    const row = numbers?.[at];
    const label = at > header && has(id) ? cells[id!]!.trim().replace(/\s+/g, " ").slice(0, 200) : undefined;
    const place = { ...(sheet !== undefined && { sheet }), ...(row !== undefined && { row }) };
    if (isRead) out.startRow(row);
    for (const [rank, column] of (isRead ? wanted.filter(has) : []).entries()) {
      const excerpt = locate(at, column, rank === 0);
      last = excerpt.origins[0]!;
      out.startCell({ isHeader: at === header, column: column + 1 });
      out.setting = { place, label, heading: column === heading && at > header ? 0 : undefined };
      readCell(out, excerpt);
    }
    if (struck?.has(`${at} ${text}`)) out.omissions.add(STRUCK, last, row);
    if (!has(text) || !isRead) {
      const isRule = (cell: string): boolean => countModals(cell) > 0 && cell.length > 15;
      if (cells.some(isRule))
        out.omissions.add("A rule outside the column of requirements was left out", last + at, row);
    }
  }
  out.leaveTable();
}
