import type { SavedCell, SavedPlace } from "../../document/text.ts";
import { readableForm } from "../characters.ts";
import type { Sentence, Word } from "../sentence.ts";

/** One way to read a list marker: "(i)" is the ninth letter or the first roman number. */
export interface Numbering {
  /** Equal for the items of one list. */
  style: string;
  /** From 1; NaN for a bullet. */
  value: number;
}

/** A paragraph, list item, heading or table cell. */
export interface Block {
  kind: Sentence["kind"];
  /** At least one; markers come first. */
  words: Word[];
  indent: number;
  /** Empty unless the block is a list item. */
  numberings: Numbering[];
  label: string | null;
  /** Code follows it, so its colon introduces no list. */
  introducesCode?: true;
  /** Of a heading: its level, or 0 where that is not known. */
  heading?: number;
  /** Its run-in heading. */
  title?: string;
  /** The number that it is shown with, where its words do not have it. */
  number?: string;
  cell?: SavedCell;
  place?: Pick<SavedPlace, "sheet" | "row">;
  /** A footnote. */
  isNote?: true;
}

/** A sentence of a block, or the part of one that a list item holds. */
export interface Piece extends Pick<Sentence, "words" | "kind" | "label" | "section" | "under"> {
  /** The piece that it completes. */
  leadIn: Piece | null;
  /** A lead-in whose condition reaches as far as this piece. */
  governedBy?: Piece;
}

export const BARE_ITEM: Numbering = { style: "bare", value: NaN };

export function markerWord(text: string, start: number, end: number): Word {
  return { span: { start, end }, form: readableForm(text.slice(start, end)), spaceAfter: true, kind: "marker" };
}

export const isContent = (word: Word): boolean => word.kind !== "marker";

/** The words without markers, in lower case. Code is never mistaken for a word of the grammar. */
export function lowerForms(words: Word[]): string[] {
  return words.filter(isContent).map((word) => (word.kind === "code" ? "`code`" : word.form.toLowerCase()));
}

/** The first word that is no marker, or "" if it is code. */
export function firstForm(words: Word[]): string {
  const first = words.find(isContent);
  return first?.kind === "word" ? first.form : "";
}

export function spell(words: Word[]): string {
  return words
    .map((word) => (word.spaceAfter ? `${word.form} ` : word.form))
    .join("")
    .trimEnd();
}

/** One marker in place of several words. */
export function fuse(words: Word[]): Word {
  const span = { start: words[0]!.span.start, end: words.at(-1)!.span.end };
  return { span, form: spell(words), spaceAfter: words.at(-1)!.spaceAfter, kind: "marker" };
}
