// Print breaks words: at the end of a line ("no-⏎tice"), and after a ligature ("conﬁ rm"). Mending takes a vocabulary.
import { COORDINATORS } from "../lexicon/connectives.ts";
import { MODALS } from "../lexicon/modals.ts";
import { NEGATIVES } from "../lexicon/negatives.ts";
import type { Sentence, Word } from "../text/sentence.ts";

type Knows = (word: string) => boolean;

export const MAY_HAVE_BROKEN_WORDS = /[A-Za-z][-\u2010][ \t]*\n|[\uFB00-\uFB04] /;

const isLetters = (word: Word | undefined): word is Word => word?.kind === "word" && /^[A-Za-z]+$/.test(word.form);

/** How many words from `at` on are one. */
function lengthAt(words: readonly Word[], at: number, text: string, knows: Knows): number {
  const first = words[at];
  const isHyphenated = !first?.spaceAfter && words[at + 1]?.form === "-";
  const rest = words[at + (isHyphenated ? 2 : 1)];
  if (!isLetters(first) || !isLetters(rest) || /[a-z][A-Z]/.test(first.form.slice(-1) + rest.form[0])) return 1;
  const [start, end] = [first.form.toLowerCase(), rest.form.toLowerCase()];
  if (!isHyphenated) {
    const followsLigature = /[\uFB00-\uFB04] $/.test(text.slice(first.span.end - 1, rest.span.start));
    return followsLigature && knows(start + end) && !(start.length > 3 && knows(start) && knows(end)) ? 2 : 1;
  }
  if (!text.slice(first.span.end, rest.span.start).includes("\n")) return 1;
  // "can-⏎not" and "pre-⏎and post-" keep their words.
  if (NEGATIVES.has(end) || MODALS.has(end) || (COORDINATORS.has(end) && !knows(start + end))) return 1;
  return knows(start + end) || !knows(start) || !knows(end) ? 3 : 1;
}

export function mendBrokenWords(sentence: Sentence, text: string, knows: Knows): Sentence {
  const words: Word[] = [];
  const places: number[] = [];
  for (let at = 0; at < sentence.words.length;) {
    const parts = sentence.words.slice(at, (at += lengthAt(sentence.words, at, text, knows)));
    const [first, last] = [parts[0]!, parts.at(-1)!];
    for (const _ of parts) places.push(words.length);
    const span = { start: first.span.start, end: last.span.end };
    words.push(
      first === last
        ? first
        : { ...first, span, form: first.form + last.form, spaceAfter: last.spaceAfter, respelt: true },
    );
  }
  const moved = (index: number): number => places[index] ?? words.length;
  return {
    ...sentence,
    words,
    items: sentence.items.map((item) => ({ ...item, start: moved(item.start), end: moved(item.end) })),
  };
}
