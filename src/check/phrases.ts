// Finds expressions in a sentence, whatever its line breaks and markup.
import type { QuotedSentence, QuotedWord } from "../document/quotes.ts";
import { remembered } from "./checked-text.ts";
import { firstWhere } from "./search.ts";

export interface Hit {
  /** Each word that the match touches. */
  words: QuotedWord[];
  match: RegExpExecArray;
  /** What stands near it in its sentence. */
  before: string;
  after: string;
}

const NEAR = 120;

/** Stands for inline code, which is no prose. */
const CODE = "\ufffc";

const lineOf = remembered((sentence: QuotedSentence) => {
  let line = "";
  const ends = sentence.words.map(({ form, separator, token, index }) => {
    line += (index > 0 ? separator : "") + (token.flags?.code ? CODE : form);
    return line.length;
  });
  return { line, ends };
});

function wordsAt(sentence: QuotedSentence, start: number, end: number): QuotedWord[] {
  const { ends } = lineOf(sentence);
  return sentence.words.slice(
    firstWhere(ends, (each) => each > start),
    firstWhere(ends, (each) => each >= end) + 1,
  );
}

/** `start` and `end` count in the hit's match. */
export const wordsWithin = ({ words, match }: Hit, start: number, end: number): QuotedWord[] =>
  wordsAt(words[0]!.sentence, match.index + start, match.index + end);

/** `pattern` is global. */
export function hitsOf(sentence: QuotedSentence, pattern: RegExp): Hit[] {
  const { line } = lineOf(sentence);
  return Array.from(line.matchAll(pattern), (match) => {
    const [start, end] = [match.index, match.index + match[0].length];

    return {
      words: wordsAt(sentence, start, end),
      match,
      before: line.slice(Math.max(0, start - NEAR), start),
      after: line.slice(end, end + NEAR),
    };
  });
}

const sourceOf = (expression: string): string =>
  expression
    .trim()
    .split(/[\s-]+/)
    .map((word) => word.replaceAll(/[\\^$.*+?()[\]{}|/]/g, "\\$&"))
    .join(",?[ -]");

/** Matches whole words in any letter case, with spaces or hyphens between them. `sources` are patterns, and go first. */
export function patternOf(expressions: Iterable<string>, ...sources: string[]): RegExp {
  const all = [...sources, ...[...expressions].toSorted((a, b) => b.length - a.length).map(sourceOf)];
  return new RegExp(`(?<![\\p{L}\\p{N}_-]|(?:^| )/)(?:${all.join("|") || "(?!)"})(?![\\p{L}\\p{N}_]|-\\p{L})`, "giu");
}

/** The text speaks of the words, and does not use them. */
export const isQuoted = ({ before, after }: Hit): boolean => /["'“‘]$/.test(before) && /^[.,]?["'”’]/.test(after);
