// Small Word, Excel and ReqIF files, made from their XML.
import { strToU8, zipSync } from "fflate";

export const zipOf = (parts: Record<string, string | Uint8Array>): Uint8Array =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]),
    ),
    { mtime: new Date(2020, 0, 1) },
  );

export const escapeXml = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

const SCHEMAS = "http://schemas.openxmlformats.org";
const link = (id: string, type: string, target: string): string =>
  `<Relationship Id="${id}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
const links = (list: string[]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join("")}</Relationships>`;

export const run = (text: string, properties = ""): string =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${escapeXml(text)}</w:t></w:r>`;

/** `content` is text, or the XML of runs. */
export const paragraph = (content: string, properties = ""): string =>
  `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith("<") ? content : run(content)}</w:p>`;

export const numbered = (depth: number, list = 1): string =>
  `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${list}"/></w:numPr>`;

export const level = (depth: number, format: string, text: string, more = ""): string =>
  `<w:lvl w:ilvl="${depth}"><w:start w:val="1"/><w:numFmt w:val="${format}"/>${more}<w:lvlText w:val="${text}"/>` +
  `<w:pPr><w:ind w:left="${720 * (depth + 1)}" w:hanging="720"/></w:pPr></w:lvl>`;

export const definition = (id: number, levels: string): string =>
  `<w:abstractNum w:abstractNumId="${id}">${levels}</w:abstractNum>`;

export const list = (id: number, of: number, overrides = ""): string =>
  `<w:num w:numId="${id}"><w:abstractNumId w:val="${of}"/>${overrides}</w:num>`;

/** 1., 1.1, (a), (i) */
export const CLAUSE_LEVELS =
  level(0, "decimal", "%1.") +
  level(1, "decimal", "%1.%2") +
  level(2, "lowerLetter", "(%3)") +
  level(3, "lowerRoman", "(%4)");

/** `parts` holds the content of `numbering`, `styles`, `footnotes` and so on. */
export function docx(body: string, parts: Record<string, string> = {}): Uint8Array {
  const all = { numbering: definition(1, CLAUSE_LEVELS) + list(1, 1), ...parts };
  const part = (root: string, content: string): string =>
    `<w:${root} xmlns:w="${SCHEMAS}/wordprocessingml/2006/main">${content}</w:${root}>`;
  const type = (name: string, kind = name): string =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml"/>`;
  const names = Object.keys(all);
  return zipOf({
    "[Content_Types].xml":
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `${type("document", "document.main")}${names.map((name) => type(name)).join("")}</Types>`,
    "_rels/.rels": links([link("main", "officeDocument", "word/document.xml")]),
    "word/_rels/document.xml.rels": links(names.map((name, at) => link(`r${at}`, name, `${name}.xml`))),
    "word/document.xml": part("document", `<w:body>${body}</w:body>`),
    ...Object.fromEntries(Object.entries(all).map(([name, content]) => [`word/${name}.xml`, part(name, content)])),
  });
}

/** A cell is text, or the XML of a `<c>`. A sheet whose name starts with a dot is hidden. */
export function xlsx(sheets: Record<string, string[][]>, styles = ""): Uint8Array {
  const cell = (text: string): string =>
    text.startsWith("<c") ? text : `<c t="inlineStr"><is><t>${escapeXml(text)}</t></is></c>`;
  const row = (cells: string[], at: number): string =>
    cells.length === 0 ? "" : `<row r="${at + 1}">${cells.map(cell).join("")}</row>`;
  const names = Object.keys(sheets);
  const entry = (name: string, at: number): string =>
    `<sheet name="${name}" r:id="r${at}"${name.startsWith(".") ? ' state="hidden"' : ""}/>`;
  return zipOf({
    "xl/workbook.xml": `<workbook><sheets>${names.map(entry).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links([
      link("s", "styles", "styles.xml"),
      ...names.map((_, at) => link(`r${at}`, "worksheet", `${at}.xml`)),
    ]),
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/${at}.xml`,
        `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
  });
}

/** Each object is its id and its XHTML. The specification lists them in the given order, and the file in the reverse. */
export function reqif(objects: [id: string, xhtml: string][]): string {
  const value = (type: string, name: string, attribute: string, content: string): string =>
    `<ATTRIBUTE-VALUE-${type} ${attribute}><DEFINITION><REF>${name}</REF></DEFINITION>${content}</ATTRIBUTE-VALUE-${type}>`;
  const object = ([id, xhtml]: [string, string]): string =>
    `<SPEC-OBJECT IDENTIFIER="_${id}"><VALUES>${value("STRING", "a", `THE-VALUE="${id}"`, "")}` +
    `${value("XHTML", "b", "", `<THE-VALUE><xhtml:div>${xhtml}</xhtml:div></THE-VALUE>`)}</VALUES></SPEC-OBJECT>`;
  const node = ([id]: [string, string]): string =>
    `<SPEC-HIERARCHY><OBJECT><SPEC-OBJECT-REF>_${id}</SPEC-OBJECT-REF></OBJECT></SPEC-HIERARCHY>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<REQ-IF><CORE-CONTENT><REQ-IF-CONTENT><SPEC-TYPES><SPEC-OBJECT-TYPE><SPEC-ATTRIBUTES>
<ATTRIBUTE-DEFINITION-STRING IDENTIFIER="a" LONG-NAME="ReqIF.ForeignID"/>
<ATTRIBUTE-DEFINITION-XHTML IDENTIFIER="b" LONG-NAME="ReqIF.Text"/>
</SPEC-ATTRIBUTES></SPEC-OBJECT-TYPE></SPEC-TYPES>
<SPEC-OBJECTS>${objects.toReversed().map(object).join("")}</SPEC-OBJECTS>
<SPECIFICATIONS><SPECIFICATION><CHILDREN>${objects.map(node).join("")}</CHILDREN></SPECIFICATION></SPECIFICATIONS>
</REQ-IF-CONTENT></CORE-CONTENT></REQ-IF>`;
}
