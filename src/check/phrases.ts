// Finds expressions in a sentence, whatever its line breaks and markup.
import type { QuotedSentence, QuotedWord } from "../document/quotes.ts";
import { firstWhere } from "./checked-text.ts";

export interface Hit {
  words: QuotedWord[];
  match: RegExpExecArray;
}

/** Stands for each character of inline code, which is no prose. */
const CODE = "\ufffc";

const lines = new WeakMap<QuotedSentence, { line: string; ends: number[] }>();

function lineOf(sentence: QuotedSentence): { line: string; ends: number[] } {
  let known = lines.get(sentence);
  if (known) return known;
  known = { line: "", ends: [] };
  for (const { form, separator, token, index } of sentence.words) {
    known.line += (index > 0 ? separator : "") + (token.flags?.code ? CODE : form);
    known.ends.push(known.line.length);
  }
  lines.set(sentence, known);
  return known;
}

/** `pattern` is global. A hit has each word that the match touches. */
export function hitsOf(sentence: QuotedSentence, pattern: RegExp): Hit[] {
  const { line, ends } = lineOf(sentence);
  return Array.from(line.matchAll(pattern), (match) => {
    const first = firstWhere(ends, (end) => end > match.index);
    const last = firstWhere(ends, (end) => end >= match.index + match[0].length);
    return { words: sentence.words.slice(first, last + 1), match };
  });
}
