import { parse } from "csv-parse/browser/esm/sync";
import { MAX_TEXT_LENGTH, canonicalText, normalizeText } from "../../text/canonical.ts";
import type { Prose } from "../../text/sentence.ts";
import { Collector } from "../collector.ts";
import { damaged } from "../faults.ts";
import { finish } from "../finish.ts";
import type { ReadOptions } from "../formats.ts";
import { chooseColumns, type Columns } from "./columns.ts";
import { readRows, type Locate } from "./rows.ts";
import { readSheets } from "./sheets.ts";

const DELIMITERS = ["\t", ";", "|", ","];
/** Excel's way to name the delimiter. It shows no row for this line. */
const SEPARATOR_LINE = /^"?sep=([^\w\n"])"?[,;\t]*\n/;
const SAMPLE = 20_000;

function records(text: string, delimiter: string, isSample = false): string[][] {
  const options = { delimiter, record_delimiter: "\n", relax_column_count: true, relax_quotes: true };
  // Tabs are often written with no quoting at all, and a cell may then open with a quotation.
  const isUnquoted = delimiter === "\t" && /(?:^|\t)"[^"\t\n]*"[^"\t\n]/m.test(text);
  try {
    const ltrim = delimiter !== "\t" && text.includes(`${delimiter} "`) && !text.includes(`${delimiter}"`);
    return parse(text, {
      ...options,
      ltrim,
      quote: isUnquoted ? null : '"',
      skip_records_with_error: isSample,
    }) as string[][];
  } catch (error) {
    if (isSample) return [];
    const lastRow = (error as { records?: number }).records ?? 0;
    throw damaged(`a quote in row ${lastRow + 1} is never closed`, error);
  }
}

/** The one that cuts most rows into the same number of cells. Prose has commas and semicolons too, but a space follows those. */
function findDelimiter(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE);
  const merits = DELIMITERS.map((delimiter) => {
    const counts = new Map<number, number>();
    const rows = sample.includes(delimiter)
      ? records(sample, delimiter, true).filter((cells) => cells.join("") !== "")
      : [];
    for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    const most = Math.max(0, ...counts.values());
    const isInProse = delimiter !== "\t" && !sample.replaceAll(`${delimiter} `, "").includes(delimiter);
    return isInProse && (most < rows.length || most < 2) ? 0 : most;
  });
  return Math.max(...merits) === 0 ? undefined : DELIMITERS[merits.indexOf(Math.max(...merits))];
}

/** A cell's characters stand in the text in their order, with only quotes and delimiters between. */
function locator(text: string, from: number, rows: string[][]): Locate {
  let [row, column, cursor] = [0, 0, from];
  return (wantedRow, wantedColumn) => {
    for (;;) {
      const cell = rows[row]![column] ?? "";
      const origins = new Int32Array(cell.length + 1);
      for (let at = 0; at < cell.length; at++) origins[at] = (cursor = text.indexOf(cell[at]!, cursor) + 1) - 1;
      origins[cell.length] = cursor;
      const isWanted = row === wantedRow && column === wantedColumn;
      if (++column >= rows[row]!.length) [row, column] = [row + 1, 0];
      if (isWanted) return { text: cell, origins };
    }
  };
}

/** A sentence without quotes falls apart at its commas, and would lose its condition. In the last column it can be mended. */
function mendLongRows(rows: string[][], { header, text }: Columns, delimiter: string): void {
  const width = rows[header]?.length ?? Infinity;
  for (const [at, cells] of rows.entries()) {
    if (at <= header || text >= width || cells.slice(width).join("").trim() === "") continue;
    if (text < width - 1)
      throw damaged(`row ${at + 1} has more cells than the header, so one of them lacks its quotes`);
    cells.push(cells.splice(text).filter(Boolean).join(delimiter));
  }
}

/** Finds the requirements in a table whose cells are parted by commas, semicolons, tabs or bars. */
export function readCsv(input: string, options: ReadOptions): Prose {
  const text = input.length > MAX_TEXT_LENGTH ? normalizeText(input) : canonicalText(input);
  const [line = "", named] = SEPARATOR_LINE.exec(text) ?? [];
  const delimiter = named ?? findDelimiter(text) ?? "\t";
  const rows = records(text.slice(line.length), delimiter);
  const columns = chooseColumns(rows, options);
  mendLongRows(rows, columns, delimiter);
  const table = { rows, numbers: rows.map((_, at) => at + 1) };
  // An export with many columns may be over the limit while its requirements are not.
  if (text.length > MAX_TEXT_LENGTH) return readSheets([table], options);
  const out = new Collector();
  readRows(out, table, columns, locator(text, line.length, rows));
  const prose = finish(out, text, { ifEmpty: "The table holds no rows with text." });
  return { ...prose, warnings: [...(columns.note === undefined ? [] : [columns.note]), ...prose.warnings] };
}
