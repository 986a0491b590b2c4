import { groupBy, takePairs } from "../document/group.ts";
import { isPunctuation, lemmaOf, squeeze, type QuotedSentence } from "../document/quotes.ts";
import { PLAIN_MODALS } from "../lexicon/modals.ts";
import { NOT } from "../lexicon/negatives.ts";
import { union, wordSet } from "../lexicon/word-set.ts";

/** Dice's coefficient of two sentences' lemmas, below which they are no versions of each other. */
const LEAST_LIKENESS = 0.5;
/** A lemma that more edited sentences hold proposes no candidates, which keeps the search linear. */
const MOST_HOLDERS = 40;
const GRAMMAR_WORDS = union(wordSet("a an the be by do to of and or"), NOT, PLAIN_MODALS);

export interface SentencePairs {
  same: [QuotedSentence, QuotedSentence][];
  edited: [QuotedSentence, QuotedSentence][];
  removed: QuotedSentence[];
  added: QuotedSentence[];
}

const sentenceKey = ({ words }: QuotedSentence): string => squeeze(words, ({ form }) => form);

const labelOf = ({ words }: QuotedSentence): string | undefined => words[0]?.label ?? undefined;

/** Finds for each sentence its version in the other text, wherever that stands. */
export function pairSentences(before: readonly QuotedSentence[], after: readonly QuotedSentence[]): SentencePairs {
  const old = new Set(before);
  const fresh = new Set(after);
  const same = [
    ...takePairs(old, fresh, (sentence) => `${labelOf(sentence)}\n${sentence.section}\n${sentenceKey(sentence)}`),
    ...takePairs(old, fresh, sentenceKey),
  ];
  const edited = [...takeAlike(old, fresh), ...takePairs(old, fresh, labelOf)];
  return { same, edited, removed: [...old], added: [...fresh] };
}

interface Profile {
  sentence: QuotedSentence;
  order: number;
  lemmas: Set<string>;
}

function toProfile(sentence: QuotedSentence, order: number): Profile {
  const lemmas = sentence.words.filter((word) => !isPunctuation(word)).map(lemmaOf);
  const content = lemmas.filter((lemma) => !GRAMMAR_WORDS.has(lemma));
  return { sentence, order, lemmas: new Set(content.length > 0 ? content : lemmas) };
}

/** The most alike first; among equals, those nearest in order. */
function takeAlike(old: Set<QuotedSentence>, fresh: Set<QuotedSentence>): [QuotedSentence, QuotedSentence][] {
  const holders = groupBy(
    [...fresh].map(toProfile).flatMap((profile) => Array.from(profile.lemmas, (lemma) => ({ lemma, profile }))),
    ({ lemma }) => lemma,
  );
  const candidates = [...old].map(toProfile).flatMap((a) => {
    const lists = Array.from(a.lemmas, (lemma) => holders.get(lemma) ?? []).filter(
      (list) => list.length <= MOST_HOLDERS,
    );
    return Array.from(new Set(lists.flat().map(({ profile }) => profile)), (b) => ({
      a,
      b,
      score: likeness(a, b),
    })).filter(({ score }) => score >= LEAST_LIKENESS);
  });
  candidates.sort((x, y) => y.score - x.score || Math.abs(x.a.order - x.b.order) - Math.abs(y.a.order - y.b.order));
  const pairs: [QuotedSentence, QuotedSentence][] = [];
  for (const { a, b } of candidates) {
    if (!old.has(a.sentence) || !fresh.delete(b.sentence)) continue;
    old.delete(a.sentence);
    pairs.push([a.sentence, b.sentence]);
  }
  return pairs;
}

function likeness(a: Profile, b: Profile): number {
  const [few, many] = a.lemmas.size < b.lemmas.size ? [a.lemmas, b.lemmas] : [b.lemmas, a.lemmas];
  let shared = 0;
  for (const lemma of few) if (many.has(lemma)) shared++;
  const label = labelOf(a.sentence);
  return (2 * shared) / (few.size + many.size) + (label !== undefined && label === labelOf(b.sentence) ? 0.25 : 0);
}
