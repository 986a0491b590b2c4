// One contract, as pandoc and LibreOffice save it, says the same under the same clause numbers.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runFromBytes, type Statement, toStatements } from "../../src/index.ts";
import { statementLine } from "../../src/render/wording.ts";
import { docx, numbered, paragraph, run } from "../readers/make/office.ts";

const folder = mkdtempSync(join(tmpdir(), "elementary-assertions-formats-"));
const CONTRACT = join(import.meta.dirname, "fixtures/contract.md");
const TWO_COLUMNS =
  '<w:sectPr><w:pgSz w:w="11000" w:h="7000"/><w:pgMar w:left="700" w:right="700" w:top="900" w:bottom="900"/><w:cols w:num="2" w:space="400"/></w:sectPr>';
const NUMBERS = [/^## \d\. /, /^\d\.\d /, /^\([a-c]\) /, /^ +\(i+\) /];

const pandoc = (...args: string[]) => execFileSync("pandoc", ["--quiet", ...args], { cwd: folder });

function libreOffice(format: string, ...files: string[]): void {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile")).href}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", format, "--outdir", "office", ...files], {
    cwd: folder,
    stdio: "ignore",
  });
}

/** As a lawyer's template has it: Word works out every number. */
function withAutomaticNumbers(markdown: string, section = ""): Uint8Array {
  const blocks = markdown.trim().split("\n\n");
  const note = blocks.find((block) => block.startsWith("[^"))!;
  const runOf = (piece: string): string =>
    piece.startsWith("[^")
      ? '<w:r><w:footnoteReference w:id="2"/></w:r>'
      : run(piece.replaceAll("*", ""), piece.startsWith("*") ? "<w:b/>" : "");
  const body = blocks
    .filter((block) => block !== note)
    .map((block) => {
      const depth = NUMBERS.findIndex((number) => number.test(block));
      const runs = block
        .replace(NUMBERS[depth] ?? /^# /, "")
        .split(/(\*+[^*]+\*+|\[\^\w+\])/)
        .map(runOf);
      return paragraph(
        runs.join(""),
        `<w:spacing w:after="120"/><w:jc w:val="both"/>${depth < 0 ? "" : numbered(depth)}`,
      );
    });
  const footnotes = ["", "", note.replace(/^\S+/, "")].map(
    (text, id) =>
      `<w:footnote w:id="${id}"${id < 2 ? ' w:type="separator"' : ""}>${paragraph(run(text, '<w:sz w:val="16"/>'))}</w:footnote>`,
  );
  return docx(body.join("") + section, { footnotes: footnotes.join("") });
}

async function statementsOf(name: string): Promise<Statement[]> {
  const document = await runFromBytes(readFileSync(join(folder, name)), { name, offline: true });
  return toStatements(document).filter(({ modality }) => modality !== null);
}

/** Sorted, since a footnote stands where its format puts it. The numbers of HTML's lists are no words, and so are not quoted as bullets. */
const rulesOf = (statements: Statement[]): string[] =>
  statements.map((statement) => `${statement.place.clause} ${statementLine({ ...statement, doubts: [] })}`).sort();

let expected: string[];

beforeAll(async () => {
  copyFileSync(CONTRACT, join(folder, "contract.md"));
  const markdown = readFileSync(CONTRACT, "utf8");
  writeFileSync(join(folder, "automatic.docx"), withAutomaticNumbers(markdown));
  writeFileSync(join(folder, "columns.docx"), withAutomaticNumbers(markdown, TWO_COLUMNS));
  for (const name of ["pandoc.docx", "pandoc.html", "pandoc.md"]) pandoc("contract.md", "--standalone", "-o", name);
  pandoc("contract.md", "--pdf-engine=pdfroff", "-o", "pandoc.pdf");
  libreOffice("pdf", "pandoc.docx", "automatic.docx", "columns.docx");
  for (const format of ["html", "docx"]) libreOffice(format, "pandoc.docx", "automatic.docx");
  expected = rulesOf(await statementsOf("contract.md"));
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("the Markdown cites each clause", () => {
  const clauses = expected.map((rule) => rule.split(" ")[0]);
  expect(clauses).toEqual(expect.arrayContaining(["1.1", "1.3(c)", "2.1(a)", "2.2(b)", "2.3", "4.3(b)", "6.2"]));
  expect(expected.length).toBeGreaterThan(30);
});

test.each([
  ...["docx", "html", "md", "pdf"].map((format) => `pandoc.${format}`),
  "automatic.docx",
  ...["docx", "html", "pdf"].flatMap((format) => [`office/pandoc.${format}`, `office/automatic.${format}`]),
  "office/columns.pdf",
])("%s says what the Markdown says", async (name) => {
  expect(rulesOf(await statementsOf(name))).toEqual(expected);
});

test("a spreadsheet that LibreOffice saves keeps its rows and ids", async () => {
  writeFileSync(
    join(folder, "rules.csv"),
    'Rules\nID,Requirement\nR-1,The server shall log requests.\n\nR-2,"The server must not\nsell data."\n',
  );
  libreOffice("xlsx", "rules.csv");
  const statements = await statementsOf("office/rules.xlsx");
  expect(statements.map(({ label, place, negated }) => [label, place.sheet, place.row, negated])).toEqual([
    ["R-1", "rules", 3, false],
    ["R-2", "rules", 5, true],
  ]);
});
