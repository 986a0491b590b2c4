import { expect, test } from "vitest";
import { spell } from "../../src/text/layout/block.ts";
import { reqif, xlsx, zipOf } from "./make/office.ts";
import { cited, read, refusal } from "./read.ts";

/** The label and the words of each sentence that has a modal. */
async function rules(...file: Parameters<typeof read>): Promise<string[]> {
  const { sentences } = await read(...file);
  return sentences.map(({ label, words }) => `${label}: ${spell(words)}`).filter((line) => /must|shall/.test(line));
}

const BOTH = ["R-1: It must log", "R-2: It must not sell, lend; or rent"];

test.each([
  ["commas", 'ID,Requirement\nR-1,It must log\nR-2,"It must not sell, lend; or rent"'],
  ["semicolons", 'ID;Requirement\r\nR-1;It must log\r\nR-2;"It must not sell, lend; or rent"\r\n'],
  ["tabs", "ID\tText\nR-1\tIt must log\nR-2\tIt must not sell, lend; or rent"],
  ["a separator's line", "sep=|\nID|Text\nR-1|It must log\nR-2|It must not sell, lend; or rent"],
  [
    "titles and empty rows",
    'Rules of May,,\n\nPrio,Key,Wording\n1,R-1,It must log\n,,\n2,R-2,"It must not sell, lend; or rent"',
  ],
  ["no header", 'R-1,It must log\nR-2,"It must not sell, lend; or rent"'],
  ["a cell of two lines", 'ID,Text\nR-1,It must log\nR-2,"It must not\nsell, lend; or rent"'],
  ["a last cell without quotes", "ID,Text\nR-1,It must log\nR-2,It must not sell, lend; or rent"],
  [
    "Jira",
    'Summary,Issue key,Issue id,Parent id,Description\nLogs,R-1,101,7,It must log\nSales may stop,R-2,102,7,"<p>It must <b>not</b> sell, lend; or rent</p>"',
  ],
  [
    "DOORS",
    'Absolute Number,Object Identifier,Object Heading,Object Text\n1,R-0,Logs,\n2,R-1,,It must log\n3,R-2,,"It must not sell, lend; or rent"',
  ],
])("CSV with %s", async (_, text) => {
  expect(await rules("a.csv", text)).toEqual(BOTH);
});

test("a row counts as a spreadsheet shows it, and keeps its list to itself", async () => {
  const prose = await read("a.csv", 'Title\nID,Text\nR-1,"It must not:\n- lie\n- steal"\n\nR-2,pay the fee');
  expect(cited(prose).slice(2)).toEqual([
    "[3] R-1",
    "[3] It must not:",
    "> [3] lie",
    "> [3] steal",
    "[5] R-2",
    "[5] pay the fee",
  ]);
  expect(prose.warnings).toEqual(['Took the text from column "Text", and the ids from "ID".']);
});

test("columns that are unclear are named, and can be chosen", async () => {
  const text = "No,Old,New\n7,It must log it,It must drop it";
  await expect(read("a.csv", text)).rejects.toThrow(refusal("EA_TABLE_COLUMNS", /"Old" and "New".*--text-column/));
  expect(await rules("a.csv", text, { textColumn: "new", idColumn: "A" })).toEqual(["7: It must drop it"]);
  await expect(read("a.csv", text, { textColumn: "Text" })).rejects.toThrow(
    refusal("EA_TABLE_COLUMNS", /no column "Text"/),
  );
  await expect(read("a.csv", "Item,Description\n1,A red wool hat")).rejects.toThrow(
    refusal("EA_TABLE_NO_REQUIREMENTS"),
  );
});

test("a rule that would be cut or lost is not passed over", async () => {
  await expect(read("a.csv", "ID,Text,By\nR-1,It may sell, if we agree,Al")).rejects.toThrow(
    refusal("EA_INPUT_DAMAGED", /row 2/),
  );
  await expect(read("a.csv", 'ID,Text\nR-1,"It may sell\nR-2,It must log')).rejects.toThrow(
    refusal("EA_INPUT_DAMAGED", /row 2/),
  );
  const { warnings } = await read(
    "a.csv",
    "ID,Text,Note\nR-1,It must log,\nR-2,It must run,\nR-3,,It must not sell data",
  );
  expect(warnings[1]).toBe("A rule outside the column of requirements was left out in row 4.");
});

test("a workbook: its sheets, the shown ids, and no struck-through text", async () => {
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="&quot;R-&quot;00"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs>';
  const rich =
    '<c t="inlineStr"><is><r><t>It must </t></r><r><rPr><strike/></rPr><t>not </t></r><r><t>log.</t></r></is></c>';
  const sheets = {
    Cover: [["Version", "2"]],
    Rules: [["ID", "Text"], [], ['<c s="1"><v>7</v></c>', rich]],
    ".Old": [["It may sell it."]],
  };
  const prose = await read("a.xlsx", xlsx(sheets, styles));
  expect(cited(prose).slice(2)).toEqual(["[Rules 3] R-07", "[Rules 3] It must log."]);
  expect(prose.sentences.at(-1)!.label).toBe("R-07");
  expect(prose.warnings.join("\n")).toMatch(
    /".Old": Skipped.*hidden[^]*"Cover": Skipped[^]*"Rules": Took[^]*Struck-through .* row 3\./,
  );
});

test("ReqIF, alone or zipped, in the order of its specification", async () => {
  const xml = reqif([
    ["R-1", "It must <xhtml:del>not</xhtml:del>log"],
    ["R-2", "<xhtml:p>It must\n<xhtml:b>not</xhtml:b>:</xhtml:p><xhtml:ul><xhtml:li>sell</xhtml:li></xhtml:ul>"],
  ]);
  const expected = ["R-1: It must log", "R-2: It must not: - sell"];
  expect(await rules("a.xml", xml)).toEqual(expected);
  expect(await rules("a.zip", zipOf({ "doc/a.reqif": xml, "a.png": "x" }))).toEqual(expected);
});
