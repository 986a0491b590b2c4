import type { Segment, Span, Token } from "./text.ts";

/** What the compiler makes of a text. `schema/` holds the same shape as a JSON Schema. */
export interface AssertionsDocument {
  seed_id: string;
  stage: "elementary_assertions";
  index_basis: { text_field: "canonical_text"; span_unit: "utf16_code_units" };
  canonical_text: string;
  segments: Segment[];
  tokens: Token[];
  mentions: Mention[];
  assertions: Assertion[];
  relation_projection: RelationProjection;
  accepted_annotations: AnnotationSummary[];
  wiki_title_evidence: TitleEvidence;
  diagnostics: Diagnostics;
  coverage: Coverage;
  sources: Sources;
  schema_version?: string;
}

/** A word or phrase of the text. Mentions may overlap, nest and have gaps. */
export interface Mention {
  id: string;
  kind: "token" | "mwe" | "chunk";
  priority: number;
  token_ids: string[];
  head_token_id: string;
  span: Span;
  segment_id: string;
  is_primary: boolean;
  provenance?: MentionProvenance;
}

export interface MentionProvenance {
  source_annotation_id?: string;
  source_kind?: "mwe_materialized" | "token_fallback" | "mwe_alternative" | "chunk_accepted" | "token_shadow";
  head_strategy?: "explicit" | "chunk_head" | "dependency_head" | "pos_fallback" | "unresolved";
  lexicon_source?: "wikipedia-title-index";
  lexicon_evidence?: Record<string, unknown>;
}

export interface Assertion {
  id: string;
  segment_id: string;
  /** `lemma` is present exactly when the assertion comes from the built-in rules. */
  predicate: { mention_id: string; head_token_id: string; lemma?: string };
  arguments: Role[];
  modifiers: Role[];
  operators: Operator[];
  evidence: AssertionEvidence;
  diagnostics?: AssertionDiagnostics;
}

/** A link to another assertion holds that assertion's predicate mention. */
export interface Role {
  role: string;
  mention_ids: string[];
  evidence: { relation_ids: string[]; token_ids: string[] };
}

export type OperatorKind =
  | "modality"
  | "negation"
  | "quantifier"
  | "compare"
  | "compare_gt"
  | "compare_lt"
  | "coordination_group"
  | "control_inherit_subject"
  | "control_propagation";

/**
 * In an assertion from the built-in rules, `token_id` is the operator's main word, and `evidence` has:
 *
 * - an edge labelled with the relation, from what the operator applies to (the predicate, or the head of a filler) to
 *   its main word. A `coordination_group` has `coordination` edges from the first member to later ones: for a group
 *   of fillers all of them, for a group of predicates one that starts or ends at the assertion's own;
 * - an edge labelled {@link OPERATOR_WORD} from the main word to each of its other words ("no longer", "at least").
 */
export interface Operator {
  kind: OperatorKind;
  value?: string;
  token_id?: string;
  group_id?: string;
  evidence?: Edge[];
}

export const OPERATOR_WORD = "operator_word";

export interface Edge {
  annotation_id: string;
  /** The head. */
  from_token_id: string;
  /** The dependent. */
  to_token_id: string;
  label: string;
}

export interface AssertionEvidence {
  relation_evidence: Edge[];
  token_ids: string[];
  wiki_signals?: { mention_evidence: MentionEvidence[] };
}

export interface MentionEvidence {
  mention_id: string;
  token_ids: string[];
  evidence: Record<string, unknown>;
}

export type PredicateClass = "lexical_verb" | "copula" | "auxiliary" | "preposition" | "nominal_head";

export interface AssertionDiagnostics {
  /** `low` flags an assertion that a reviewer should check against the text. */
  predicate_quality?: "ok" | "low";
  predicate_class?: PredicateClass;
  structural_fragment?: boolean;
  slot_projection_choice?: { candidate_count: number; chosen_mention_id: string };
  suppression_eligibility?: SuppressionEligibility;
  suppressed_by?: SuppressedBy;
}

export interface SuppressionEligibility {
  eligible: boolean;
  failure_reason: "no_host" | "no_containment" | "has_core_slots" | null;
  candidate_class: "preposition" | "nominal_head" | "auxiliary";
  segment_id: string;
  assertion_id: string;
  chosen_host_assertion_id: string | null;
  chosen_host_predicate: string | null;
  chosen_host_predicate_class: string | null;
  source_non_operator_token_ids: string[];
  chosen_host_token_ids: string[];
  missing_in_host_token_ids: string[];
}

export type CarrierReason =
  | "role_carrier_suppressed"
  | "role_carrier_suppressed_v2_nominal"
  | "copula_bucket_sink_suppressed";

export interface SuppressedBy {
  kind: "predicate_redirect";
  target_assertion_id: string;
  reason: "predicate_upgraded_to_lexical" | "modality_moved_to_lexical" | CarrierReason;
  evidence?: { upstream_relation_ids?: string[]; token_ids?: string[] };
}

/** Only documents saved by version 1 have these. */
export interface SuppressedAssertion {
  id: string;
  segment_id: string;
  predicate: { mention_id: string; head_token_id: string };
  diagnostics: { suppressed_by: SuppressedBy; predicate_quality?: "ok" | "low" };
  suppressed_assertion_id?: string;
  host_assertion_id?: string;
  reason?: CarrierReason;
  predicate_class?: PredicateClass;
  transferred_buckets?: string[];
  transferred_mention_ids?: string[];
  evidence?: { token_ids?: string[] };
}

interface RelationRow {
  relation_id: string;
  label: string;
  segment_id: string;
  head_token_id: string;
  dep_token_id: string;
}

export interface ListedRelation extends RelationRow {
  head_primary_mention_id: string | null;
  dep_primary_mention_id: string | null;
  head_mention_ids: string[];
  dep_mention_ids: string[];
}

export interface ProjectedRelation extends RelationRow {
  head_mention_id: string;
  dep_mention_id: string;
}

export interface DroppedRelation extends RelationRow {
  reason: string;
  head_primary_mention_id: string | null;
  dep_primary_mention_id: string | null;
}

export interface RelationProjection {
  all_relations: ListedRelation[];
  projected_relations: ProjectedRelation[];
  dropped_relations: DroppedRelation[];
}

export interface AnnotationSummary {
  id: string;
  kind: string;
  status: string;
  label?: string;
  token_ids: string[];
  span?: Span;
  source_names: string[];
}

export interface TitleEvidence {
  normalization: {
    unicode_form: string;
    punctuation_map: Record<string, unknown>;
    whitespace: string;
    casefold: string;
  };
  mention_matches: {
    mention_id: string;
    normalized_surface: string;
    exact_titles: string[];
    prefix_titles: string[];
  }[];
  assertion_predicate_matches: {
    assertion_id: string;
    predicate_mention_id: string;
    exact_titles: string[];
    prefix_titles: string[];
  }[];
}

export interface Diagnostics {
  token_wiki_signal_count: number;
  mentions_with_lexicon_evidence: number;
  assertions_with_wiki_signals: number;
  projected_relation_count: number;
  dropped_relation_count: number;
  subject_role_gaps: SubjectGap[];
  warnings: string[];
  fragmentation?: Fragmentation;
  gap_signals?: { coordination_type_missing: boolean; comparative_gap: boolean; quantifier_scope_gap: boolean };
  coordination_groups?: CoordinationGroup[];
  suppressed_assertions?: SuppressedAssertion[];
}

export interface SubjectGap {
  segment_id: string;
  assertion_id: string;
  predicate_mention_id: string;
  predicate_head_token_id: string;
  reason: "missing_subject_role";
  evidence: { token_ids: string[]; upstream_relation_ids: string[] };
}

export interface Fragmentation {
  structural_fragment_count: number;
  predicate_noise_index: number;
  per_segment: {
    segment_id: string;
    predicate_assertion_count: number;
    lexical_verb_count: number;
    tolerated_auxiliary_count: number;
    structural_fragment_count: number;
    clause_fragmentation_warning: boolean;
  }[];
}

export interface CoordinationGroup {
  id: string;
  type?: string | null;
  member_assertion_ids: string[];
}

/** Accounts for every primary mention with a content word as its head: used by an assertion, or unresolved. */
export interface Coverage {
  primary_mention_ids: string[];
  covered_primary_mention_ids: string[];
  uncovered_primary_mention_ids: string[];
  unresolved: Unresolved[];
}

export type UnresolvedReason =
  | "missing_relation"
  | "projection_failed"
  | "predicate_invalid"
  | "operator_scope_open"
  | "coord_type_missing";

export interface Unresolved {
  kind: "unresolved_attachment" | "unresolved_head";
  segment_id: string;
  mention_id: string;
  mention_ids?: string[];
  reason: UnresolvedReason;
  evidence: { token_ids: string[]; upstream_relation_ids?: string[]; span?: Span };
}

export interface Sources {
  inputs: SourceInput[];
  pipeline: {
    target: string;
    relations_extracted_digest: string;
    token_count: number;
    annotation_count: number;
    wikipedia_title_index_configured: boolean;
  };
}

export interface SourceInput {
  artifact:
    | "seed.txt"
    | "seed.text.in_memory"
    | "relations_extracted.in_memory"
    | "seed.relations.yaml"
    | "seed.mwe.materialized.yaml"
    | "seed.chunks.yaml"
    | "seed.heads.yaml"
    | "seed.tokens.yaml"
    | "seed.pos.yaml";
  /** SHA-256, in lower-case hex. */
  digest: string;
  /** Kind `file` requires `path` and `mtime_ms`. */
  origin?: { kind: "in_memory" | "file"; path?: string; mtime_ms?: number; read_at?: string };
}

export const COMPLEMENT = "complement_clause";

/** The word of a `clause*` link, or undefined for any other role. */
export function conditionWord(role: string): string | undefined {
  return role === "clause" || role.startsWith("clause:") ? role.slice("clause:".length) : undefined;
}

/** Whether a clause fills the role. */
export const isLink = (role: string): boolean => role === COMPLEMENT || conditionWord(role) !== undefined;

export const rolesOf = (assertion: Assertion): Role[] => [...assertion.arguments, ...assertion.modifiers];
