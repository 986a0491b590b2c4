import { expect, test } from "vitest";
import { readConllu } from "../../src/syntax/conllu-read.ts";
import { formatConllu } from "../../src/syntax/conllu-write.ts";
import { conllu, SAMPLE_CONLLU } from "./samples.ts";

test("reads multiword tokens, empty nodes, comments and SpaceAfter", () => {
  const { text, sentences } = readConllu(SAMPLE_CONLLU);
  expect(text).toBe("Users can’t go.\nIt will not run");
  expect(sentences.map(({ words }) => words.map(({ span }) => text.slice(span.start, span.end)))).toEqual([
    ["Users", "ca", "n’t", "go", "."],
    ["It", "will", "not", "run"],
  ]);
  expect(sentences[0]!.words[2]).toMatchObject({
    form: "n't",
    lemma: "not",
    head: 3,
    label: "advmod",
    spaceAfter: true,
  });
  expect(sentences[0]!.words[3]).toMatchObject({ head: -1, spaceAfter: false, confidence: 1 });
});

test("reads the same from a Windows file", () => {
  expect(readConllu(`\uFEFF${SAMPLE_CONLLU.replaceAll("\n", "\r\n")}`)).toEqual(readConllu(SAMPLE_CONLLU));
});

test("derives missing tags and lemmas, and renames the labels of version 1", () => {
  const { words } = readConllu(
    conllu(`1 Keys _ NOUN _ Number=Plur 5 nsubjpass _ _
      2 must _ AUX _ _ 5 aux _ _
      3 not _ PART _ _ 5 neg _ _
      4 be _ AUX _ VerbForm=Inf 5 auxpass _ _
      5 shared share VERB _ _ 0 ROOT _ _`),
  ).sentences[0]!;
  expect(words.map(({ lemma, xpos, label }) => `${lemma} ${xpos} ${label}`)).toEqual([
    "keys NNS nsubj:pass",
    "must MD aux",
    "not RB advmod",
    "be VB aux:pass",
    "share VBN root",
  ]);
});

const ROOT = "1 a a X X _ 0 root _ _";

test.each([
  ["2 b b X X _ 1 dep", "EA_CONLLU_SYNTAX"],
  ["3 b b X X _ 1 dep _ _", "EA_CONLLU_SYNTAX"],
  ["2 b b X X _ _ dep _ _", "EA_CONLLU_SYNTAX"],
  ["2 b b X X _ 1 _ _ _", "EA_CONLLU_SYNTAX"],
  ["2-3 bc _ _ _ _ _ _ _ _", "EA_CONLLU_SYNTAX"],
  ["2 b b X X _ 7 dep _ _", "EA_CONLLU_TREE"],
  ["2 b b X X _ 0 root _ _", "EA_CONLLU_TREE"],
  ["2 b b X X _ 3 dep _ _\n3 c c X X _ 2 dep _ _", "EA_CONLLU_TREE"],
])("refuses %j with its line", (rows, code) => {
  expect(() => readConllu(conllu(`# comment\n${ROOT}\n${rows}`))).toThrow(
    expect.objectContaining({ code, path: "line 3" }),
  );
});

test("refuses a file without words", () => {
  expect(() => readConllu("# text = a\n")).toThrow(expect.objectContaining({ code: "EA_INPUT_EMPTY" }));
});

test("writes words as they are spelled, and reads back what it wrote", () => {
  const prose = readConllu(SAMPLE_CONLLU);
  const written = formatConllu(prose);
  expect(written).toContain("# text = Users can’t go.\n");
  expect(written).toContain("2\tca\tcan\tAUX\tMD\t_\t4\taux\t_\tConfidence=1.000|SpaceAfter=No\n3\tn’t\t");
  expect(readConllu(written)).toEqual(prose);
});
