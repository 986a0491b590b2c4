import type { AssertionsDocument, UnresolvedReason } from "../../document/assertions.ts";
import type { DocumentIndex } from "../../document/document-index.ts";
import { inReadingOrder, type QuotedSentence, type QuotedWord } from "../../document/quotes.ts";

const REASONS: Record<UnresolvedReason, string> = {
  missing_relation: "no statement uses it",
  projection_failed: "what it does in the sentence is unclear",
  predicate_invalid: "it may be no verb",
  operator_scope_open: "what it denies or limits is unclear",
  coord_type_missing: "whether “and” or “or” joins it is unknown",
};

export interface Gap {
  words: QuotedWord[];
  reason: string;
}

export interface Coverage {
  gaps: Gap[];
  phrases: number;
  covered: number;
}

/** What the statements use of the text, and what they leave. Headings state nothing, so they do not count. */
export function coverageOf(
  { coverage }: AssertionsDocument,
  index: DocumentIndex,
  captions: ReadonlySet<QuotedSentence>,
): Coverage {
  const counts = (word: QuotedWord | undefined): boolean => word !== undefined && !captions.has(word.sentence);
  const count = (ids: string[]): number => ids.filter((id) => counts(index.phrase(id)?.head)).length;
  const gaps = coverage.unresolved.map(({ mention_id, evidence, reason }) => ({
    words: inReadingOrder([...(index.phrase(mention_id)?.words ?? []), ...index.words(evidence.token_ids)]),
    reason: REASONS[reason],
  }));
  return {
    gaps: gaps.filter(({ words }) => counts(words[0])),
    phrases: count(coverage.primary_mention_ids),
    covered: count(coverage.covered_primary_mention_ids),
  };
}
