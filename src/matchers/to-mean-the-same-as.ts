import type { AssertionsDocument } from "../document/assertions.ts";
import { isNegative } from "../lexicon/negatives.ts";
import { diffAssertions, hasChanges } from "../query/diff.ts";
import { renderDiff } from "../render/diff.ts";
import type { Verdict } from "./verdict.ts";

const countNegatives = (sentence: string | null): number =>
  (sentence?.toLowerCase().match(/[a-z']+/g) ?? []).filter((word) => isNegative(word) || word === "without").length;

export function judgeSameMeaning(received: AssertionsDocument, expected: AssertionsDocument): Verdict {
  const diff = diffAssertions(expected, received);
  const statementsDiffer = hasChanges({ ...diff, reworded: [] });
  // Equal statements prove nothing where there are none, or where a negation came or went that none of them holds.
  const negationDiffers =
    diff.reworded.reduce((sum, s) => sum + countNegatives(s.after) - countNegatives(s.before), 0) !== 0;
  const unproven = negationDiffers || (received.assertions.length === 0 && diff.reworded.length > 0);
  const pass = !statementsDiffer && !unproven;
  const message = (): string =>
    pass
      ? "Expected the texts to differ in meaning, but they have the same statements."
      : "Expected the texts to have the same statements (- expected, + received). Synonyms are not matched.\n\n" +
        [...renderDiff(statementsDiffer ? { ...diff, reworded: [] } : diff, "txt")].join("");
  return { pass, message };
}
