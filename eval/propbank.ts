// Compares negation and actors with PropBank, whose labels people made under other conventions than ours.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Span } from "../src/document/text.ts";
import { type Compile, foundAssertions, overlap, within } from "./found.ts";
import { type PennSentence, readPennTrees } from "./penn-trees.ts";

export interface Proposition {
  verb: Span;
  negated: boolean;
  /** The phrases that name the doer (ARG0). None if it is left unsaid. */
  doer: Span[];
}

export interface PropbankSentence {
  text: string;
  propositions: Proposition[];
}

export type PropbankScore = Record<"negations" | "doers", { right: number; expected: number }>;

/** Reads the columns of a line of prop.txt that follow its file and sentence number. */
export function readProposition({ leaves }: PennSentence, columns: string[]): Proposition {
  const [verbLeaf, , , , ...roles] = columns;
  const spanAt = (pointer: string): Span => {
    const [leaf = 0, height = 0] = pointer.split(":").map(Number);
    const span = leaves[leaf]?.[height];
    if (!span) throw new Error(`The tree has no node ${pointer} for the proposition ${columns.join(" ")}.`);
    return span;
  };
  const doerPointers = roles.flatMap((role) => /^(.*?)-ARG0/.exec(role)?.[1]?.split(/[*,;]/) ?? []);
  return {
    verb: spanAt(`${verbLeaf}:0`),
    negated: roles.some((role) => role.endsWith("-ARGM-NEG")),
    doer: doerPointers.map(spanAt).filter(({ start, end }) => start < end),
  };
}

/** Reads the sentences that both `propbank/prop.txt` and `treebank/combined/` hold, in NLTK's `corpora` folder. */
export function readPropbank(corpora: string): PropbankSentence[] {
  const treeFolder = join(corpora, "treebank/combined");
  const trees = new Map(
    readdirSync(treeFolder).map((name) => [name, readPennTrees(readFileSync(join(treeFolder, name), "utf8"))]),
  );
  const propositions = new Map<PennSentence, Proposition[]>();
  for (const line of readFileSync(join(corpora, "propbank/prop.txt"), "utf8").split("\n")) {
    const [file = "", number, ...columns] = line.trim().split(" ");
    const tree = trees.get(basename(file))?.[Number(number)];
    if (tree) propositions.set(tree, [...(propositions.get(tree) ?? []), readProposition(tree, columns)]);
  }
  return Array.from(propositions, ([{ text }, ofSentence]) => ({ text, propositions: ofSentence }));
}

/** A verb for which the compiler gives no assertion counts as a miss. */
export async function scorePropbank(sentences: PropbankSentence[], compile: Compile): Promise<PropbankScore> {
  const negations = { right: 0, expected: 0 };
  const doers = { right: 0, expected: 0 };
  for (const { text, propositions } of sentences) {
    const found = foundAssertions(await compile(text));
    for (const { verb, negated, doer } of propositions) {
      const assertion = found.find(({ at }) => overlap(at, verb));
      const actors = assertion?.core.filter(({ role }) => role === "actor") ?? [];
      negations.expected += Number(negated);
      negations.right += Number(negated && assertion?.negated === true);
      doers.expected += Number(doer.length > 0);
      doers.right += Number(actors.some(({ head }) => doer.some((phrase) => within(head, phrase))));
    }
  }
  return { negations, doers };
}
