// Fits the weights of the signs in src/relations/doubts/signs.ts, and writes them into model/parser.bin.
// Usage: tsx fit-flags.ts CLONES
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { readCited } from "../eval/cited.ts";
import { scoreAssertions } from "../eval/score-assertions.ts";
import { runElementaryAssertions, toStatements } from "../src/index.ts";
import { parseText } from "../src/pipeline.ts";
import { analyse } from "../src/relations/analyse.ts";
import { signsOf } from "../src/relations/doubts/signs.ts";
import { ownWords, surveyOf } from "../src/relations/doubts/survey.ts";
import type { Thresholds } from "../src/syntax/tree.ts";

const MODEL = join(import.meta.dirname, "../model/parser.bin");
const HEADER_FROM = 16;
/** Of the assertions that stay unflagged, on the tuning sentences. */
const PRECISION = 0.955;
const ROUNDS = 3000;
const SHRINKING = 0.0005;

interface Example {
  signs: Record<string, number>;
  isWrong: boolean;
}

/** A copy of a model's file with other thresholds. export.py has the layout. */
function withThresholds(file: Buffer, thresholds: Thresholds): Buffer {
  const end = HEADER_FROM + file.readUInt32LE(12);
  const text = Buffer.from(JSON.stringify({ ...JSON.parse(file.toString("utf8", HEADER_FROM, end)), thresholds }));
  const header = Buffer.concat([text, Buffer.alloc(-text.length & 15, " ")]);
  const copy = Buffer.concat([file.subarray(0, HEADER_FROM), header, file.subarray(end)]);
  copy.writeUInt32LE(header.length, 12);
  copy.writeUInt32LE(crc32(copy.subarray(12)), 8);
  return copy;
}

/** The assertions that no other doubt flags. */
async function examplesOf(clones: string, model: Buffer): Promise<Example[]> {
  const examples: Example[] = [];
  for (const sentence of readCited("tuning", clones)) {
    const doc = await runElementaryAssertions(sentence.text, { offline: true, model });
    const [exact = []] = (await scoreAssertions([sentence], () => Promise.resolve(doc))).exactAt;
    const flagged = new Set(toStatements(doc).flatMap((statement) => (statement.flagged ? statement.column - 1 : [])));
    for (const tree of (await parseText(sentence.text, "text", model)).sentences) {
      const survey = surveyOf(analyse(tree));
      for (const clause of survey.analysis.clauses.values()) {
        const { start } = clause.verb.word.span;
        if (!clause.asserts || flagged.has(start)) continue;
        const signs = Object.entries(signsOf(clause, ownWords(clause.verb, survey), survey));
        examples.push({
          signs: Object.fromEntries(signs.map(([name, { value }]) => [name, value])),
          isWrong: !exact.includes(start),
        });
      }
    }
  }
  return examples;
}

const riskOf = (weights: Record<string, number>, { signs }: Example): number =>
  Object.entries(weights).reduce((sum, [name, weight]) => sum + weight * signs[name]!, 0);

/** Logistic regression. No sign but a modal may speak for a clause, so that less confidence never removes a flag. */
function fit(examples: Example[]): Record<string, number> {
  const names = Object.keys(examples[0]!.signs);
  const rows = examples.map(({ signs }) => names.map((name) => signs[name]!));
  let [weights, bias] = [names.map(() => 0), 0];
  for (let round = 0; round < ROUNDS; round++) {
    const errors = rows.map((row, at) => {
      const risk = row.reduce((sum, value, column) => sum + value * weights[column]!, bias);
      return (1 / (1 + Math.exp(-risk)) - Number(examples[at]!.isWrong)) / rows.length;
    });
    bias -= errors.reduce((sum, error) => sum + error, 0);
    weights = weights.map((weight, column) => {
      const next = weight - errors.reduce((sum, error, at) => sum + error * rows[at]![column]!, SHRINKING * weight);
      return names[column] === "modal" ? next : Math.max(0, next);
    });
  }
  return Object.fromEntries(names.map((name, column) => [name, Number(weights[column]!.toFixed(2))]));
}

/** The highest risk that keeps the precision. */
function cutOf(weights: Record<string, number>, examples: Example[]): number {
  let [cut, wrong] = [0, 0];
  examples
    .toSorted((a, b) => riskOf(weights, a) - riskOf(weights, b))
    .forEach((example, at) => {
      wrong += Number(example.isWrong);
      if (1 - wrong / (at + 1) >= PRECISION) cut = riskOf(weights, example);
    });
  return Number(cut.toFixed(2));
}

const file = readFileSync(MODEL);
const unfitted: Thresholds = { weights: {}, risk: 0, negation: 0.5, condition: 0.4 };
const examples = await examplesOf(process.argv[2]!, withThresholds(file, unfitted));
const weights = fit(examples);
const thresholds = { ...unfitted, weights, risk: cutOf(weights, examples) };
writeFileSync(MODEL, withThresholds(file, thresholds));
console.log(thresholds);
