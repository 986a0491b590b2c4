// Spreadsheet libraries give a cell's value without its formatting, and so would keep a "not" that is struck through.
import type { Prose } from "../../text/sentence.ts";
import { linksOf, mainPartName, partOf, requiredPart, switchAt } from "../containers/office.ts";
import { childOf, type Element, elementsOf, textIn } from "../containers/xml.ts";
import { Zip } from "../containers/zip.ts";
import { damaged } from "../faults.ts";
import type { ReadOptions } from "../formats.ts";
import type { Table } from "./rows.ts";
import { readSheets } from "./sheets.ts";

/** Cells to the right of it are not read. */
const MAX_COLUMNS = 700;

interface CellStyle {
  isStruck: boolean;
  format: string;
}

function stylesOf(part: Element | undefined): CellStyle[] {
  const fonts = elementsOf(childOf(part, "fonts"));
  const formats = new Map(
    elementsOf(childOf(part, "numFmts")).map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elementsOf(childOf(part, "cellXfs")).map(({ attributes: { fontId, numFmtId } }) => ({
    isStruck: switchAt(fonts[Number(fontId)], "strike") ?? false,
    format: formats.get(numFmtId) ?? (numFmtId === "2" ? "0.00" : ""),
  }));
}

/** As far as ids need it: `"REQ-"000` shows 7 as REQ-007, and `0.00` shows 1.1 as 1.10. */
function shownNumber(value: string, format: string): string {
  if (!/^-?\d[\d.E+-]*$/i.test(value)) return value;
  const [, prefix = "", digits, decimals = ""] = /^((?:"[^"]*"|\\.|-)*)(0{1,15})(?:\.(0{1,15}))?$/.exec(format) ?? [];
  if (digits === undefined) return String(Number(Number(value).toPrecision(15)));
  const width = digits.length + ((decimals && decimals.length + 1) || 0);
  return prefix.replace(/["\\]/g, "") + Number(value).toFixed(decimals.length).padStart(width, "0");
}

/** Its text, and whether some was struck through. A run with properties of its own takes none from the cell. */
function richText(string: Element | undefined, isStruck: boolean): [text: string, hasLost: boolean] {
  const runs = elementsOf(string).filter(({ name }) => name === "t" || name === "r");
  const kept = runs.filter((run) => !(childOf(run, "rPr") ? switchAt(childOf(run, "rPr"), "strike") : isStruck));
  const text = kept.map((run) => textIn(run.name === "t" ? run : childOf(run, "t"))).join("");
  const unescaped = text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
  return [unescaped, kept.length < runs.length];
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? "")?.[0];
  return letters === undefined
    ? undefined
    : Array.from(letters).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
}

function tableOf(sheet: Element, strings: Element[], styles: CellStyle[]): Table {
  const table = { rows: [] as string[][], numbers: [] as number[], struck: new Set<string>() };
  const known = new Map<string, [string, boolean]>();
  let number = 0;
  for (const row of elementsOf(childOf(sheet, "sheetData"), "row")) {
    number = Math.trunc(Number(row.attributes.r)) || number + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of elementsOf(row, "c")) {
      const { r, s, t } = cell.attributes;
      const { isStruck = false, format = "" } = styles[Number(s ?? 0)] ?? {};
      const value = textIn(childOf(cell, "v"));
      column = columnOf(r) ?? column + 1;
      const key = `${isStruck} ${value}`;
      if (t === "s" && !known.has(key)) known.set(key, richText(strings[Number(value || NaN)], isStruck));
      const plain = isStruck ? "" : t === "str" ? value : shownNumber(value, format);
      const [text, hasLost] =
        t === "s" ? known.get(key)! : t === "inlineStr" ? richText(childOf(cell, "is"), isStruck) : [plain, isStruck];
      if (hasLost) table.struck.add(`${table.rows.length} ${column}`);
      if ((text !== "" || hasLost) && column < MAX_COLUMNS) cells[column] = text;
    }
    if (cells.length === 0) continue;
    table.rows.push(cells);
    table.numbers.push(number);
  }
  return table;
}

/** Finds the requirements in the sheets of an .xlsx file. */
export function readXlsx(bytes: Uint8Array, options: ReadOptions): Prose {
  const zip = new Zip(bytes);
  const main = mainPartName(zip, "xl/workbook.xml");
  const links = linksOf(zip, main);
  const sheets = elementsOf(childOf(requiredPart(zip, main), "sheets"));
  if (sheets.length === 0) throw damaged("it has no sheets of a workbook");
  const strings = elementsOf(partOf(zip, links.get("sharedStrings")), "si");
  const styles = stylesOf(partOf(zip, links.get("styles")));
  const warnings: string[] = [];
  const tables = sheets.flatMap(({ attributes: { name = "", id = "", state = "visible" } }) => {
    if (state === "visible") return { ...tableOf(requiredPart(zip, links.get(id)), strings, styles), sheet: name };
    warnings.push(`Sheet "${name}": Skipped, since it is hidden.`);
    return [];
  });
  return readSheets(tables, options, warnings);
}
