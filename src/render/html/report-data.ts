// What the page's script reads. Words and marks are tuples, because a long text has hundreds of thousands.

export const VIEWS = ["register", "findings", "not-understood", "statements"] as const;

export type View = (typeof VIEWS)[number];

/** The party of a norm whose sentence names none. */
export const NO_PARTY = "No party named";

/** The name of a colour. `doubt` is an underline, and lies over any other. */
export type Kind =
  | "party"
  | "force"
  | "action"
  | "condition"
  | "exception"
  | "time"
  | "actor"
  | "predicate"
  | "theme"
  | "role"
  | "modality"
  | "negation"
  | "operator"
  | "fault"
  | "doubt";

/**
 * `at` is its offset in the sentence as the page shows it. `head` is an index into the sentence, -1 at the root.
 * `percent` is the parser's confidence, 100 if none is given.
 */
export type WordData = [form: string, at: number, head: number, arc: string, percent: number];

/** From the first word to the last, as indexes into the sentence. A later mark lies over an earlier one. */
export type MarkData = [sentence: number, first: number, last: number, kind: Kind];

export type RelationData = [label: string, word: string, rule: string];

export interface SentenceData {
  words: WordData[];
  /** The headings that it stands under, as an index into `outlines`. */
  outline: number;
  /** The words that no statement uses, and why. */
  unused: [string, string][];
  /** If it is only a requirement's id or a clause's run-in heading: the sentence that it introduces. */
  introduces?: number;
}

/** One row of a list. */
export interface ItemData {
  /** For the address. */
  id: string;
  sentence: number;
  /** The index of its main word. */
  word: number;
  marks: MarkData[];
  /** By the name of a filter, the values that let it through. */
  facets: Record<string, string[]>;
  /** Its line of CSV. */
  csv: string;
  /** The ids of the statements that it rests on. */
  statements?: string[];
  /** The other places that it is about. */
  related?: [place: string, sentence: number][];
  relations?: RelationData[];
}

export interface ListData {
  csvHeader: string;
  items: ItemData[];
}

export interface ReportData {
  sentences: SentenceData[];
  outlines: string[];
  lists: Record<View, ListData>;
}
