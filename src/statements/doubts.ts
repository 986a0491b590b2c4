import type { Assertion, AssertionsDocument } from "../document/assertions.ts";
import { DocumentIndex } from "../document/document-index.ts";
import { lowerForm, type QuotedSentence, type QuotedWord, spanOf, wordsIn } from "../document/quotes.ts";
import type { Stretch } from "../document/trim.ts";
import { isNegative } from "../lexicon/negatives.ts";
import type { Doubt } from "./statement.ts";

export function doubtsOf(assertion: Assertion, predicate: QuotedWord, lostNegation: QuotedWord | undefined): Doubt[] {
  const spansOf = (stretches: readonly Stretch[]) =>
    stretches.map((each) => spanOf(wordsIn(predicate.sentence, [each])));
  const doubts = (predicate.clause?.doubts ?? []).map(({ reason, message, words }) => ({
    reason,
    message,
    spans: spansOf(words),
  }));
  if (assertion.diagnostics?.predicate_quality !== "low") return doubts;
  const lost = lostNegation && spanOf([lostNegation]);
  if (lost && !doubts.some(({ spans }) => spans.some(({ start }) => start === lost.start))) {
    const message = `No place was found for "${lostNegation.form}" in this sentence, and it may apply to "${predicate.form}".`;
    doubts.push({ reason: "lost_negation", message, spans: [lost] });
  }
  if (doubts.length > 0) return doubts;
  const message = `"${predicate.form}" may have been misread. The document does not record why.`;
  return [{ reason: "unrecorded", message, spans: [spanOf([predicate])] }];
}

/** For each sentence, a negative word that no assertion accounts for. */
export function lostNegations({ coverage }: AssertionsDocument, index: DocumentIndex): Map<QuotedSentence, QuotedWord> {
  const open = (coverage?.unresolved ?? []).filter(({ reason }) => reason === "operator_scope_open");
  const words = open.flatMap(({ evidence }) => index.words(evidence.token_ids));
  return new Map(words.filter((word) => isNegative(lowerForm(word))).map((word) => [word.sentence, word]));
}
