import { takePairs } from "../document/group.ts";
import { isPunctuation, lemmaOf, squeeze, type QuotedSentence } from "../document/quotes.ts";
import { takeAlike, toProfile } from "./alike.ts";

export type SentencePair = [QuotedSentence, QuotedSentence];

const sentenceKey = ({ words }: QuotedSentence): string => squeeze(words, ({ form }) => form);

const labelOf = ({ words }: QuotedSentence): string | undefined => words[0]?.label ?? undefined;

const lemmasOf = ({ words }: QuotedSentence): string[] => words.filter((word) => !isPunctuation(word)).map(lemmaOf);

/** Finds for each sentence its version in the other text, wherever that stands. */
export function pairSentences(before: readonly QuotedSentence[], after: readonly QuotedSentence[]): SentencePair[] {
  const old = new Set(before);
  const fresh = new Set(after);
  return [
    ...takePairs(old, fresh, (sentence) => `${labelOf(sentence)}\n${sentence.section}\n${sentenceKey(sentence)}`),
    ...takePairs(old, fresh, sentenceKey),
    ...takeAlike(old, fresh, (sentence) => toProfile(lemmasOf(sentence), labelOf(sentence))),
    ...takePairs(old, fresh, labelOf),
  ];
}
