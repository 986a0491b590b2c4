import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { runElementaryAssertions, runFromConllu, toStatements } from "../../src/index.ts";
import { readConllu } from "../../src/syntax/conllu-read.ts";
import { readPlainText } from "../../src/text/plain.ts";
import type { Prose } from "../../src/text/sentence.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";

const shared = (path: string): Buffer => readFileSync(new URL(`../../../shared/${path}`, import.meta.url));
const treebank = (split: string): string => gunzipSync(shared(`data/en_ewt-ud-${split}.conllu.gz`)).toString();

test.each([
  ["train", 12_544],
  ["dev", 2001],
  ["test", 2077],
])("the treebank's %s split compiles to a strictly valid document", (split, sentences) => {
  const document = runFromConllu(treebank(split));
  expect(document.segments).toHaveLength(sentences);
  expect(validateElementaryAssertions(document, { strict: true })).toEqual({ ok: true });
});

test("words are cut as in the treebank's dev split", () => {
  const spansOf = ({ sentences }: Prose) =>
    sentences.flatMap(({ words }) => words.map(({ span }) => `${span.start}-${span.end}`));
  const gold = readConllu(treebank("dev"));
  const expected = new Set(spansOf(gold));
  const found = spansOf(readPlainText(gold.text.replaceAll("\n", "\u2029")));
  const right = found.filter((span) => expected.has(span)).length;
  expect((2 * right) / (found.length + expected.size)).toBeGreaterThan(0.99);
});

test("every requirement of the sample specification has its line, modal, polarity and label", async () => {
  const text = shared("documents/spec-v1.md").toString();
  const statements = toStatements(await runElementaryAssertions(text, { offline: true, markup: "markdown" }));
  const stated = statements.filter((statement) => statement.embedded === null);
  expect(
    stated.map(({ line, label, modality, negated, predicate }) => [line, label, modality, negated, predicate]),
  ).toEqual([
    [5, "REQ-10", "must", false, "validate"],
    [8, "REQ-11", "must", true, "store"],
    [11, "REQ-12", "shall", false, "return"],
    [16, null, "must", false, "rotate"],
    [17, null, "must", false, "review"],
    [18, null, "may", false, "retry"],
    [19, null, "must", false, "approve"],
    [21, "REQ-13", "must", false, "support"],
    [21, "REQ-13", "must", false, "follow"],
    [23, "REQ-14", "can", false, "delete"],
    [25, "REQ-15", "must", true, "call"],
    [29, "REQ-20", "must", false, "sign"],
    [30, "REQ-21", "shall", false, "encrypt"],
  ]);
  expect(statements.filter((statement) => statement.line > 30)).toEqual([]);
});
