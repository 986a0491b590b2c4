import type { Span } from "../document/text.ts";
import type { Place } from "../statements/statement.ts";

export const SEVERITIES = ["error", "warning", "off"] as const;

export type Severity = (typeof SEVERITIES)[number];

/** Some words of a document. Lines and columns count from 1, columns in UTF-16 code units. */
export interface Spot {
  doc: string;
  line: number;
  column: number;
  /** Just after the last word. */
  endLine: number;
  endColumn: number;
  span: Span;
  place: Place;
  /** The requirement id that they stand under. */
  label: string | null;
  /** The words themselves, and their sentence: each on one line and without markup. */
  words: string;
  sentence: string;
}

export interface Finding extends Spot {
  rule: string;
  severity: Exclude<Severity, "off">;
  /** What is wrong, and how to mend it. */
  message: string;
  /** The other places that it is about, such as the sentence that this one contradicts. */
  related: Spot[];
  /** It rests on a flagged norm. The message says so too. */
  flagged: boolean;
  /** Made from the rule and the wording, so it survives edits elsewhere. Findings with equal wording share it. */
  fingerprint: string;
}
