// What the report holds before its script runs. test/ci/report.check.ts tries it in a browser.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { type DefaultTreeAdapterTypes as Tree, parse } from "parse5";
import { expect, test } from "vitest";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { runElementaryAssertions } from "../../src/index.ts";
import { toRegister } from "../../src/norms/register.ts";
import { RULES } from "../../src/relations/rules.ts";
import { explainRule } from "../../src/render/html/glossary.ts";
import type { ReportData } from "../../src/render/html/report-data.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { normsAsCsv } from "../../src/render/norms/csv.ts";
import { cli, expectFailure, outputOf, ROOT, workspace } from "../cli/cli.ts";
import { compile, TREES } from "../statements/trees.ts";
import { compileMarkdown, SPEC } from "./texts.ts";

const childrenOf = (node: Tree.Node): Tree.Node[] => ("childNodes" in node ? node.childNodes : []);
const textOf = (node: Tree.Node): string => ("value" in node ? node.value : childrenOf(node).map(textOf).join(""));
const attribute = (element: Tree.Element, name: string) => element.attrs.find((each) => each.name === name)?.value;
const elementsIn = (node: Tree.Node): Tree.Element[] =>
  childrenOf(node).flatMap((child) => ("attrs" in child ? [child, ...elementsIn(child)] : []));

function open(doc: AssertionsDocument) {
  const all = elementsIn(parse(renderElementaryAssertions(doc, { format: "html" })));
  const byId = (id: string): Tree.Element => all.find((element) => attribute(element, "id") === id)!;
  const inText = elementsIn(byId("text"));
  return {
    inText,
    text: (id: string): string => textOf(byId(id)),
    tags: (tag: string): string[] => inText.filter(({ tagName }) => tagName === tag).map(textOf),
    data: JSON.parse(textOf(byId("data"))) as ReportData,
  };
}

test("Markdown reads as a document, without its markup", async () => {
  const { tags, text } = open(await compileMarkdown(SPEC));
  expect([tags("h2"), tags("h3"), tags("h4")]).toEqual([
    ["Payment rules"],
    ["1. Storage", "2. Duties"],
    ["1.1 Vaults"],
  ]);
  expect(tags("li").slice(2)).toEqual([
    "• REQ-3: The vendor may notify the bank.",
    "1. pay the fee; and",
    "2. return the token.",
  ]);
  expect([tags("strong")[0], tags("em"), tags("code"), tags("pre")]).toEqual([
    "REQ-1:",
    ["bank"],
    ["token"],
    ["rotate --all"],
  ]);
  expect(tags("th")).toEqual(["Id", "Requirement", "Note"]);
  expect(tags("td").slice(3)).toEqual(["REQ-5", "Guests must not share keys.", ""]);
  expect(text("text")).not.toMatch(/[#*|`]/);
});

test("a web page keeps the numbers that its lists show", async () => {
  const html = '<h1>Terms</h1><ol type="a" start="3"><li>Users must <b>not</b> sell keys.</li></ol>';
  const { tags } = open(await runElementaryAssertions(html, { offline: true, markup: "html" }));
  expect([tags("h2"), tags("li"), tags("strong")]).toEqual([["Terms"], ["c. Users must not sell keys."], ["not"]]);
});

test("a document without blocks has a paragraph for each line", () => {
  const doc = compile(TREES.noSubject, TREES.imperative);
  for (const { flags } of doc.tokens) delete flags?.block;
  expect(open(doc).tags("p")).toEqual(["No user may delete logs.", "Do not share passwords."]);
});

test.each(["builtin", "foreign"])("a %s document of format 1.0.0 shows all of its text", (kind) => {
  const path = join(ROOT, `test/saved/1.0.0/${kind}.assertions.json`);
  const doc = JSON.parse(readFileSync(path, "utf8")) as AssertionsDocument;
  const lettersOf = (text: string): string => text.replaceAll(/\P{L}/gu, "");
  expect(lettersOf(open(doc).text("text"))).toBe(lettersOf(doc.canonical_text));
});

test("headings are not underlined, and do not count against coverage", async () => {
  const { inText, text } = open(await compileMarkdown("# Payment rules\n\n## Card data\n\nUsers must sign forms."));
  expect(inText.filter((element) => attribute(element, "class") === "unused")).toEqual([]);
  expect(text("coverage")).toBe("100%");
  expect(open(compile(TREES.fragment, TREES.imperative)).text("coverage")).not.toBe("100%");
});

test("the rows of CSV are those of the norms command", async () => {
  const doc = await compileMarkdown(SPEC);
  const { register, "not-understood": rest } = open(doc).data.lists;
  const lines = [...register.items, ...rest.items].map(({ csv }) => csv);
  expect(register.csvHeader + lines.join("")).toBe(normsAsCsv(toRegister(doc)));
});

test("each word stands where the script looks for it, whatever the markup", async () => {
  const bits = [
    "Users",
    "must",
    "pay",
    "**",
    "*",
    "`",
    ":",
    ";",
    ".",
    "(a)",
    "(b)",
    "&amp;",
    "😀",
    "\u001b",
    "|",
    "\n",
  ];
  const blocks = ["\n\n", "\n- ", "\n1. ", "\n# ", "\n- [x] ", "\n|a|b|\n|-|-|\n|", "\n```\n", "\n> ", "REQ-1:"];
  const texts = fc.array(fc.constantFrom(...bits, ...blocks), { size: "+1" }).map((all) => `Go.\n\n${all.join(" ")}`);
  const property = fc.asyncProperty(texts, async (markdown) => {
    const { inText, data } = open(await compileMarkdown(markdown));
    for (const [number, { words }] of data.sentences.entries()) {
      const pieces = inText.filter((element) => attribute(element, "data-sentence") === String(number));
      const shown = pieces.map(textOf).join("");
      const found = words.map(([form, at]) => shown.slice(at, at + form.length));
      expect(found).toEqual(words.map(([form]) => form.replaceAll("\u001b", "␛")));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("each rule of the grammar has plain words in the report's glossary", () => {
  expect(RULES.filter((rule) => explainRule(rule) === undefined)).toEqual([]);
});

test("the report command lists the findings of the nearest configuration", () => {
  const off = '{ "rules": { "placeholder": "off" } }';
  const cwd = workspace({ "spec.md": SPEC, ".elementary-assertions.json": off, "all.json": "{}" });
  expect(outputOf(cli(["report", "spec.md"], { cwd }))).toContain("Findings <b>0</b>");
  outputOf(cli(["report", join(cwd, "spec.md"), "--config", "all.json", "--out", "spec.html"], { cwd }));
  expect(readFileSync(join(cwd, "spec.html"), "utf8")).toMatch(/<h1>spec\.md<\/h1>\n.*Findings <b>1<\/b>/);
});

test.each([
  ["report", "EA_CLI_USAGE", "one file"],
  ["report policy.md policy-v2.md", "EA_CLI_USAGE", "one file"],
  ["report policy.md --out policy.md", "EA_FILE_SAME", "policy.md"],
  ["report missing.md", "EA_FILE_READ", "missing.md"],
  ["app", "EA_CLI_USAGE", "--out"],
])("%s is refused", (line, code, words) => expectFailure(cli(line.split(" "), { cwd: workspace() }), code, words));

test("the app is one file of less than 25 MB, whose policy forbids every connection", () => {
  const page = outputOf(cli(["app", "--out", "-"]));
  expect(Buffer.byteLength(page)).toBeLessThan(25_000_000);
  expect(page.slice(0, 500)).toContain(`content="default-src 'none'; connect-src 'none';`);
});
