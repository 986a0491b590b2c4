import type { Span } from "../document/text.ts";
import type { Place, Statement } from "../statements/statement.ts";

export const FORCES = ["must", "must not", "should", "should not", "may", "need not"] as const;

export type Force = (typeof FORCES)[number];

export interface Quote {
  /** On one line, and without markup. */
  text: string;
  span: Span;
}

export interface Party extends Quote {
  /** To group by: the same for "The Vendor", "vendors", and a name that the text defines as "Vendor". */
  name: string;
}

/** Its text reads after the force ("share passwords"), and so may leave out words of its span. */
export interface Action extends Quote {
  head: Span;
  lemma: string;
}

export interface Time extends Quote {
  /** In ISO 8601, if it holds a length: `P30D`. */
  duration?: string;
  /** Beside a duration: whether it counts only working days. */
  businessDays?: boolean;
}

/** One line of an obligations register. */
export interface Norm extends Pick<
  Statement,
  "id" | "doc" | "line" | "column" | "section" | "label" | "place" | "flagged" | "doubts" | "sentence"
> {
  /** One for each conjunct; none if the sentence does not say. */
  party: Party[];
  force: Force;
  action: Action;
  /** An "only" narrows it. That word stays in the party, the action or a limit. */
  exclusive: boolean;
  conditions: Quote[];
  exceptions: Quote[];
  times: Time[];
  /** The ids of the norms that "or" joins it to, where doing one of them is enough. */
  alternatives: string[];
  /** The words that state the force. */
  cue: Quote[];
  /** The cue is in capitals, as RFC 8174 asks of a normative word. */
  keyword: boolean;
  /** The ids of the statements that it rests on. */
  statements: string[];
}

/** A sentence that may bind, and that gave no norm. */
export interface NotUnderstood {
  doc: string;
  line: number;
  place: Place;
  sentence: string;
  /** The words that may bind. */
  cue: Quote[];
}

export const isProhibition = (force: Force): boolean => force === "must not" || force === "should not";
