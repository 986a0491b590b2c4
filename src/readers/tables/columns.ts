// Which row of a table is its header, and which columns hold the ids and the text of its requirements.
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { counterText } from "../counters.ts";
import type { ReadOptions } from "../formats.ts";
import { countModals } from "../omissions.ts";

export interface Columns {
  /** The index of the header's row; -1 without one. */
  header: number;
  text: number;
  id: number | undefined;
  /** DOORS and ReqIF keep headings in a column of their own. */
  heading: number | undefined;
  /** What was taken, unless the options said it all. */
  note: string | undefined;
}

/** Each list has the likeliest first. */
const ID_NAMES = [
  /^(?:(?:req(?:uirement|t)?|object|issue|item|control|work item) ?)(?:id|identifier|key)$|^reqif foreign ?id$/,
  /^(?:id|key|uid|identifier|ref(?:erence)?|tag)$/,
  /^\w+ (?:id|identifier)$|^(?:absolute number|(?:req(?:uirement)? )?(?:no|nr|number|#)|#)$/,
];
const RULE_NAME =
  /^(?:(?:\w+ )?requirements?(?: (?:text|description|statement))?|(?:object|primary|reqif|req) text|shall statement)$/;
const TEXT_NAME =
  /^(?:text|description|statement|summary|contents?|rule|obligation|clause|specification|reqif description)$/;
const HEADING_NAME = /^(?:(?:object )?heading|reqif chapter ?name)$/;
const NOT_AN_ID = /parent|child|link|trace|project|user|author|heading|chapter|sprint|release|version/;
const ID = /^\[?[A-Za-z][\w. -]{0,30}?\d[\w.-]{0,12}\]?$/;
const HEADER_WITHIN = 30;

const plainName = (cell: string): string =>
  cell
    .toLowerCase()
    .replace(/[^a-z\d#]+/g, " ")
    .trim();
const isKnownName = (cell: string): boolean =>
  cell.length < 60 && [...ID_NAMES, RULE_NAME, TEXT_NAME].some((name) => name.test(plainName(cell)));
const filled = (cells: string[]): string[] => cells.filter((cell) => cell.trim() !== "");
export const columnLetter = (column: number): string => counterText(column + 1, "A", "count");

/** Title rows have fewer cells than the header, and the rows below it have sentences or numbers. */
function findHeader(rows: string[][], given: string[]): number {
  const top = rows.slice(0, HEADER_WITHIN).map(filled);
  const firstRule = top.findIndex(
    (cells) => cells.length > 1 && cells.some((cell) => countModals(cell) > 0 && cell.length > 15),
  );
  const above = firstRule < 0 ? top : top.slice(0, firstRule);
  const merit = (cells: string[]): number =>
    cells.some((cell) => given.includes(plainName(cell)))
      ? 1000 + cells.length
      : 10 * cells.filter(isKnownName).length + Math.min(9, cells.length);
  const isNames = (cells: string[]): boolean =>
    cells.length > 0 &&
    (merit(cells) >= 10 ||
      !cells.some((cell) => /^\d+$|[.!?]$/.test(cell.trim()) || ID.test(cell) || countModals(cell) > 0));
  const best = above.filter(isNames).sort((a, b) => merit(b) - merit(a))[0];
  return best ? top.indexOf(best) : -1;
}

function refuse(code: string, problem: string, names: string[]): never {
  const listed = names.slice(0, 30).join(", ") + (names.length > 30 ? ", …" : "");
  const advice = "Choose with --text-column and --id-column (textColumn, idColumn).";
  throw new ElementaryAssertionsError(code, `${problem} Its columns are ${listed || "empty"}. ${advice}`);
}

function findText(columns: string[][], header: string[], names: string[]): number {
  const modals = columns.map((cells) => cells.reduce((sum, cell) => sum + countModals(cell), 0));
  const most = Math.max(0, ...modals);
  const hasSentences = (at: number): boolean => columns[at]!.some((cell) => /\S\s+\S+\s+\S/.test(cell.slice(0, 500)));
  const candidates = [...columns.keys()].filter(
    (at) => modals[at] === most && (hasSentences(at) || (most === 0 && columns[at]!.length > 0)),
  );
  const named = (name: RegExp): number[] => candidates.filter((at) => name.test(plainName(header[at] ?? "")));
  const choices =
    most > 0
      ? [candidates, named(RULE_NAME)]
      : [
          named(RULE_NAME).filter((at) => hasSentences(at) || /text/i.test(header[at]!)),
          named(/^text$/).filter(hasSentences),
        ];
  const [only] = choices.find(({ length }) => length === 1) ?? [];
  if (only !== undefined) return only;
  if (most === 0 || candidates.length === 0)
    refuse("EA_TABLE_NO_REQUIREMENTS", "No column of the table holds requirements.", names);
  return refuse(
    "EA_TABLE_COLUMNS",
    `${candidates.map((at) => names[at]).join(" and ")} could each hold the table's requirements.`,
    names,
  );
}

function findId(columns: string[][], header: string[], text: number): number | undefined {
  const candidates = [...columns.keys()].filter(
    (at) => at !== text && columns[at]!.length > 0 && !NOT_AN_ID.test(plainName(header[at] ?? "")),
  );
  const looksLikeIds = (at: number): boolean => {
    const cells = columns[at]!;
    return (
      new Set(cells.filter((cell) => ID.test(cell.trim()))).size >= 0.8 * Math.max(cells.length, columns[text]!.length)
    );
  };
  const named = ID_NAMES.map((name) => candidates.find((at) => name.test(plainName(header[at] ?? ""))));
  return named[0] ?? named[1] ?? candidates.slice(0, 3).find(looksLikeIds) ?? named[2] ?? candidates.find(looksLikeIds);
}

export function chooseColumns(rows: string[][], { idColumn, textColumn }: ReadOptions): Columns {
  const header = findHeader(
    rows,
    [idColumn, textColumn].flatMap((name) => (name && !/^[A-Z]$/.test(name) && plainName(name)) || []),
  );
  const titles = rows[header] ?? [];
  const columns: string[][] = Array.from(titles, () => []);
  for (const cells of rows.slice(header + 1))
    cells.forEach((cell, at) => cell.trim() !== "" && (columns[at] ??= []).push(cell));
  for (const at of columns.keys()) columns[at] ??= [];
  const names = columns.map((_, at) => (titles[at]?.trim() ? `"${titles[at].trim().slice(0, 60)}"` : columnLetter(at)));
  const given = (name: string): number => {
    const tests = [
      (at: number) => titles[at]?.trim() === name.trim(),
      (at: number) => plainName(titles[at] ?? "") === (plainName(name) || name),
      (at: number) => columnLetter(at) === name.toUpperCase() || String(at + 1) === name,
    ];
    const found = tests.flatMap((test) => [...columns.keys()].find(test) ?? [])[0];
    return found ?? refuse("EA_TABLE_COLUMNS", `The table has no column "${name}".`, names);
  };
  const text = textColumn === undefined ? findText(columns, titles, names) : given(textColumn);
  const id = idColumn === undefined ? findId(columns, titles, text) : given(idColumn);
  const heading = titles.findIndex((title, at) => at !== text && HEADING_NAME.test(plainName(title ?? "")));
  const ids = id === undefined ? "and found no ids" : `and the ids from ${names[id]}`;
  const note = textColumn && idColumn ? undefined : `Took the text from column ${names[text]}, ${ids}.`;
  return { header, text, id, heading: heading < 0 ? undefined : heading, note };
}
