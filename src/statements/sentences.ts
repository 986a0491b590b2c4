import type { AssertionsDocument } from "../document/assertions.ts";
import type { Span, Token } from "../document/text.ts";

/** A token in its sentence. Bullets, clause numbers and requirement tags are no words. */
export interface Word {
  token: Token;
  sentence: Sentence;
  /** Its place in `sentence.words`. */
  index: number;
  form: string;
  /** What stands between the word before and this one in a quote. */
  separator: "" | " " | typeof ITEM_BREAK;
  label: string | null;
}

export interface Sentence {
  words: Word[];
  section: string | null;
}

const ITEM_BREAK = " • ";
const BULLET_IN_GAP = /\n[ \t>]*(?:[-+*]|\d+[.)])[ \t]/;

/** A list is one sentence however long it is, and each of its statements quotes it. */
const LONGEST_QUOTE = 400;
const EXCERPT_REACH = 60;

export function readSentences(doc: AssertionsDocument): Sentence[] {
  const bySegment = new Map<string, Token[]>();
  for (const token of doc.tokens.toSorted((a, b) => a.span.start - b.span.start)) {
    const tokens = bySegment.get(token.segment_id);
    if (tokens) tokens.push(token);
    else bySegment.set(token.segment_id, [token]);
  }
  return Array.from(bySegment.values(), (tokens) => readSentence(tokens, doc.canonical_text)).filter(
    (sentence) => sentence.words.length > 0,
  );
}

function readSentence(tokens: Token[], text: string): Sentence {
  const sentence: Sentence = { words: [], section: textOrNull(tokens[0]?.flags?.section) };
  let label: string | null = null;
  let previous: Token | undefined;
  for (const token of tokens) {
    label = textOrNull(token.flags?.label) ?? label;
    const form = formOf(token);
    if (form === "") continue;
    if (!token.flags?.marker) {
      const separator = previous ? separatorBetween(previous, token, text) : "";
      sentence.words.push({ token, sentence, index: sentence.words.length, form, separator, label });
    }
    previous = token;
  }
  return sentence;
}

function formOf({ surface, normalized = surface }: Token): string {
  // linguistic-enricher normalizes to lower case, which a quote should not.
  const form = normalized === surface.toLowerCase() ? surface : normalized;
  return form.replaceAll(/\s+/g, " ").trim();
}

function separatorBetween(previous: Token, next: Token, text: string): Word["separator"] {
  if (previous.flags?.marker) return ITEM_BREAK;
  const gap = next.span.start - previous.span.end;
  if (gap > 2 && BULLET_IN_GAP.test(text.slice(previous.span.end, next.span.start))) return ITEM_BREAK;
  return gap <= 0 || previous.flags?.no_space_after ? "" : " ";
}

/** Flags are an open object, so another producer may have put anything there. */
export function textOrNull(value: unknown): string | null {
  return typeof value === "string" ? value : null;
}

/** Words in reading order, on one line. */
export function quote(words: readonly Word[]): string {
  let text = "";
  let previous: Word | undefined;
  for (const word of words) {
    if (previous) text += word.index === previous.index + 1 ? word.separator : " ";
    text += word.form;
    previous = word;
  }
  return text;
}

export const isQuotedInFull = ({ words }: Sentence): boolean => words.length <= LONGEST_QUOTE;

/** The sentence of a word; of a very long one, the lead-in and what is near the word. */
export function quoteAround({ sentence, index }: Word): string {
  const { words } = sentence;
  if (isQuotedInFull(sentence)) return quote(words);
  const start = index - EXCERPT_REACH;
  const end = index + EXCERPT_REACH;
  const parts =
    start > EXCERPT_REACH ? [words.slice(0, EXCERPT_REACH), words.slice(start, end)] : [words.slice(0, end)];
  return parts.map(quote).join(" … ") + (end < words.length ? " …" : "");
}

/** Keeps only the spaces between letters and digits, since markup changes where punctuation is split off. */
export function squeeze(words: readonly Word[], formOfWord: (word: Word) => string): string {
  const text = words.map((word) => (word.separator === "" ? "" : " ") + formOfWord(word)).join("");
  return text.replaceAll(/(?<![\p{L}\p{N}]) | (?![\p{L}\p{N}])/gu, "");
}

export function spanOf(words: readonly Word[]): Span {
  return { start: words[0]?.token.span.start ?? 0, end: words.at(-1)?.token.span.end ?? 0 };
}

export function inReadingOrder(words: Word[]): Word[] {
  const isOrdered = words.every((word, i) => i === 0 || word.index > (words[i - 1]?.index ?? 0));
  return isOrdered ? words : [...new Set(words)].sort((a, b) => a.index - b.index);
}

export const lowerForm = (word: Word): string => word.form.toLowerCase();

export const lemmaOf = (word: Word): string => (textOrNull(word.token.flags?.lemma) ?? word.form).toLowerCase();

export const isPunctuation = (word: Word): boolean => /^[.,;:!?"'()[\]\-–—…]+$/.test(word.form);
