// What the page's script reads. Words and marks are tuples, because a long text has hundreds of thousands.

/** The name of a colour. */
export type Kind = "actor" | "predicate" | "theme" | "role" | "condition" | "modality" | "negation" | "operator";

/** `head` is an index into the sentence, -1 at the root; `percent` is the parser's confidence, 100 if none is given. */
export type WordData = [form: string, start: number, end: number, head: number, arc: string, percent: number];

/** From the first word to the last, as indexes into the sentence. A later mark lies over an earlier one. */
export type MarkData = [first: number, last: number, kind: Kind];

export type RelationData = [label: string, word: string, rule: string];

export interface SentenceData {
  words: WordData[];
  /** The words, and why. */
  unresolved: [string, string][];
}

export interface StatementData {
  sentence: number;
  predicate: number;
  actors: string[];
  modality: string | null;
  negated: boolean;
  flagged: boolean;
  embedded: boolean;
  marks: MarkData[];
  relations: RelationData[];
}

export interface ReportData {
  sentences: SentenceData[];
  statements: StatementData[];
}
