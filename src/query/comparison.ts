import type { AssertionsDocument } from "../document/assertions.ts";
import { toRegister } from "../norms/register.ts";
import { alignDocuments, diffStatements, type StatementDiff } from "./diff.ts";
import { type Edit, toEdit } from "./edits.ts";
import { runsOf } from "./marks.ts";
import { findNormChanges, type NormChange } from "./norm-changes.ts";

export interface Comparison extends StatementDiff {
  /** By party, the gravest first. */
  norms: NormChange[];
  /** Every change of the text, once, in reading order. Empty only if all the other lists are. */
  edits: Edit[];
}

/** All that differs between two versions of a text, in whatever formats they came. */
export function compareDocuments(before: AssertionsDocument, after: AssertionsDocument): Comparison {
  const alignment = alignDocuments(before, after);
  const { older, newer, changes } = alignment;
  const runs = changes.map(runsOf);
  const norms = { before: toRegister(before, older).norms, after: toRegister(after, newer).norms };
  return {
    ...diffStatements(alignment),
    norms: findNormChanges(norms, alignment, runs),
    edits: changes.map((change, at) => toEdit(change, runs[at]!, changes[at - 1])),
  };
}
