/** UTF-16 code units of `canonical_text`; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Segment {
  id: string;
  span: Span;
  /** Indexes into `tokens`; `end` is exclusive. */
  token_range: Span;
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
