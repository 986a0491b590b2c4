// `npm run eval`. README.md describes the flags and the figures.
import { parseArgs } from "node:util";
import { groupBy } from "../src/document/group.ts";
import { runElementaryAssertions } from "../src/index.ts";
import { parseText } from "../src/pipeline.ts";
import { formatConllu } from "../src/syntax/conllu-write.ts";
import floors from "./floors.json" with { type: "json" };
import { CITED_SETS, readCited } from "./cited.ts";
import type { Compile } from "./found.ts";
import { type LabelledSentence, pathOf, readLines, readSet, SETS } from "./labels.ts";
import { readPropbank, scorePropbank } from "./propbank.ts";
import { breaches, formatTable, rowOf, type Rows } from "./report.ts";
import { scoreAssertions } from "./score-assertions.ts";
import { scoreNorms } from "./score-norms.ts";
import { readTreebank, scoreParse, textOf } from "./score-parse.ts";
import { percent } from "./tally.ts";

type Sets = Map<string, LabelledSentence[]>;

const LENGTHS = [20, 40, 60, Infinity];

const compiled = new Map<string, ReturnType<Compile>>();
const compile: Compile = (text) => {
  if (!compiled.has(text)) compiled.set(text, runElementaryAssertions(text, { offline: true }));
  return compiled.get(text)!;
};

function readSets(real: string | undefined, clones: string | undefined): Sets {
  const sets: Sets = new Map(SETS.map((set) => [set, readSet(set)]));
  if (real !== undefined) sets.set("real", readLines(real));
  if (clones !== undefined) for (const half of CITED_SETS) sets.set(`cited-${half}`, readCited(half, clones));
  return sets;
}

async function rowsOf(sets: Sets): Promise<Rows> {
  const rows: Rows = {};
  for (const [name, sentences] of sets) rows[name] = rowOf(await scoreAssertions(sentences, compile));
  return rows;
}

function lengthOf({ text }: LabelledSentence): string {
  const at = LENGTHS.findIndex((most) => text.split(/\s+/).length <= most);
  return at === LENGTHS.length - 1
    ? `over ${LENGTHS[at - 1]} words`
    : `${(LENGTHS[at - 1] ?? 0) + 1} to ${LENGTHS[at]} words`;
}

async function printParts(sentences: LabelledSentence[]): Promise<void> {
  const shortestFirst = sentences.toSorted((a, b) => a.text.length - b.text.length);
  console.log(`\n${formatTable("kind", await rowsOf(groupBy(sentences, ({ kind }) => kind)))}`);
  console.log(`\n${formatTable("length", await rowsOf(groupBy(shortestFirst, lengthOf)))}`);
}

async function printMisses(name: string, sets: Sets): Promise<void> {
  const sentences = sets.get(name);
  if (!sentences) throw new Error(`There is no set "${name}". The sets are ${[...sets.keys()].join(", ")}.`);
  const score = await scoreAssertions(sentences, compile);
  console.log([...score.misses, formatTable("set", { [name]: rowOf(score) })].join("\n\n"));
  await printParts(sentences);
}

async function printSets(sets: Sets): Promise<Rows> {
  const rows = await rowsOf(sets);
  console.log(formatTable("set", rows));
  const heldOut = sets.get("cited-heldout");
  if (heldOut) await printParts(heldOut);
  const norms: Rows = { "known-norms": await scoreNorms(readLines(pathOf("known-norms")), compile) };
  for (const [name, sentences] of sets)
    if (sentences.some((sentence) => sentence.norms)) norms[`${name} norms`] = await scoreNorms(sentences, compile);
  console.log(`\n${formatTable("norms", norms)}`);
  return { ...rows, ...norms };
}

/** The floors of the sets whose text is not in this repository hold only when it is given. */
const floorsFor = (sets: Sets): Rows =>
  Object.fromEntries(
    Object.entries(floors).filter(([name]) => !/^(?:real|cited)/.test(name) || sets.has(name.split(" ")[0]!)),
  );

async function printTreebank(folder: string, split: string): Promise<void> {
  const gold = readTreebank(folder, split);
  const { words, upos, lemma, uas, las } = scoreParse(gold, formatConllu(await parseText(textOf(gold), "text")));
  console.log(`\n${formatTable("treebank", { [split]: { words, UPOS: upos, lemmas: lemma, UAS: uas, LAS: las } })}`);
}

async function printPropbank(folder: string): Promise<void> {
  const { negations, doers } = await scorePropbank(readPropbank(folder), compile);
  const share = ({ right, expected }: typeof doers): string =>
    `${percent(right, expected).toFixed(1)}% (${right} of ${expected})`;
  console.log("\nPropBank, on news text (Wall Street Journal)");
  console.log(`negated verbs that we negate too: ${share(negations)}`);
  console.log(`doers (ARG0) that we give as actor: ${share(doers)}`);
}

async function main(): Promise<void> {
  const { values: flags } = parseArgs({
    options: {
      real: { type: "string" },
      clones: { type: "string" },
      misses: { type: "string" },
      treebank: { type: "string" },
      split: { type: "string", default: "test" },
      propbank: { type: "string" },
      check: { type: "boolean" },
    },
  });
  if (flags.misses !== undefined && flags.check) throw new Error("--check needs every set, and --misses scores one.");
  const sets = readSets(flags.real, flags.clones);
  const rows = flags.misses === undefined ? await printSets(sets) : {};
  if (flags.misses !== undefined) await printMisses(flags.misses, sets);
  if (flags.treebank !== undefined) await printTreebank(flags.treebank, flags.split);
  if (flags.propbank !== undefined) await printPropbank(flags.propbank);
  const faults = flags.check ? breaches(rows, floorsFor(sets)) : [];
  if (faults.length > 0) throw new Error(`Accuracy is below eval/floors.json:\n${faults.join("\n")}`);
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
