import { union, wordSet } from "./word-set.ts";

/** The modals that state a rule. */
export const RULE_MODALS = wordSet("must shall should may");
export const PLAIN_MODALS = union(RULE_MODALS, wordSet("might can could will would"));
/** Also a month, a tin and a testament. */
export const MODAL_HOMONYMS = wordSet("may can will");

/** What is left of "can't", "won't" and "shan't" once "n't" is split off, and the short forms. */
export const MODAL_STEMS: ReadonlyMap<string, string> = new Map(
  Object.entries({ ca: "can", wo: "will", sha: "shall", "'ll": "will", "'d": "would" }),
);

/** Every form that a tokenizer leaves of a modal, and that is nothing else. */
export const MODALS = union(PLAIN_MODALS, wordSet("ca wo sha cannot"));

/** The words of RFC 2119 that are no modals. */
export const KEYWORD_ADJECTIVES = wordSet("required recommended optional");
