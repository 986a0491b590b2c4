// For each line that split-sentences.ts wrote, prints how unsure the checkout's model is of it, for each word on average.
import { text } from "node:stream/consumers";
import type { Reading } from "../src/parser/decode.ts";
import { shippedModel } from "../src/parser/model.ts";

const LINES_AT_ONCE = 2048;
/** A doubt counts for more in a sentence of our users' kind. */
const RULE = /\b(?:shall|must|may|should|unless|agrees?)\b/i;
/** Where these hang changes no core role. */
const WEIGHTS = new Map([
  ["punct", 0],
  ["obl", 0.4],
  ["nmod", 0.4],
  ["compound", 0.4],
]);

const doubtOf = ({ label, confidence, rivalVerb }: Reading): number =>
  (WEIGHTS.get(label) ?? 1) * (1 - confidence) + 3 * rivalVerb;

const lines = (await text(process.stdin)).split("\n").slice(0, -1);
for (let start = 0; start < lines.length; start += LINES_AT_ONCE) {
  const sentences = lines.slice(start, start + LINES_AT_ONCE).map((line) => line.split(/[ \t]/).slice(0, -1));
  for (const [index, words] of shippedModel().read(sentences).entries()) {
    const doubt = words.reduce((sum, word) => sum + doubtOf(word), 0) / words.length;
    console.log(RULE.test(lines[start + index]!) ? 1.5 * doubt : doubt);
  }
}
