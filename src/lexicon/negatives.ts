import { union, wordSet } from "./word-set.ts";

/** "nt" is what "dont" leaves. */
export const NOT = wordSet("not n't nt");
/** They stand beside a verb, and negate it. */
export const VERB_NEGATORS = union(NOT, ["never", "cannot"]);
export const NEGATIVE_ADVERBS = union(VERB_NEGATORS, ["neither", "nor", "nowhere"]);
export const NEGATIVE_DETERMINERS = wordSet("no neither");
export const NEGATIVE_PRONOUNS = wordSet("none nobody nothing neither noone no-one");
export const NEGATIVES = union(NEGATIVE_ADVERBS, NEGATIVE_DETERMINERS, NEGATIVE_PRONOUNS);

/** Also for a contraction that was not split: "doesn't". */
export const isNegative = (word: string): boolean => NEGATIVES.has(word) || /n['’]t$/.test(word);
