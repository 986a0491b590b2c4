import { expect, test } from "vitest";
import { CLAUSE_LEVELS, definition, docx, level, list, numbered, paragraph as p, run } from "./make/office.ts";
import { cited, citedIn, read } from "./read.ts";

const style = (id: string, content: string): string =>
  `<w:style w:type="paragraph" w:styleId="${id}">${content}</w:style>`;
const styled = (id: string): string => `<w:pStyle w:val="${id}"/>`;
const field = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const opening = (code: string): string =>
  `${field("begin")}<w:r><w:instrText>${code}</w:instrText></w:r>${field("separate")}`;

/** What Word shows before each paragraph that has these properties. */
async function numbers(properties: string[], parts?: Record<string, string>): Promise<string> {
  const { text } = await read("a.docx", docx(properties.map((each) => p("It runs.", each)).join(""), parts));
  return text
    .replaceAll("It runs.", "")
    .trim()
    .split(/\s*\n\n/)
    .join(" ");
}

const at = (...depths: number[]): string[] => depths.map((depth) => numbered(depth));

test("levels count, and start anew under each parent", async () => {
  expect(await numbers(at(0, 1, 2, 3, 3, 2, 1, 2, 0, 1))).toBe("1. 1.1 (a) (i) (ii) (b) 1.2 (a) 2. 2.1");
  expect(await numbers(at(1, 1, 0))).toBe("1.1 1.2 2.");
  expect((await numbers(at(...Array<number>(28).fill(2)))).slice(-13)).toBe("(z) (aa) (bb)");
});

test("lists of one definition count together, unless one overrides its start", async () => {
  const restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride>';
  const otherFormat = `<w:lvlOverride w:ilvl="0">${level(0, "upperRoman", "Article %1")}</w:lvlOverride>`;
  const numbering =
    definition(1, CLAUSE_LEVELS) + list(1, 1) + list(2, 1) + list(3, 1, restart) + list(4, 1, otherFormat);
  expect(
    await numbers(
      [1, 2, 3, 3, 4].map((id) => numbered(0, id)),
      { numbering },
    ),
  ).toBe("1. 2. 7. 8. Article IX");
});

test("legal numbers are in digits, and a level may never restart", async () => {
  const levels =
    level(0, "upperRoman", "%1.") + level(1, "decimalZero", "%1.%2", '<w:lvlRestart w:val="0"/><w:isLgl/>');
  expect(await numbers(at(0, 1, 0, 1), { numbering: definition(1, levels) + list(1, 1) })).toBe("I. 1.01 II. 2.02");
});

test("numbers come through styles, their parents and list styles", async () => {
  const levels = level(0, "decimal", "%1.", styled("One")) + level(1, "decimal", "%1.%2", styled("Two"));
  const inList = (id: number): string => `<w:pPr><w:numPr><w:numId w:val="${id}"/></w:numPr></w:pPr>`;
  const numbering = definition(1, levels) + definition(2, '<w:numStyleLink w:val="List"/>') + list(1, 1) + list(2, 2);
  const styles =
    style("One", inList(1)) +
    style("Two", '<w:basedOn w:val="One"/>') +
    style("List", inList(1)) +
    style("Loop", '<w:basedOn w:val="Loop"/>');
  const properties = [
    styled("One"),
    styled("Two"),
    numbered(1, 2),
    styled("One") + numbered(0, 0),
    styled("Loop"),
    styled("One"),
  ];
  expect(await numbers(properties, { numbering, styles })).toBe("1. 1.1 1.2 2.");
});

test("a clause in a heading's style is no heading", async () => {
  const styles = style("H1", '<w:name w:val="heading 1"/>') + style("H2", '<w:name w:val="heading 2"/>');
  const body =
    p("Late fees", styled("H1") + numbered(0)) +
    p("It must not:", styled("H2") + numbered(1)) +
    p("Lie", styled("H2") + numbered(2));
  expect(await citedIn("a.docx", docx(body, { styles }))).toEqual([
    "# [1] Late fees",
    "[1.1] It must not:",
    "> [1.1(a)] Lie",
  ]);
});

test("tracked changes read as accepted, with a warning", async () => {
  const deleted = (text: string): string => `<w:del><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
  const body =
    p(deleted("It may lie."), `${numbered(0)}<w:rPr><w:del/></w:rPr>`) +
    p(`${run("It ")}${deleted("may")}<w:ins>${run("must not")}</w:ins>`, `${numbered(0)}<w:rPr><w:del/></w:rPr>`) +
    p(`${run(" sell.")}<w:moveFrom>${run(" It runs.")}</w:moveFrom>`, numbered(0)) +
    `<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>${p("It may rent.")}</w:tc></w:tr></w:tbl>` +
    p(`<w:moveTo>${run("It runs.")}</w:moveTo>`, numbered(0));
  const prose = await read("a.docx", docx(body));
  expect(cited(prose)).toEqual(["[1] It must not sell.", "[2] It runs."]);
  expect(prose.warnings).toEqual([expect.stringMatching(/^Tracked changes were read as accepted in clause 1 and in/)]);
});

test("fields read as they show; contents, comments, headers and hidden text do not", async () => {
  const body =
    p(opening(" TOC \\o ") + run("It may lie")) +
    p(`${opening("PAGEREF a")}${run("3")}${field("end")}${run("It may steal")}${field("end")}`) +
    `<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/></w:docPartObj></w:sdtPr><w:sdtContent>${p("It may")}</w:sdtContent></w:sdt>` +
    p(
      `${run("It must obey clause ")}${opening("REF must")}${run("4")}${field("end")}${run(" or it may go", "<w:vanish/>")}${run(".")}<w:r><w:commentReference w:id="1"/></w:r>`,
    ) +
    p(
      `${run("It must ")}${run("not ", "<w:strike/>")}<w:hyperlink>${run("pay")}</w:hyperlink>${run("12", '<w:vertAlign w:val="superscript"/>')}${run(".")}`,
    );
  const prose = await read(
    "a.docx",
    docx(body, { comments: `<w:comment w:id="1">${p("It may sell.")}</w:comment>`, header: p("It may rent.") }),
  );
  expect(cited(prose)).toEqual(["It must obey clause 4.", "It must pay."]);
  expect(prose.warnings).toEqual([
    "Hidden text was left out on line 1.",
    "Struck-through text was left out on line 3.",
  ]);
});

test("footnotes and text boxes are read once, and part no list from its lead-in", async () => {
  const box = `<w:txbxContent>${p("It must sign.")}</w:txbxContent>`;
  const shape = `<w:r><mc:AlternateContent><mc:Choice><w:drawing>${box}</w:drawing></mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent></w:r>`;
  const body =
    p(`${run("It must not:")}<w:r><w:footnoteReference w:id="5"/></w:r>${shape}`, numbered(1)) + p("lie.", numbered(2));
  const footnotes = `<w:footnote w:id="4">${p("It may lie.")}</w:footnote><w:footnote w:id="5">${p("It pays.")}${p("It ships.")}</w:footnote>`;
  expect(await citedIn("a.docx", docx(body, { footnotes }))).toEqual([
    "[1.1] It must not:",
    "> [1.1(a)] lie.",
    "It must sign.",
    "It pays.",
    "It ships.",
  ]);
});
