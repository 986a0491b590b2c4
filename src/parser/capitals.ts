import { KEYWORD_ADJECTIVES, PLAIN_MODALS } from "../lexicon/modals.ts";
import { VERB_NEGATORS } from "../lexicon/negatives.ts";
import type { Word } from "../text/sentence.ts";

const CODE_STAND_IN = "max_size";
const KEYWORDS = new Set(
  [...PLAIN_MODALS, ...VERB_NEGATORS, ...KEYWORD_ADJECTIVES, "only"].map((word) => word.toUpperCase()),
);
/** Fewer words in capitals than this are more likely names ("HTTP GET API") than a passage. */
const SHORTEST_PASSAGE = 4;

/** Which words stand in a passage in capitals. Punctuation and numbers do not end one. */
function inCapitalPassages(words: readonly Word[]): boolean[] {
  const marks = words.map(() => false);
  let passage: number[] = [];
  const close = (): void => {
    const isList = passage.every((index, place) => place === 0 || index > passage[place - 1]! + 1);
    if (passage.length >= SHORTEST_PASSAGE && !isList) for (const index of passage) marks[index] = true;
    passage = [];
  };
  words.forEach(({ form, kind }, index) => {
    if (kind === "code") return;
    if (/[a-z]/.test(form)) close();
    else if (/^[A-Z'-]*[A-Z]$/.test(form)) passage.push(index);
  });
  close();
  return marks;
}

/** A plain name for code, and small letters where capitals only add emphasis. */
export function plainForms(words: readonly Word[]): string[] {
  const inPassage = inCapitalPassages(words);
  return words.map(({ form, kind }, index) => {
    if (kind === "code") return CODE_STAND_IN;
    if (!inPassage[index] && !KEYWORDS.has(form)) return form;
    return index === 0 || form === "I" ? form[0] + form.slice(1).toLowerCase() : form.toLowerCase();
  });
}
