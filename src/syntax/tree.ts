import type { Sentence, Word } from "../text/sentence.ts";

export const ROOT = -1;

/** A word in a Universal Dependencies tree. */
export interface TreeWord extends Word {
  lemma: string;
  upos: string;
  /** Penn Treebank tag. */
  xpos: string;
  /** Index of the governing word in the sentence, or {@link ROOT}. */
  head: number;
  /** With its subtype, as in `nsubj:pass`. */
  label: string;
  /** How likely head and label are right, from 0 to 1; 1 in a tree that was given. */
  confidence: number;
  /** How likely the word is a verb although it is not tagged as one, or the reverse; 0 in a tree that was given. */
  rivalVerb: number;
  /** How many more words are likely to hang on it. Absent from a tree that was given. */
  pull?: number | undefined;
}

/** Where a model's confidences turn into flags. They are fitted to it, and stand in its file. */
export interface Thresholds {
  /** Of each sign that a clause was misread. */
  weights: Record<string, number>;
  /** A clause is flagged if its signs weigh more. */
  risk: number;
  /** Below these confidences, a negation or a condition may belong to another verb. */
  negation: number;
  condition: number;
}

export interface ParserInfo {
  id: string;
  thresholds: Thresholds;
}

/** One root and no cycle. A list's items are conjuncts of its first item. */
export interface Tree extends Sentence<TreeWord> {
  /** The sentence was too long for the parser, and was parsed in pieces. */
  split: boolean;
  /** Absent from a tree that was given. */
  parser?: ParserInfo;
}
