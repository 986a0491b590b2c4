import type { Norm } from "../norms/norm.ts";
import type { CheckedText, Mark } from "./checked-text.ts";
import type { Finding } from "./finding.ts";

export const PRESETS = ["requirements", "contract"] as const;

export type Preset = (typeof PRESETS)[number];

export interface Fault {
  at: Mark;
  message: string;
  related?: Mark[];
  /** The norms that it rests on. */
  norms?: readonly Pick<Norm, "doubts">[];
}

/** One run of a rule. What it keeps of a text must be plain data, so that the document can be freed. */
export interface Run {
  read(text: CheckedText): Iterable<Fault>;
  /** After the last text. */
  end?(): Iterable<Fault>;
}

export interface Rule {
  name: string;
  /** What it finds, in one sentence. */
  description: string;
  /** Without it, the rule always runs. */
  preset?: Preset;
  severity: Finding["severity"];
  /** It looks for expressions, and the configuration may add some. */
  takesExpressions?: true;
  start(expressions: readonly string[]): Run;
}
