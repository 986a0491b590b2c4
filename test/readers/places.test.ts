import { expect, test } from "vitest";
import { citedIn, read } from "./read.ts";

/** Each sentence or item says "pay" and its own number; this gives the clause of each. */
async function clauses(name: string, text: string): Promise<string> {
  const lines = (await citedIn(name, text)).filter((line) => /\bpay\b/i.test(line));
  return lines.map((line) => /\[(.*?)\]/.exec(line)?.[1] ?? "-").join(" | ");
}

const PAY = "It must pay.";

test.each([
  [
    `7.2 It must:\n\n(a) pay; and\n\n(b) see that it does:\n\n(i) pay; or\n\n(ii) pay.\n\n7.3 ${PAY}`,
    "7.2(a) | 7.2(b)(i) | 7.2(b)(ii) | 7.3",
  ],
  [
    `Article 5\n\nFees\n\n1. It must:\n\n(a) pay;\n\n(b) pay.\n\n2. ${PAY}\n\nArticle 6\n\nTerm\n\n${PAY}`,
    "Article 5(1)(a) | Article 5(1)(b) | Article 5(2) | Article 6",
  ],
  [`ARTICLE II\n\nSection 1. ${PAY}\n\nSection 2.01 Fees. ${PAY}`, "Article II, Section 1 | Section 2.01"],
  [
    `§ 164.502 Fees.\n\n(a) Scope. (1) ${PAY}\n\n(2) ${PAY}\n\n(b)(1) ${PAY}`,
    "§ 164.502(a)(1) | § 164.502(a)(2) | § 164.502(b)(1)",
  ],
  [`3.1 It shall not (a) pay us or (b) pay them. ${PAY}`, "3.1(a) | 3.1(b) | 3.1"],
  [`3.1 If (a) we pay; or (b) they pay, it must pay.`, "3.1(a) | 3.1(b) | 3.1"],
  [`1.1 Fees.\n\n(g) ${PAY}\n\n(h) ${PAY}\n\n(i) ${PAY}\n\n(j) ${PAY}`, "1.1(g) | 1.1(h) | 1.1(i) | 1.1(j)"],
  [`1.1 Fees.\n\n(h) ${PAY}\n\n(i) ${PAY}\n\n(ii) ${PAY}\n\n(i) ${PAY}`, "1.1(h) | 1.1(h)(i) | 1.1(h)(ii) | 1.1(i)"],
  [`2.1 It must:\n\n(a) pay; and\n\n(b) pay.\n\n${PAY}\n\n3. ${PAY}`, "2.1(a) | 2.1(b) | 2.1 | 3"],
  [`(A) ${PAY}\n\n(B) ${PAY}\n\n1. ${PAY}\n\n${PAY}\n\n2. ${PAY}`, "(A) | (B) | 1 | 1 | 2"],
  [`9.1 ${PAY}\n\n## Schedule 1\n\n${PAY}\n\n1. ${PAY}`, "9.1 | - | 1"],
  [`1. ${PAY}\n2. ${PAY}\n\n${PAY}`, "1 | 2 | -"],
  [`4.1 It must:\n\n- pay us\n- pay them`, "4.1 | 4.1"],
  [`Section 5 says that it must pay.\n\n3.5 GB is what we pay for.`, "- | -"],
])("plain text and Markdown: %j", async (text, expected) => {
  expect(await clauses("a.txt", text)).toBe(expected);
  expect(await clauses("a.md", text)).toBe(expected);
});

test.each([
  [`1. Fees\n   1. ${PAY}\n   1. It must:\n      a. pay; and\n      b. pay.\n1. ${PAY}`, "1.1 | 1.2(a) | 1.2(b) | 2"],
  [
    `## 1. Fees\n\n1. ${PAY}\n\n## 2. Term\n\n${PAY}\n\n### Notice\n\n${PAY}\n\n## Contact\n\n${PAY}`,
    "1.1 | 2 | 2 | -",
  ],
  [`## 4 Fees\n\n4.1 it must pay.\n\n## A. Annex\n\n${PAY}`, "4.1 | A"],
  [`2.1 It must:\n\n    (a) pay us; and\n\n    (b) pay them.`, "2.1(a) | 2.1(b)"],
  [`| No | Rule | Who |\n|-|-|-|\n| 3.1 | ${PAY} | Us |\n| 3.2 | ${PAY} | Us |`, "3.1 | 3.2"],
  [`1.1 ${PAY}[^a]\n\n[^a]: ${PAY}\n\n${PAY}`, "1.1 | - | 1.1"],
])("Markdown: %j", async (text, expected) => {
  expect(await clauses("a.md", text)).toBe(expected);
});

test("clauses with titles complete no sentence that has ended", async () => {
  const lines = await citedIn(
    "a.txt",
    `3. It warrants, and not jointly, as follows.\n\n3.1 Power.\n\n${PAY}\n\n3.2 Title. ${PAY}`,
  );
  expect(lines.filter((line) => line.startsWith(">"))).toEqual([]);
  expect(lines.at(-1)).toBe(`[3.2] ${PAY}`);
});

test("a run-in heading is the section of its clause, and of no other", async () => {
  const text = `**4. Delivery**.\n\n**4.2.** Delays. The Seller shall:\n\n(a) warn us.\n\n(b) Costs. ${PAY}\n\n${PAY}\n\n(c) ${PAY}\n\n**4.3.** ${PAY}`;
  const { sentences } = await read("a.md", text);
  expect(sentences.map(({ section }) => section).at(2)).toBe("Delays");
  expect(sentences.at(-1)!.section).toBe("4. Delivery");
});

test.each([
  [
    "a header on one page",
    "It shall not\n\n1\n\n\fMaster Agreement\n\nsell the data.\n\n2\n\n\f",
    ["[1] It shall not sell the data."],
  ],
  ["a footer on one page", "It shall not\n\nAcme Confidential\n\fsell the data.", ["[1] It shall not sell the data."]],
  [
    "a header of two lines",
    "It runs.\n\fAcme\nDraft 2\n\nIt shall not\n\fAcme\nDraft 2\n\nSell it.",
    ["[1] It runs.", "[2] It shall not Sell it."],
  ],
  [
    "a footnote",
    "It shall not\n\n1 See the annex.\n\n1\n\n\fsell the data.\n\n2\n\n\f",
    ["[1] It shall not sell the data.", "[1] See the annex."],
  ],
  [
    "a header in a list",
    "It shall not:\n\fMaster Agreement\n\n(a) lie;\n(b) steal.",
    ["[1] It shall not:", "> [(a) 2] lie;", "> [(b) 2] steal."],
  ],
  [
    "a footnote in a list",
    "It shall not:\n\n1 See the annex.\n\f- lie\n- steal",
    ["[1] It shall not:", "> [2] lie", "> [2] steal", "[1] See the annex."],
  ],
  [
    "a heading, which stays",
    "It runs.\n\fLate Fees\n\nIt must pay.",
    ["[1] It runs.", "# [2] Late Fees", "[2] It must pay."],
  ],
  [
    "Word's bullets",
    "It must not:\n\uF0D8\tread\n\uF0FC\tdelete\n\uF076\tsell",
    ["It must not:", "> read", "> delete", "> sell"],
  ],
])("pages of plain text: %s", async (_, text, expected) => {
  expect(await citedIn("a.txt", text)).toEqual(expected);
});
