// Tables from a file that is not text. The canonical text has a line for each row, with its id and its text.
import { ElementaryAssertionsError } from "../../document/errors.ts";
import type { Prose } from "../../text/sentence.ts";
import type { ReadOptions } from "../formats.ts";
import { Transcript } from "../transcript.ts";
import { chooseColumns, type Columns } from "./columns.ts";
import { readRows, type Table } from "./rows.ts";

function tryColumns({ rows }: Table, options: ReadOptions): Columns | ElementaryAssertionsError {
  try {
    return chooseColumns(rows, options);
  } catch (error) {
    if (error instanceof ElementaryAssertionsError) return error;
    throw error;
  }
}

/** A sheet without requirements, or without the columns that were asked for, is skipped if another has them. */
export function readSheets(tables: Table[], options: ReadOptions, warnings: string[] = []): Prose {
  const sheets = tables
    .filter(({ rows }) => rows.length > 0)
    .map((table) => ({ table, columns: tryColumns(table, options) }));
  const inSheet = ({ sheet }: Table, message: string): string =>
    sheet === undefined ? message : `Sheet "${sheet}": ${message}`;
  const refused = sheets.flatMap(({ table, columns }) => (columns instanceof Error ? [{ table, error: columns }] : []));
  const isAsked = options.textColumn !== undefined || options.idColumn !== undefined;
  const unclear = refused.find(({ error }) => error.code === "EA_TABLE_COLUMNS");
  const fatal = refused.length === sheets.length ? (unclear ?? refused[0]) : isAsked ? undefined : unclear;
  if (fatal) throw new ElementaryAssertionsError(fatal.error.code, inSheet(fatal.table, fatal.error.message));

  const transcript = new Transcript();
  for (const { table, columns } of sheets) {
    const note = columns instanceof Error ? `Skipped. ${columns.message}` : columns.note;
    if (note !== undefined) warnings.push(inSheet(table, note));
    if (columns instanceof Error) continue;
    readRows(transcript.out, table, columns, (row, column, isFirst) =>
      transcript.addCell(table.rows[row]![column]!, isFirst),
    );
  }
  const prose = transcript.finish("The file holds no rows with text.", false);
  return { ...prose, warnings: [...warnings, ...prose.warnings] };
}
