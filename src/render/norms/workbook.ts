// Tables as an Office Open XML workbook. It has no part for a formula, a link or a date.
import { strToU8, zipSync } from "fflate";
import { escapeHtml } from "../../document/escape.ts";
import type { Value } from "./columns.ts";

export interface Sheet {
  name: string;
  columns: { name: string; width: number }[];
  rows: Value[][];
}

/** Excel's limit. */
const LONGEST_CELL = 32_767;
/** Without a zone it is read as local time, which is what a zip file holds. */
const NO_CLOCK = "1980-01-01T12:00:00";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats";

const [BODY, HEADER, QUOTED] = [1, 2, 3];
const format = (attributes: string): string =>
  `<xf numFmtId="0" borderId="0" xfId="0" applyAlignment="1" ${attributes}><alignment vertical="top" wrapText="1"/></xf>`;
const FONT = '<sz val="11"/><name val="Calibri"/>';
const STYLES = `<styleSheet ${MAIN}><fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFE7ECF2"/></patternFill></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>${format('fontId="0" fillId="0"')}
${format('fontId="1" fillId="2" applyFont="1" applyFill="1"')}${format('fontId="0" fillId="0" quotePrefix="1"')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const letters = (column: number): string =>
  (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

function cellXml(value: Value, name: string, style: number): string {
  if (value === null || value === "") return "";
  if (typeof value !== "string")
    return `<c r="${name}" s="${style}"${typeof value === "boolean" ? ' t="b"' : ""}><v>${Number(value)}</v></c>`;
  const text = escapeHtml(value.length > LONGEST_CELL ? `${value.slice(0, LONGEST_CELL - 1)}…` : value)
    .replaceAll(/[\ufffe\uffff]/g, "\ufffd")
    // Excel reads _x000D_ as a character.
    .replaceAll(/_(?=x[\dA-Fa-f]{4}_)/g, "_x005F_");
  // With that style it stays text even when its cell is edited.
  const own = /^\s*[=+\-@]/.test(value) ? QUOTED : style;
  return `<c r="${name}" s="${own}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function sheetXml({ columns, rows }: Sheet): string {
  const range = `A1:${letters(columns.length - 1)}${rows.length + 1}`;
  const widths = columns.map(
    ({ width }, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  const lines = [columns.map(({ name }) => name), ...rows].map((values, row) => {
    const cells = values.map((value, at) => cellXml(value, `${letters(at)}${row + 1}`, row === 0 ? HEADER : BODY));
    return `<row r="${row + 1}">${cells.join("")}</row>`;
  });
  return `<worksheet ${MAIN}><dimension ref="${range}"/><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join("")}</cols><sheetData>${lines.join("")}</sheetData><autoFilter ref="${range}"/></worksheet>`;
}

function workbookXml(sheets: readonly Sheet[]): string {
  const entries = sheets.map(({ name }, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  const filters = sheets.map(
    ({ name, columns, rows }, at) =>
      `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">` +
      `'${name}'!$A$1:$${letters(columns.length - 1)}$${rows.length + 1}</definedName>`,
  );
  return `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews>
<sheets>${entries.join("")}</sheets><definedNames>${filters.join("")}</definedNames></workbook>`;
}

function relationsXml(parts: { kind: string; path: string }[]): string {
  const entries = parts.map(
    ({ kind, path }, at) => `<Relationship Id="rId${at + 1}" Type="${RELATION}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join("")}</Relationships>`;
}

/** Each sheet has a frozen header with filters. */
export function toWorkbook(sheets: readonly Sheet[]): Uint8Array<ArrayBuffer> {
  const parts = [
    ...sheets.map((sheet, at) => ({ kind: "worksheet", path: `worksheets/sheet${at + 1}.xml`, xml: sheetXml(sheet) })),
    { kind: "styles", path: "styles.xml", xml: STYLES },
  ];
  const types = [{ kind: "sheet.main", path: "workbook.xml" }, ...parts].map(
    ({ kind, path }) =>
      `<Override PartName="/xl/${path}" ContentType="${TYPE}-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const files = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    "_rels/.rels": relationsXml([{ kind: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/workbook.xml": workbookXml(sheets),
    "xl/_rels/workbook.xml.rels": relationsXml(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const encoded = Object.entries(files).map(
    ([path, xml]) => [path, strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`)] as const,
  );
  return new Uint8Array(zipSync(Object.fromEntries(encoded), { mtime: NO_CLOCK }));
}
