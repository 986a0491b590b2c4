import { expect, test } from "vitest";
import { readMarkdown } from "../../src/readers/markdown/read.ts";
import { outline, wordsOf } from "./outline.ts";

const READINGS: [string, ...string[]][] = [
  ["It **MUST _NOT_** call `db.drop()`.", "It MUST NOT call `db.drop()`."],
  ['See the [policy](http://x.test/not "never") and [this][1].\n\n[1]: http://x.test', "See the policy and this."],
  ["---\ntitle: It must run\n---\nIt stops.", "It stops."],
  ["---\n\nIt must run.\n\n---\nIt stops.", "It must run.", "It stops."],
  ["It runs.\n\n```\nIt must not.\n```\n\n    nor this\n\n<!-- never -->", "It runs."],
  ["# Keys\nThey expire\n## Logs ##\nThey stay\n\nEnd\n---", "# Keys", "They expire", "# Logs", "They stay", "# End"],
  ["It `MUST NOT` retry the `MUST` rule.", "It MUST NOT retry the `MUST` rule."],
  ["## What flags do\n- enable rules", "# What flags do", "enable rules"],
  ["> It must\n> not run.", "It must not run."],
  ["It must ~~not~~ run ~never~ <del>no</del>.", "It must run ."],
  ["Wait ~5 to ~10 s.", "Wait ~5 to ~10 s."],
  ["It must <b>not</b> send <token> or <code>a b</code>.", "It must not send `<token>` or `a b`."],
  ["<p>You must not:</p>\n<ul><li>lie</li>\n<li>steal</li></ul>", "You must not: {lie | steal}"],
  ["<div>\n<script>never()</script>\nIt runs.\n</div>", "It runs."],
  ["A stray <s> tag.\n\nIt must not run.", "A stray", "It must not run."],
  ["It runs[^1] ![not](a.png).\n\n[^1]: It must not stop.", "It runs .", "It must not stop."],
  ["> [!NOTE]\n> It runs.\n\n- [x] It stops.", "It runs.", "It stops."],
  ["| a | b |\n|-|-|\n| It runs | x \\| y | It must not stop |", "a", "b", "It runs", "x | y", "It must not stop"],
  ["| a |\n|-|\n| You must not:<br>- lie<br>- steal |", "a", "You must not: {lie | steal}"],
  ["You must not:\n- run this:\n  ```\n  x\n  ```\n- steal", "You must not: {run this: | steal}"],
  ["You\u00A0must\u00A0not:\n-\u00A0lie\n-\u00A0steal", "You must not: {lie | steal}"],
];

test.each(READINGS.map(([text, ...expected]) => ({ text, expected })))("$text", ({ text, expected }) => {
  expect(outline(readMarkdown(text))).toEqual(expected);
});

test.each([
  ["can**not** un*do*ne", ["can", "not", "un*do*ne"], ["can", "not", "undone"]],
  [
    "a\\_b caf&eacute; &lt; don&#39;t",
    ["a\\_b", "caf&eacute;", "&lt;", "do", "n&#39;t"],
    ["a_b", "café", "<", "do", "n't"],
  ],
  ["> - a\n>\tb `` c`d ``'s", ["-", "a", "b", " c`d ", "'s"], ["-", "a", "b", "c`d", "'s"]],
  ["[a](a) a <http://a.test> a", ["a", "a", "http://a.test", "a"], ["a", "a", "http://a.test", "a"]],
])("spans of %j", (text, surfaces, forms) => {
  const words = wordsOf(readMarkdown(text));
  expect(words.map(({ span }) => text.slice(span.start, span.end))).toEqual(surfaces);
  expect(words.map((word) => word.form)).toEqual(forms);
});

test("a word does not take in the markup before its full stop", () => {
  expect(wordsOf(readMarkdown("T<b>.")).map((word) => word.form)).toEqual(["T."]);
});

test("a word after a link is not found in the link's target", () => {
  expect(wordsOf(readMarkdown("[a](b)b")).map((word) => word.span)).toEqual([{ start: 1, end: 7 }]);
});

test("headings give sections, and ids give labels", () => {
  const text =
    "## 1. *Keys*\n**REQ-1:** It runs.\n\n| ID | Rule |\n|-|-|\n| REQ-2 | It stops |\n\n### REQ-3: Logs\nThey stay.";
  const places = readMarkdown(text).sentences.map(({ kind, section, label }) => [kind, section, label]);
  expect(places).toEqual([
    ["heading", "1. Keys", null],
    ["prose", "1. Keys", "REQ-1"],
    ["cell", "1. Keys", null],
    ["cell", "1. Keys", null],
    ["cell", "1. Keys", "REQ-2"],
    ["cell", "1. Keys", "REQ-2"],
    ["heading", "REQ-3: Logs", "REQ-3"],
    ["prose", "REQ-3: Logs", "REQ-3"],
  ]);
});

test("struck-through text is reported", () => {
  expect(readMarkdown("It runs.\n\nIt must ~~not~~ stop.").warnings).toEqual([
    "Struck-through text was left out on line 3.",
  ]);
});

test("a document of code alone is empty", () => {
  expect(() => readMarkdown("```\nx\n```")).toThrow(expect.objectContaining({ code: "EA_INPUT_EMPTY" }));
});

test("block quotes nest only so deep", () => {
  expect(() => readMarkdown(`${">".repeat(500)} a`)).toThrow(expect.objectContaining({ code: "EA_INPUT_TOO_DEEP" }));
});
