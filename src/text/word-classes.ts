// What layout decisions can tell of a word before any parser has run.
import { SUBORDINATORS } from "../lexicon/connectives.ts";
import { DETERMINERS, FINITE_VERBS, PRONOUNS, RELATIVES } from "../lexicon/function-words.ts";
import { PREPOSITIONS } from "../lexicon/prepositions.ts";
import { wordSet } from "../lexicon/word-set.ts";

/** Words that are seldom capitalised unless they start a sentence. */
export const STARTERS = wordSet(
  `${[...DETERMINERS, ...PRONOUNS, ...SUBORDINATORS, ...RELATIVES].join(" ")} here after before in on at for to as by ` +
    "with but and or however some only do please then also otherwise nothing neither never use see note upon",
);

const JOINERS = wordSet("and or but nor not never be been the a an its their our your");

/** Whether a sentence can hardly stop after this word. */
export function needsMore(word: string): boolean {
  return FINITE_VERBS.has(word) || PREPOSITIONS.has(word) || SUBORDINATORS.has(word) || JOINERS.has(word);
}

export const startsLower = (text: string): boolean => /^[a-z\u00DF-\u00F6\u00F8-\u00FF]/.test(text);
export const startsUpper = (text: string): boolean => /^[A-Z\u00C0-\u00D6\u00D8-\u00DE]/.test(text);
