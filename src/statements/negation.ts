import type { Assertion } from "../document/assertions.ts";
import type { DocumentIndex, Phrase } from "./document-index.ts";
import { lowerForm, type Sentence, type Word } from "./sentences.ts";

const NEGATIVE_ADVERB = /^(not|n['’]t|never|cannot)$/;
const NEGATIVE_DETERMINER = /^(no|none|nobody|nothing|neither)$/;
const CONDITIONAL = /^(if|unless|until|except)$/;
const NEGATES_NOTHING = /^(only|more|less|fewer|later|earlier)$/;

export const isBuiltIn = (assertion: Assertion): boolean => assertion.predicate.lemma !== undefined;

function negates(word: Word, pattern: RegExp): boolean {
  const { words } = word.sentence;
  const next = words[word.index + 1];
  // linguistic-enricher splits "doesn’t" in three.
  const form = word.form === "t" && /^['’]$/.test(words[word.index - 1]?.form ?? "") ? "n't" : lowerForm(word);
  return pattern.test(form) && !(next && NEGATES_NOTHING.test(lowerForm(next)));
}

export const isNegativeAdverb = ({ words: [word, ...rest] }: Phrase): boolean =>
  word !== undefined && rest.length === 0 && negates(word, NEGATIVE_ADVERB);

/**
 * The words that negate an assertion. Version 1 has no operator for most: it leaves "not" as a modifier, and "no" in
 * or before its phrase.
 */
export function negationWords(assertion: Assertion, index: DocumentIndex): Word[] {
  const stated = index.words(assertion.operators.flatMap((op) => (op.kind === "negation" ? [op.token_id] : [])));
  if (isBuiltIn(assertion)) return stated;
  const adverbs = [...assertion.arguments, ...assertion.modifiers]
    .flatMap((role) => index.phrases(role.mention_ids))
    .filter(isNegativeAdverb);
  const determiners = assertion.arguments
    .flatMap((role) => index.phrases(role.mention_ids))
    .flatMap(({ words: [first] }) => (first ? [first, first.sentence.words[first.index - 1]] : []))
    .filter((word): word is Word => word !== undefined && negates(word, NEGATIVE_DETERMINER));
  return [...new Set([...stated, ...adverbs.map((phrase) => phrase.head), ...determiners])];
}

interface DecisiveWords {
  /** Those that turn the sentence round or make it conditional. */
  limiting: Word[];
  hasModal: boolean;
}

const known = new WeakMap<Sentence, DecisiveWords>();

/** What a statement of this sentence must not lack unnoticed. */
export function decisiveWords(sentence: Sentence): DecisiveWords {
  const found = known.get(sentence) ?? {
    limiting: sentence.words.filter(
      (word) =>
        negates(word, NEGATIVE_ADVERB) || negates(word, NEGATIVE_DETERMINER) || CONDITIONAL.test(lowerForm(word)),
    ),
    hasModal: sentence.words.some(({ token }) => token.pos?.tag === "MD"),
  };
  known.set(sentence, found);
  return found;
}
