import type { Segment, Span, Token } from "./text.ts";

/** `generator.name` of a document whose relations follow {@link RelationLabel}. */
export const GENERATOR = "elementary-assertions";

/** The format that the built-in rules write. */
export const FORMAT = "1.1.0";

/** Each points from `head` to `dep`, inside one segment. */
export type RelationLabel =
  /** predicate → itself. Exactly one for each assertion. */
  | "predicate"
  /** predicate → head of the filler, one for each conjunct. */
  | "actor"
  | "theme"
  | "recipient"
  | "attribute"
  | "modifier"
  | `prep:${string}`
  /** predicate → predicate of the other clause. */
  | "complement_clause"
  | "clause"
  | `clause:${string}`
  /** predicate → the operator's main word. */
  | "negation"
  | "modality"
  /** predicate → the controller that it took for its subject. */
  | "control_inherit_subject"
  /** head of a filler → the operator's main word. It applies wherever that filler stands. */
  | "quantifier"
  | "compare"
  | "compare_gt"
  | "compare_lt"
  /** first conjunct → each later one; predicates or heads of fillers. */
  | "coordination"
  /** a negative word that negates nothing ("not only") → itself. */
  | "non_negating";

export interface RelationEvidence {
  [key: string]: unknown;
  /** The rule that made the relation. */
  pattern?: string;
  sentence_id?: string;
  /** The lemma of a `predicate` with its particle, the modal, or the words of a quantifier or comparison. */
  value?: string;
  /** The words that state the relation, where `dep` is not all of them: a preposition, "no longer", "at least". */
  word_token_ids?: string[];
  /** The weakest arc that the relation rests on. */
  confidence?: number;
  /** Why an assertion that rests on this relation is flagged. */
  doubt?: string;
  coord_type?: string;
  coord_token_id?: string | null;
  coord_group_id?: string;
}

export type Selector =
  | { type: "TokenSelector"; token_ids: string[] }
  | { type: "TextPositionSelector"; span: Span }
  | { type: "TextQuoteSelector"; exact: string }
  | { type: "SegmentSelector"; segment_id: string };

export interface TokenReference {
  id?: string;
  i?: number;
}

export interface AnnotationSource {
  name: string;
  kind?: string;
  evidence?: RelationEvidence;
}

/**
 * A relation is an accepted `dependency` with a source named `relation-extraction`. A phrase of several words is an
 * accepted `chunk` with its `chunk_head`; from the built-in rules, a token heads at most one.
 */
export interface Annotation {
  [key: string]: unknown;
  id: string;
  kind: string;
  status: string;
  label?: string;
  anchor?: { selectors: Selector[] };
  sources?: AnnotationSource[];
  head?: TokenReference;
  dep?: TokenReference;
  is_root?: boolean;
  chunk_type?: string;
  chunk_id?: string;
}

export interface RelationsSegment extends Segment {
  index?: number;
  kind?: string;
}

export interface RelationsDocument {
  [key: string]: unknown;
  schema_version?: string;
  seed_id?: string;
  stage?: string;
  generator?: { name?: string; version?: string };
  canonical_text: string;
  index_basis?: { unit?: string };
  /** `warnings` pass on to the assertions document's diagnostics. */
  provenance?: { [key: string]: unknown; warnings?: string[] };
  segments: RelationsSegment[];
  tokens: Token[];
  annotations: Annotation[];
}
