import type { AssertionsDocument } from "./assertions.ts";
import type { SavedPlace, Span, Token } from "./text.ts";
import { isPunctuationForm, type Stretch } from "./trim.ts";

/** A token in its sentence. Bullets, clause numbers and requirement tags are no words. */
export interface QuotedWord {
  token: Token;
  sentence: QuotedSentence;
  /** Its place in `sentence.words`. */
  index: number;
  form: string;
  /** What stands between the word before and this one in a quote. */
  separator: "" | " " | typeof ITEM_BREAK;
  label: string | null;
  place: SavedPlace;
  /** If it is a predicate. */
  clause: QuotedClause | undefined;
  /** The clauses that narrow it, and what names it a second time. */
  restrictions: readonly Stretch[];
  appositions: readonly Stretch[];
}

/** A {@link SavedClause}, with words in place of ids. */
export interface QuotedClause {
  words: readonly Stretch[];
  /** The first of the predicates that it is conjoined with; else itself. */
  first: QuotedWord;
  noun: QuotedWord | undefined;
  content: boolean;
  nominal: boolean;
  doubts: { reason: string; message: string; words: readonly Stretch[] }[];
}

export interface QuotedSentence {
  words: QuotedWord[];
  section: string | null;
  /** What its list stands under, where that is a sentence of its own. */
  leadIn: string | null;
  /** It starts with a bullet or a number. */
  opensItem: boolean;
}

const NONE: readonly Stretch[] = [];

const ITEM_BREAK = " • ";

/** The word is the first of an item, in a list that is one sentence. */
export const opensItem = ({ separator }: QuotedWord): boolean => separator === ITEM_BREAK;

const BULLET_IN_GAP = /\n[ \t>]*(?:[-+*]|\d+[.)])[ \t]/;

/** A list is one sentence however long it is, and each of its statements quotes it. */
const LONGEST_QUOTE = 400;
const EXCERPT_REACH = 60;

export function readSentences(doc: AssertionsDocument): QuotedSentence[] {
  const bySegment = new Map<string, Token[]>();
  for (const token of doc.tokens.toSorted((a, b) => a.span.start - b.span.start)) {
    const tokens = bySegment.get(token.segment_id);
    if (tokens) tokens.push(token);
    else bySegment.set(token.segment_id, [token]);
  }
  const cursor = { place: {} };
  return Array.from(bySegment.values(), (tokens) => readSentence(tokens, doc.canonical_text, cursor)).filter(
    (sentence) => sentence.words.length > 0,
  );
}

function readSentence(tokens: Token[], text: string, cursor: { place: SavedPlace }): QuotedSentence {
  const { section, lead_in, marker, block } = tokens[0]?.flags ?? {};
  const sentence: QuotedSentence = {
    words: [],
    section: textOrNull(section),
    leadIn: textOrNull(lead_in),
    opensItem: marker === true || block?.kind === "item",
  };
  let label: string | null = null;
  let previous: Token | undefined;
  for (const token of tokens) {
    label = textOrNull(token.flags?.label) ?? label;
    if (typeof token.flags?.place === "object") cursor.place = token.flags.place ?? {};
    const form = formOf(token);
    if (form === "") continue;
    if (!token.flags?.marker) {
      const separator = previous ? separatorBetween(previous, token, text) : "";
      sentence.words.push({
        token,
        sentence,
        index: sentence.words.length,
        form,
        separator,
        label,
        place: cursor.place,
        clause: undefined,
        restrictions: NONE,
        appositions: NONE,
      });
    }
    if (!token.flags?.decoration) previous = token;
  }
  return sentence;
}

function formOf({ surface, normalized = surface }: Token): string {
  // linguistic-enricher normalizes to lower case, which a quote should not.
  const form = normalized === surface.toLowerCase() ? surface : normalized;
  return form.replaceAll(/\s+/g, " ").trim();
}

function separatorBetween(previous: Token, next: Token, text: string): QuotedWord["separator"] {
  if (previous.flags?.marker || next.flags?.block?.kind === "item") return ITEM_BREAK;
  const gap = next.span.start - previous.span.end;
  if (gap > 2 && BULLET_IN_GAP.test(text.slice(previous.span.end, next.span.start))) return ITEM_BREAK;
  return gap <= 0 || previous.flags?.no_space_after ? "" : " ";
}

/** Flags are an open object, so another producer may have put anything there. */
export function textOrNull(value: unknown): string | null {
  return typeof value === "string" ? value : null;
}

/** Words in reading order, on one line. */
export function quote(words: readonly QuotedWord[]): string {
  let text = "";
  let previous: QuotedWord | undefined;
  for (const word of words) {
    if (previous) text += word.index === previous.index + 1 ? word.separator : " ";
    text += word.form;
    previous = word;
  }
  return text;
}

export const isQuotedInFull = ({ words }: QuotedSentence): boolean => words.length <= LONGEST_QUOTE;

/** The sentence of a word; of a very long one, the lead-in and what is near the word. */
export function quoteAround({ sentence, index }: QuotedWord): string {
  const { words } = sentence;
  if (isQuotedInFull(sentence)) return quote(words);
  const start = index - EXCERPT_REACH;
  const end = index + EXCERPT_REACH;
  const parts =
    start > EXCERPT_REACH ? [words.slice(0, EXCERPT_REACH), words.slice(start, end)] : [words.slice(0, end)];
  return parts.map(quote).join(" … ") + (end < words.length ? " …" : "");
}

/** Keeps only the spaces between letters and digits, since markup changes where punctuation is split off. */
export function squeeze(words: readonly QuotedWord[], formOfWord: (word: QuotedWord) => string): string {
  const text = words.map((word) => (word.separator === "" ? "" : " ") + formOfWord(word)).join("");
  return text.replaceAll(/(?<![\p{L}\p{N}]) | (?![\p{L}\p{N}])/gu, "");
}

export function spanOf(words: readonly QuotedWord[]): Span {
  return { start: words[0]?.token.span.start ?? 0, end: words.at(-1)?.token.span.end ?? 0 };
}

export function inReadingOrder(words: QuotedWord[]): QuotedWord[] {
  const isOrdered = words.every((word, i) => i === 0 || word.index > (words[i - 1]?.index ?? 0));
  return isOrdered ? words : [...new Set(words)].sort((a, b) => a.index - b.index);
}

export const lowerForm = (word: QuotedWord): string => word.form.toLowerCase();

export const lemmaOf = (word: QuotedWord): string => (textOrNull(word.token.flags?.lemma) ?? word.form).toLowerCase();

export const isPunctuation = (word: QuotedWord): boolean => isPunctuationForm(word.form);

export const wordsIn = ({ words }: QuotedSentence, stretches: readonly Stretch[]): QuotedWord[] =>
  stretches.flatMap(([first, last]) => words.slice(first, last + 1));

/** From the first to the last word of a clause, on its side of the predicate that holds it. */
export function reachOf(predicate: QuotedWord, holder: QuotedWord): Stretch {
  const reach: Stretch = [predicate.index, predicate.index];
  const isAfter = predicate.index > holder.index;
  for (const [first, last] of predicate.clause?.words ?? []) {
    if (isAfter ? last <= holder.index : first >= holder.index) continue;
    reach[0] = Math.min(reach[0], isAfter ? Math.max(first, holder.index + 1) : first);
    reach[1] = Math.max(reach[1], isAfter ? last : Math.min(last, holder.index - 1));
  }
  return reach;
}
