import { type Assertion, isLink, type Operator, type Role, rolesOf } from "../document/assertions.ts";
import type { DocumentIndex, Phrase } from "../document/document-index.ts";
import { lowerForm, type QuotedSentence, type QuotedWord, reachOf, wordsIn } from "../document/quotes.ts";
import { NEGATIVE_DETERMINERS, NEGATIVE_PRONOUNS, VERB_NEGATORS } from "../lexicon/negatives.ts";
import { union } from "../lexicon/word-set.ts";

const NEGATIVE_OPENERS = union(NEGATIVE_DETERMINERS, NEGATIVE_PRONOUNS);
const CONDITIONAL = /^(if|unless|until|except)$/;
const NEGATES_NOTHING = /^(only|more|less|fewer|later|earlier)$/;

function negates(word: QuotedWord, negatives: ReadonlySet<string>): boolean {
  const { words } = word.sentence;
  const next = words[word.index + 1];
  // linguistic-enricher splits "doesn’t" in three.
  const form = word.form === "t" && /^['’]$/.test(words[word.index - 1]?.form ?? "") ? "n't" : lowerForm(word);
  return negatives.has(form.replace("’", "'")) && !(next && NEGATES_NOTHING.test(lowerForm(next)));
}

const isNegativeAdverb = ({ words: [word, ...rest] }: Phrase): boolean =>
  word !== undefined && rest.length === 0 && negates(word, VERB_NEGATORS);

/**
 * The words that negate an assertion. Version 1 has no operator for most: it leaves "not" as a modifier, and "no" in
 * or before its phrase.
 */
function negationWords(assertion: Assertion, index: DocumentIndex): QuotedWord[] {
  const stated = index.words(assertion.operators.flatMap((op) => (op.kind === "negation" ? [op.token_id] : [])));
  const adverbs = rolesOf(assertion)
    .flatMap((role) => index.phrases(role.mention_ids))
    .filter(isNegativeAdverb);
  const determiners = assertion.arguments
    .flatMap((role) => index.phrases(role.mention_ids))
    .flatMap(({ words: [first] }) => (first ? [first, first.sentence.words[first.index - 1]] : []))
    .filter((word): word is QuotedWord => word !== undefined && negates(word, NEGATIVE_OPENERS));
  return [...new Set([...stated, ...adverbs.map((phrase) => phrase.head), ...determiners])];
}

interface DecisiveWords {
  /** Those that turn the sentence round or make it conditional. */
  limiting: QuotedWord[];
  modals: QuotedWord[];
}

const known = new WeakMap<QuotedSentence, DecisiveWords>();

/** What a statement of this sentence must not lack unnoticed. */
function decisiveWords(sentence: QuotedSentence): DecisiveWords {
  const found = known.get(sentence) ?? {
    limiting: sentence.words.filter(
      (word) => negates(word, VERB_NEGATORS) || negates(word, NEGATIVE_OPENERS) || CONDITIONAL.test(lowerForm(word)),
    ),
    modals: sentence.words.filter(({ token }) => token.pos?.tag === "MD"),
  };
  known.set(sentence, found);
  return found;
}

/** Other producers drop a "not", an "unless" or a modal without a flag. */
function missingWords(assertion: Assertion, predicate: QuotedWord, index: DocumentIndex): QuotedWord[] {
  const { sentence } = predicate;
  const { limiting, modals } = decisiveWords(sentence);
  const shown = new Set(negationWords(assertion, index));
  for (const { role, mention_ids } of rolesOf(assertion)) {
    for (const { head, words } of index.phrases(mention_ids))
      for (const word of isLink(role) ? wordsIn(sentence, [reachOf(head, predicate)]) : words) shown.add(word);
  }
  const hasModal = assertion.operators.some(({ kind, value }) => kind === "modality" && value);
  return [...limiting.filter((word) => !shown.has(word)), ...(hasModal ? [] : modals)];
}

/** With an operator for each word that negates it, and a doubt where it lacks a decisive word of its sentence. */
export function adaptForeign(assertion: Assertion, index: DocumentIndex): Assertion {
  const predicate = index.phrase(assertion.predicate.mention_id)?.head;
  const [missing] = predicate ? missingWords(assertion, predicate, index) : [];
  if (missing) {
    const message = `The sentence has the word "${missing.form}", which this statement lacks.`;
    predicate?.clause?.doubts.push({ reason: "lost_word", message, words: [[missing.index, missing.index]] });
  }
  const withoutNegation = (role: Role): Role => {
    const isKept = (id: string): boolean => isLink(role.role) || !index.phrases([id]).some(isNegativeAdverb);
    return { ...role, mention_ids: role.mention_ids.filter(isKept) };
  };
  const negations = negationWords(assertion, index).map(({ token }): Operator => ({
    kind: "negation",
    token_id: token.id,
  }));
  return {
    ...assertion,
    arguments: assertion.arguments.map(withoutNegation),
    modifiers: assertion.modifiers.map(withoutNegation),
    operators: [...assertion.operators, ...negations],
  };
}
