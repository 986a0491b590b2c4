import { describe, expect, it } from "vitest";
import type { Compile } from "../../eval/found.ts";
import { expectedAssertions, type Label, locate, readSet, SETS } from "../../eval/labels.ts";
import { readPennTrees } from "../../eval/penn-trees.ts";
import { readProposition, scorePropbank } from "../../eval/propbank.ts";
import { breaches } from "../../eval/report.ts";
import { scoreAssertions } from "../../eval/score-assertions.ts";
import { scoreParse } from "../../eval/score-parse.ts";
import { runFromConllu } from "../../src/index.ts";

const TEXT = "Guests must not feed swans";
const TREE = `# text = ${TEXT}
1 Guests guest NOUN NNS _ 4 nsubj _ _
2 must must AUX MD _ 4 aux _ _
3 not not PART RB _ 4 advmod _ _
4 feed feed VERB VB _ 0 root _ _
5 swans swan NOUN NNS _ 4 obj _ _

`.replace(/^\d.*/gm, (row) => row.replaceAll(" ", "\t"));
const compile: Compile = async () => runFromConllu(TREE);

describe("the labelled sentences", () => {
  it.each(SETS)("%s labels only words of its texts, and each predicate once", (set) => {
    for (const { id, text, assertions } of readSet(set)) {
      const predicates = new Set(expectedAssertions(assertions, text).map(({ at }) => at.start));
      expect(predicates.size, id).toBe(assertions.length);
    }
  });

  it("are each in one set only", () => {
    const texts = SETS.flatMap(readSet).map(({ text }) => text);
    expect(new Set(texts).size).toBe(texts.length);
  });

  it("count whole words, and those before n't", () => {
    expect(locate("This is it, isn't it", "is#2")).toEqual({ start: 12, end: 14 });
    expect(() => locate("This", "is")).toThrow("not in the text");
  });
});

describe("scoreAssertions", () => {
  const right: Label = { predicate: "feed", actor: ["Guests"], theme: ["swans"], modal: "must", negated: true };
  const score = (label: Label, using = compile) =>
    scoreAssertions([{ id: "1", kind: "negation", text: TEXT, assertions: [label] }], using);

  it("accepts an exact assertion", async () => {
    expect(await score(right)).toMatchObject({ exact: { f1: 100 }, flips: 0, misses: [] });
  });

  it.each([
    [{ negated: false }, 1],
    [{ modal: "may" }, 0],
    [{ theme: [] }, 0],
    [{ actor: ["swans"], theme: ["Guests"] }, 0],
  ])("rejects it where the label has %j", async (change, flips) => {
    expect(await score({ ...right, ...change })).toMatchObject({ exact: { f1: 0 }, predicates: { f1: 100 }, flips });
  });

  it("counts a sentence that does not compile as missed", async () => {
    const failing: Compile = () => Promise.reject(new Error("no"));
    expect(await score(right, failing)).toMatchObject({ exact: { recall: 0, expected: 1 }, failed: 1 });
  });
});

describe("scoreParse", () => {
  it("ignores subtypes but not labels", () => {
    const system = TREE.replace("nsubj", "nsubj:pass").replace("obj", "obl");
    expect(scoreParse(TREE, system)).toMatchObject({ words: 100, uas: 100, las: 80 });
  });

  it("refuses trees of another text", () => {
    expect(() => scoreParse(TREE, TREE.replace("\tswans", "\tgeese"))).toThrow("The texts differ");
  });
});

describe("PropBank", () => {
  it("rebuilds text without traces or spaces before clitics", () => {
    const trees = readPennTrees("( (S (`` ``) (NP (-NONE- *) ) (VP (VB Do) (RB n't) (VB go) ) (. .) ('' '') ))");
    expect(trees.map(({ text }) => text)).toEqual(['"Don\'t go."']);
  });

  it.each([
    ["0:1-ARG0 2:0-ARGM-NEG", { negations: { right: 1, expected: 1 }, doers: { right: 1, expected: 1 } }],
    ["5:1-ARG0", { negations: { right: 0, expected: 0 }, doers: { right: 0, expected: 1 } }],
    ["4:1-ARG0", { doers: { right: 0, expected: 0 } }],
    ["4:1*0:1-ARG0", { doers: { right: 1, expected: 1 } }],
  ])("scores the roles %s", async (roles, expected) => {
    const brackets = "( (S (NP (NNS Guests)) (VP (MD must) (RB not) (VP (VB feed) (NP (-NONE- *)) (NP (NNS swans))))))";
    const sentences = readPennTrees(brackets).map((tree) => ({
      text: tree.text,
      propositions: [readProposition(tree, `3 gold feed.01 i---a 3:0-rel ${roles}`.split(" "))],
    }));
    expect(await scorePropbank(sentences, compile)).toMatchObject(expected);
  });
});

describe("floors", () => {
  const rows = { dev: { "exact F1": 90, flips: 2 } };

  it("hold at their value", () => {
    expect(breaches(rows, rows)).toEqual([]);
  });

  it("fail on a lower figure, on more flips, and on a name that nothing measures", () => {
    expect(breaches(rows, { dev: { "exact F1": 90.1, flips: 1, exact: 1 } })).toEqual([
      "dev: exact F1 is 90, and must be at least 90.1",
      "dev: flips is 2, and must be at most 1",
      'dev: "exact" has a floor but was not measured',
    ]);
  });
});
