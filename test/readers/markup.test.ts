import { expect, test } from "vitest";
import { wordsOf } from "../text/outline.ts";
import { cited, citedIn, read, refusal } from "./read.ts";

test.each([
  [
    "a.html",
    "<p>It must <b>not</b> sell.<p>It can&#39;t\n\n lend &amp; R&D",
    ["It must not sell.", "It can't lend & R&D"],
  ],
  ["a.html", "<title>May run</title><script>a<b; '</p> It may'</script><!-- It may -->It runs.", ["It runs."]],
  [
    "a.html",
    "<p>It must <span hidden>never</span><s>not</s> run<sup><a href='#n'>12</a></sup> 10<sup>6</sup> times.",
    ["It must run 10⁶ times."],
  ],
  [
    "a.html",
    "<style>.x{display:none} @media print{.y{display:none}}</style><p class=x>It may.<p class=y>It runs.",
    ["It runs."],
  ],
  [
    "a.html",
    "<ol start=4><li>It must not:<ol type=a><li>lie<li value=3>steal</ol><li>It runs.</ol>",
    ["[4] It must not:", "> [4(a)] lie", "> [4(c)] steal", "[5] It runs."],
  ],
  [
    "a.html",
    "<style>ol ol{list-style:lower-roman}</style><ol><li>It must:<ol><li>pay</ol></ol>",
    ["[1] It must:", "> [1(i)] pay"],
  ],
  ["a.html", "<ol reversed><li>It runs.<li>It stops.</ol>", ["[2] It runs.", "[1] It stops."]],
  [
    "a.html",
    "<h2>Article 5</h2><p>1. It must not:<table><tr><td>(a)<td><p>lie;</table><table><tr><td>(b)<td>steal.</table>",
    [
      "# [Article 5] Article 5",
      "[Article 5(1)] It must not:",
      "> [Article 5(1)(a)] lie;",
      "> [Article 5(1)(b)] steal.",
    ],
  ],
  ["a.html", "<pre>x = may(1);</pre><pre>It must\nnot sell.\n\nIt runs.</pre>", ["It must not sell.", "It runs."]],
  ["a.html", "<p>It <code>MUST NOT</code> call <code>drop()</code>.", ["It MUST NOT call drop()."]],
  ["a.txt", "<!-- saved -->\n<!DOCTYPE html><p>It must <i>not</i> run.", ["It must not run."]],
  ["a.mdx", "import A from 'a'\n\n{/* It may sell. */}\n\nIt must _not_ run.", ["It must not run."]],
  [
    "a.mdx",
    "<Tab a={{ b: '>' }}>\n\n    It must{' '}\n    not run <Name /> or {props.x}.\n\n</Tab>",
    ["It must not run Name / or props.x."],
  ],
  ["a.mdx", "It must keep `{a}`.\n\n```\n{ It may\n```\n\nIt runs.", ["It must keep {a}.", "It runs."]],
  [
    "a.md",
    '!!! warning "Keys"\n\n    It must not:\n\n    - lie\n\nIt runs.',
    ["Keys", "It must not:", "> lie", "It runs."],
  ],
  ["a.md", "??? note\n    It must not run.\n\n        code", ["It must not run."]],
  ["a.md", ":::danger[Never lie]\nIt must not run.\n:::\nIt stops.", ["Never lie", "It must not run.", "It stops."]],
  [
    "a.md",
    "It pays.[^a]\n\n[^a]: It signs.\n\n    It ships.\n\nIt runs.",
    ["It pays.", "It signs.", "It ships.", "It runs."],
  ],
])("%s: %j", async (name, text, expected) => {
  expect(await citedIn(name, text)).toEqual(expected);
});

test.each([
  ["a.md", "It runs.\n\n<!-- todo\n\nIt must not sell.", /comment that is never closed .* line 3\./],
  ["a.md", "It runs.\n\n```\nx\n\nIt must not sell.", /fence that is never closed .* line 3\./],
  ["a.md", "It runs.\n\n<script>\n\nIt must not sell.", /<script> that is never closed .* line 3\./],
  ["a.md", "It runs.\n\n    It must not sell.", /left out as code on line 3\./],
  ["a.html", "<p>It runs.\n<p hidden>It must not sell.", /Hidden text was left out on line 2\./],
  ["a.html", "<p>It runs.\n<!-- <p>It must not sell.", /comment that is never closed .* line 2\./],
  ["a.mdx", 'It runs.\n\n<Note text="It must not sell." />', /properties was left out on line 3\./],
  ["a.rst", "It runs.", /read as plain text/],
])("warns of %s: %j", async (name, text, warning) => {
  const prose = await read(name, text);
  expect(cited(prose)).toEqual(["It runs."]);
  expect(prose.warnings).toEqual([expect.stringMatching(warning)]);
});

test("HTML is read in the encoding that it declares", async () => {
  const page = (charset: string): Buffer => Buffer.from(`<meta charset="${charset}"><p>It pays 5 \xA4.`, "latin1");
  expect(await citedIn("a.html", page("iso-8859-15"))).toEqual(["It pays 5 €."]);
  await expect(read("a.html", page("x-none"))).rejects.toThrow(refusal("EA_INPUT_ENCODING"));
});

test("a page whose markup is over the limit keeps its words on their lines", async () => {
  const prose = await read("a.html", `<script>${"x".repeat(1_100_000)}</script>\n<p>It must\n<b>not</b> run.`);
  expect(prose.text).toBe("\nIt must\nnot run.");
  expect(wordsOf(prose).map(({ span }) => prose.text.slice(span.start, span.end))).toEqual([
    "It",
    "must",
    "not",
    "run",
    ".",
  ]);
});

test.each([
  ["a.tex", "It must \\emph{not} run.", /LaTeX.*pandoc/],
  ["a.txt", "% draft\n\\documentclass{article}", /LaTeX/],
  ["a.eml", "Subject: x\n\nIt can=E2=80=99t run.", /mail/],
  ["a", "From: a@b.test\nMIME-Version: 1.0\n\nIt runs.", /mail/],
  ["a.xml", "<a>It must <b>not</b> run.</a>", /XML/],
])("refuses %s, unless it is asked for as text", async (name, text, message) => {
  await expect(read(name, text)).rejects.toThrow(refusal("EA_INPUT_FORMAT", message));
  expect((await read(name, text, { markup: "text" })).text).toBe(text);
});

test("RTF is refused, unless it is asked for as text", async () => {
  await expect(read("a.docx", "{\\rtf1 It runs.}")).rejects.toThrow(refusal("EA_INPUT_BINARY", /RTF.*soffice/));
  expect((await read("a.rtf", "{\\rtf1 It runs.}", { markup: "text" })).text).toContain("It runs.");
});
