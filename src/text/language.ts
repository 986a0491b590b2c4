import { wordSet } from "../lexicon/word-set.ts";
import type { Sentence } from "./sentence.ts";

const ENGLISH = wordSet(
  "the and of to that it is are was were be been has have not must shall should may can would with for from this " +
    "you your they we he she his her their or if when which by at on",
);

/** Frequent in German, French, Spanish, Italian, Portuguese, Dutch, Nordic or Slavic text, and rare in English. */
const FOREIGN = wordSet(
  "der die das den dem und nicht ist ein eine einen mit von zu auf für werden wird muss müssen darf sind oder " +
    "le la les des du et est une un ne pas doit dans pour que qui sur au aux el los las de del en y por para con " +
    "debe una se es il di che non deve della gli è sono os não em um uma da het een van niet moet zijn och att inte " +
    "og ikke är på ska skal nie się jest na musí musi",
);

const OTHER_SCRIPT = /^[\u0370-\u1DBF\u3040-\uD7FF]/;

/** A warning if the text does not look like English. Short texts and lists of names get the benefit of the doubt. */
export function languageWarnings(sentences: Sentence[]): string[] {
  let english = 0;
  let foreign = 0;
  let latinLetters = 0;
  let otherLetters = 0;
  let count = 0;
  const step = Math.ceil(sentences.length / 200);
  for (let at = 0; at < sentences.length; at += step) {
    for (const { form, kind } of sentences[at]!.words) {
      if (kind !== "word") continue;
      if (OTHER_SCRIPT.test(form)) otherLetters += form.length;
      if (!/^[A-Za-z\u00C0-\u024F]/.test(form)) continue;
      const lower = form.toLowerCase();
      latinLetters += form.length;
      count += 1;
      if (ENGLISH.has(lower)) english += 1;
      else if (FOREIGN.has(lower)) foreign += 1;
    }
  }
  const looksForeign =
    (otherLetters > latinLetters && english * 20 < otherLetters) ||
    (foreign >= 2 && foreign > 2 * english && foreign * 10 > count) ||
    (count >= 40 && count >= 6 * Math.min(sentences.length, 200) && english * 50 < count);
  return looksForeign ? ["The text does not look like English, so its assertions may be wrong."] : [];
}
