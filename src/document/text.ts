/** UTF-16 code units of `canonical_text`; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

export interface Segment {
  id: string;
  span: Span;
  /** Indexes into `tokens`; `end` is exclusive. */
  token_range: Span;
}

/** The ids of the first and the last token of a stretch. */
export type TokenRange = [first: string, last: string];

/** Why an assertion is flagged. */
export interface SavedDoubt {
  reason: string;
  message: string;
  words: TokenRange[];
}

/** What the rules know about the clause of a predicate. */
export interface SavedClause {
  /** All that stands in it, embedded clauses too, but not the clauses that are conjoined with it. */
  words: TokenRange[];
  /** The first of the predicates that it is conjoined with, unless that is itself. */
  joins?: string;
  /** The noun that it hangs on. */
  noun?: string;
  /** It is only what that noun is about ("no guarantee that it works"), and no relative clause. */
  content?: true;
  /** It stands where a noun would: "sharing keys is prohibited". */
  nominal?: true;
  doubts?: SavedDoubt[];
}

/** Where a reader would look for a word. A key is absent where the file has no such thing. */
export interface SavedPlace {
  clause?: string;
  page?: number;
  sheet?: string;
  row?: number;
}

/** Each counts from 1: tables through the document, rows and columns in their table. */
export interface SavedCell {
  table: number;
  row: number;
  column: number;
  /** The format marks it as a header. */
  header?: true;
}

/** A heading, paragraph, list item or footnote. A table's cell holds one or more of them. */
export interface SavedBlock {
  kind: "heading" | "paragraph" | "item" | "note";
  /** Of a heading, from 1. Absent where only its wording or its bold type tells that it is one. */
  level?: number;
  /** Of a list item, from 1. */
  depth?: number;
  /** Its number as it is shown, where its marker tokens lack it (HTML) or spell another (Markdown's "1. 1. 1."). */
  number?: string;
  /** Of an item with a task box. */
  checked?: boolean;
  /** Its run-in heading, which is its first sentence. */
  title?: string;
  cell?: SavedCell;
}

/** Open to any key. The named ones after `is_space` come from the built-in front end and from CoNLL-U. */
export interface TokenFlags {
  [key: string]: unknown;
  is_punct?: boolean;
  is_space?: boolean;
  lemma?: string;
  /** Universal part-of-speech tag. */
  upos?: string;
  /** Id of the token that governs this one; null at the root. */
  head?: string | null;
  /** Universal Dependencies label of the arc from `head`. */
  deprel?: string;
  /** How likely the arc is right, from 0 to 1. Absent for trees that were given. */
  confidence?: number;
  /** Present when the next word follows without a space, once markup is gone. */
  no_space_after?: true;
  /** A bullet, clause number or requirement tag: no part of the sentence's grammar. */
  marker?: true;
  /** Inline code. */
  code?: true;
  /** The nearest heading, on the first token of a sentence. */
  section?: string;
  /** A requirement id, on the first token of a sentence or list item. It holds until the segment's next one. */
  label?: string;
  /** On the first token of a sentence in a list that does not complete its lead-in: that lead-in. */
  lead_in?: string;
  /** Holds from this token on, until the document's next one. */
  place?: SavedPlace;
  /** On the first token of a block, which lasts until the next one. */
  block?: SavedBlock;
  /** The contents of the code blocks between this token and the next. The first token also has those before it. */
  code_blocks?: Span[];
  bold?: true;
  italic?: true;
  /** A marker that only draws the page: a rule, a table's bar, a page number, a running header. */
  decoration?: true;
  /** On each predicate. */
  clause?: SavedClause;
  /** On a word of a filler: the clauses that narrow it. */
  restrictions?: TokenRange[];
  /** On a word of a filler: what names it a second time, or follows it in brackets. */
  appositions?: TokenRange[];
  /** On the document's first token: the format that these flags follow, and the id of the parser's model. */
  made_by?: { format: string; model?: string };
}

export interface Token {
  id: string;
  i: number;
  segment_id: string;
  span: Span;
  surface: string;
  normalized?: string;
  flags?: TokenFlags;
  joiner?: Record<string, unknown>;
  pos?: { tag: string; coarse?: string };
  lexicon?: { wikipedia_title_index?: Record<string, unknown> };
}
