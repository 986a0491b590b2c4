// The words that state a duty or a prohibition. Loose wording elsewhere binds no one.
import { lowerForm, type QuotedSentence, type QuotedWord } from "../document/quotes.ts";
import { KEYWORD_ADJECTIVES, RULE_MODALS } from "../lexicon/modals.ts";
import type { Norm } from "../norms/norm.ts";
import { type CheckedText, remembered } from "./checked-text.ts";
import { type Hit, hitsOf, isQuoted } from "./phrases.ts";

export const binds = ({ force }: Norm): boolean => force !== "may" && force !== "need not";

/** "MUST be a string" and "name (string, REQUIRED)" are about a thing that their place names. An order is to its reader. */
export function lacksSubject(text: CheckedText, norm: Norm): boolean {
  if (norm.party.length > 0) return false;
  const [head, cue] = [text.headOf(norm), norm.cue[0] && text.wordsIn(norm.cue[0].span)[0]];
  if (!cue || !(RULE_MODALS.has(lowerForm(cue)) || KEYWORD_ADJECTIVES.has(lowerForm(cue)))) return false;
  const parts = text.statementsOf(norm).flatMap((each) => each.parts);
  if (KEYWORD_ADJECTIVES.has(lowerForm(cue))) return head.index < cue.index;
  return !parts.some((part) => /^(?:theme|recipient|actor)$/.test(part.role) && part.head.index < cue.index);
}

/** Its party does something, where "The key must be unique" only describes. */
export const hasActor = (norm: Norm): boolean =>
  norm.party.length > 0 &&
  !/^(?:be|have|contain|include|consist|equal|match|exceed|appear|suffice)$/.test(norm.action.lemma);

export function wordsOfNorm(text: CheckedText, norm: Norm): QuotedWord[] {
  const quotes = [norm.action, ...norm.party, ...norm.conditions, ...norm.exceptions, ...norm.times];
  const parts = text.statementsOf(norm).at(-1)?.parts ?? [];
  return [
    ...quotes.flatMap(({ span }) => text.wordsIn(span)),
    ...parts.flatMap(({ words, restriction, apposition }) => [...words, ...restriction, ...apposition]),
  ];
}

/** Of the norms that share a word, one that is not flagged. */
export const dutiesByWord = remembered((text: CheckedText) => {
  const duties = new Map<QuotedWord, Norm>();
  for (const norm of text.norms.filter(binds))
    for (const word of wordsOfNorm(text, norm)) if (duties.get(word)?.flagged !== false) duties.set(word, norm);
  return duties;
});

const bindingSentences = remembered(
  (text: CheckedText): ReadonlySet<QuotedSentence> =>
    new Set(text.norms.filter(binds).map((norm) => text.headOf(norm).sentence)),
);

/** The last words of a list belong to the duty before them, wherever the tree has put them. */
const REACH_OF_A_TAIL = 3;

export function* hitsInDuties(text: CheckedText, pattern: RegExp): Iterable<Hit & { norm: Norm }> {
  const duties = dutiesByWord(text);
  for (const sentence of bindingSentences(text)) {
    for (const hit of hitsOf(sentence, pattern)) {
      const { index } = hit.words[0]!;
      const endsSentence = /^[.;)]*$/.test(hit.after);
      const before = endsSentence ? sentence.words.slice(Math.max(0, index - REACH_OF_A_TAIL), index) : [];
      const norm = [...hit.words, ...before].map((word) => duties.get(word)).find(Boolean);
      if (norm && !isQuoted(hit)) yield { ...hit, norm };
    }
  }
}
