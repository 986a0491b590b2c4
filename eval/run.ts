// `npm run eval`. README.md describes the flags and the figures.
import { parseArgs } from "node:util";
import { runElementaryAssertions } from "../src/index.ts";
import { parseText } from "../src/pipeline.ts";
import { formatConllu } from "../src/syntax/conllu-write.ts";
import floors from "./floors.json" with { type: "json" };
import type { Compile } from "./found.ts";
import { readSet, SETS } from "./labels.ts";
import { readPropbank, scorePropbank } from "./propbank.ts";
import { breaches, formatTable, rowOf, type Rows } from "./report.ts";
import { scoreAssertions } from "./score-assertions.ts";
import { readTreebank, scoreParse, textOf } from "./score-parse.ts";
import { percent } from "./tally.ts";

const compile: Compile = (text) => runElementaryAssertions(text, { offline: true });

async function printMisses(name: string): Promise<void> {
  const set = SETS.find((known) => known === name);
  if (set === undefined) throw new Error(`There is no set "${name}". The sets are ${SETS.join(", ")}.`);
  const score = await scoreAssertions(readSet(set), compile);
  const kinds = Object.entries(score.kinds).map(([kind, { expected, f1 }]) => [
    kind,
    { assertions: expected, "exact F1": f1 },
  ]);
  const tables = [formatTable("kind", Object.fromEntries(kinds)), formatTable("set", { [set]: rowOf(score) })];
  console.log([...score.misses, ...tables].join("\n\n"));
}

async function printSets(): Promise<Rows> {
  const rows: Rows = {};
  for (const set of SETS) rows[set] = rowOf(await scoreAssertions(readSet(set), compile));
  console.log(formatTable("set", rows));
  return rows;
}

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
      misses: { type: "string" },
      treebank: { type: "string" },
      split: { type: "string", default: "test" },
      propbank: { type: "string" },
      check: { type: "boolean" },
    },
  });
  if (flags.misses !== undefined && flags.check) throw new Error("--check needs every set, and --misses scores one.");
  const rows = flags.misses === undefined ? await printSets() : {};
  if (flags.misses !== undefined) await printMisses(flags.misses);
  if (flags.treebank !== undefined) await printTreebank(flags.treebank, flags.split);
  if (flags.propbank !== undefined) await printPropbank(flags.propbank);
  const faults = flags.check ? breaches(rows, floors) : [];
  if (faults.length > 0) throw new Error(`Accuracy is below eval/floors.json:\n${faults.join("\n")}`);
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
