import type { Span, TokenFlags } from "../document/text.ts";

export type Markup = "text" | "markdown" | "mdx" | "html" | "docx" | "pdf" | "csv" | "tsv" | "xlsx" | "reqif";

export interface Word {
  span: Span;
  /** As it reads: in its own letter case, without markup, soft hyphens or curly quotes. Never empty. */
  form: string;
  /** Whether white space follows it, once markup is gone. */
  spaceAfter: boolean;
  /** A `marker` is a bullet, clause number or requirement tag (with its colon), which the parser never sees. */
  kind: "word" | "code" | "marker";
  /** Its form leaves out marks or a break that the text has: "_not_", "no-⏎tice". */
  respelt?: true | undefined;
  /** What the reader knows of the document's layout at this word. It goes into the token's flags. */
  layout?: TokenFlags;
}

/** One item of a list that completes its lead-in. */
export interface ListItem {
  /** Indexes into the sentence's words: the item's own, marker included, without its nested items. */
  start: number;
  end: number;
  /** Index of the item that it completes, or -1 for the sentence's lead-in. */
  parent: number;
  /** A further sentence between two items. It completes nothing (`parent` is -1), but later items may complete it. */
  standsAlone?: true;
  label: string | null;
}

export interface Sentence<W extends Word = Word> {
  /** At least one, in reading order. */
  words: W[];
  /** In reading order. The words before the first are the lead-in, and any after the last are the rest of the lead-in. */
  items: ListItem[];
  kind: "prose" | "heading" | "cell";
  section: string | null;
  label: string | null;
  /** What its list stands under, where that is a sentence of its own: "Banned activities". */
  under?: string | undefined;
}

export interface Prose<S = Sentence> {
  /** The canonical text, which all spans point into. */
  text: string;
  sentences: S[];
  warnings: string[];
}
