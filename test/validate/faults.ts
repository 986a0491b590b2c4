/** Paths are written as in `ValidationError.path`. */
export type Edit = [path: string, change: unknown];

/** A code without its prefix, the path that is reported, and the edits to the full document that cause it. */
export type Fault = [code: string, path: string, ...edits: Edit[]];

export const REMOVE = Symbol("remove");
const reversed = (items: unknown[]): unknown[] => items.toReversed();
const without = (id: string) => (ids: string[]) => ids.filter((other) => other !== id);
const including = (id: string) => (ids: string[]) => [...ids, id].sort();

/** A change is the new value, a function of the old one, or {@link REMOVE}. */
export function edited<T>(document: T, ...edits: Edit[]): T {
  for (const [path, change] of edits) {
    const keys = path.match(/[^.[\]]+/g)!;
    const last = keys.pop()!;
    const parent = keys.reduce((value, key) => value[key] as typeof value, document as Record<string, unknown>);
    if (change === REMOVE) delete parent[last];
    else parent[last] = typeof change === "function" ? change(parent[last]) : change;
  }
  return document;
}

/** The usual case: the fault is reported where the edit was made. */
const at = (code: string, path: string, change: unknown): Fault => [code, path, [path, change]];

const SUPPRESSED = "diagnostics.suppressed_assertions";
const GAPS = "diagnostics.subject_role_gaps";
const GROUPS = "diagnostics.coordination_groups";
const ELIGIBILITY = "assertions[2].diagnostics.suppression_eligibility";
const ITEM = "coverage.unresolved[0]";

export const FAULTS: Fault[] = [
  at("LEGACY_SLOTS", "assertions[1].slots", undefined),
  at("STAGE", "stage", "relations_extracted"),
  ["INDEX_BASIS", "index_basis", ["index_basis.span_unit", "bytes_utf8"]],
  at("TOKENS_ARRAY", "tokens", {}),
  at("MENTIONS_ARRAY", "mentions", REMOVE),
  at("ASSERTIONS_ARRAY", "assertions", null),
  at("COVERAGE_OBJECT", "coverage", "none"),
  at("SCHEMA_CONTRACT", "tokens[3].span", REMOVE),
  at("SCHEMA_CONTRACT", "mentions[0].colour", undefined),
  at("SCHEMA_CONTRACT", "assertions[0].operators[1].token_id", REMOVE),
  at("SCHEMA_CONTRACT", "sources.inputs[0].origin.mtime_ms", REMOVE),
  at("DUPLICATE_IDS", "tokens[8].id", "t1"),
  at("DUPLICATE_IDS", "mentions[1].id", "m:clerks"),
  at("DUPLICATE_IDS", "assertions[3].id", "a:store"),
  at("UNKNOWN_SEGMENT_REFERENCE", "tokens[8].segment_id", "s9"),
  at("DUPLICATE_MENTION_TOKEN_IDS", "mentions[0].token_ids", ["t1", "t1"]),
  at("UNKNOWN_TOKEN_REFERENCE", "mentions[5].token_ids[0]", "t99"),
  at("INVALID_HEAD_TOKEN", "mentions[5].head_token_id", "t99"),
  at("HEAD_TOKEN_NOT_IN_MENTION", "mentions[5].head_token_id", "t1"),
  at("UNKNOWN_SEGMENT_REFERENCE", "mentions[1].segment_id", "s9"),
  at("MENTION_SEGMENT_MISMATCH", "mentions[5].token_ids[0]", "t10"),
  ["MENTION_SPAN_SEGMENT_BOUNDS", "mentions[5].span", ["mentions[5].span.end", 99]],
  ["MENTION_SPAN_TOKEN_COVERAGE", "mentions[5].span", ["mentions[5].span.start", 32]],
  at("UNKNOWN_SEGMENT_REFERENCE", "assertions[1].segment_id", "s9"),
  at("ASSERTION_SEGMENT_MISMATCH", "assertions[0].predicate.mention_id", "m:delete"),
  at("PREDICATE_HEAD_MISMATCH", "assertions[0].predicate.head_token_id", "t6"),
  at("ASSERTION_SEGMENT_MISMATCH", "assertions[2].modifiers[1].mention_ids[0]", "m:clerks"),
  at("INVALID_PREDICATE_MENTION", "assertions[0].predicate.mention_id", "m:none"),
  at("UNKNOWN_ASSERTION_EVIDENCE_TOKEN", "assertions[0].evidence.token_ids[2]", "t99"),
  at("UNKNOWN_RELATION_FROM_TOKEN", "assertions[0].evidence.relation_evidence[1].from_token_id", "t99"),
  at("UNKNOWN_RELATION_TO_TOKEN", "assertions[0].evidence.relation_evidence[0].to_token_id", "t99"),
  at("UNKNOWN_ASSERTION_MENTION", "assertions[2].arguments[0].mention_ids[1]", "m:none"),
  at("DETERMINISM_SORT", "assertions[2].evidence.token_ids", ["t2", "t10"]),
  at("DETERMINISM_RELATION_EVIDENCE_ORDER", "assertions[0].evidence.relation_evidence", reversed),
  at("DETERMINISM_SORT", "assertions[2].arguments[0].mention_ids", reversed),
  at("DETERMINISM_SORT", "assertions[2].modifiers[1].evidence.relation_ids", reversed),
  at("DETERMINISM_SORT", "assertions[0].arguments[1].evidence.token_ids", reversed),
  at("DETERMINISM_ARGUMENT_ORDER", "assertions[0].arguments", reversed),
  at("DETERMINISM_MODIFIER_ORDER", "assertions[2].modifiers", reversed),
  at("DETERMINISM_OPERATOR_EVIDENCE_ORDER", "assertions[0].operators[2].evidence", reversed),
  at("DUPLICATE_IDS", `${SUPPRESSED}[1].id`, "a:card"),
  ["SUPPRESSED_SORT_ORDER", `${SUPPRESSED}[1]`, [SUPPRESSED, reversed]],
  at("UNKNOWN_SUPPRESSED_TARGET", `${SUPPRESSED}[1].diagnostics.suppressed_by.target_assertion_id`, "a:none"),
  at("DETERMINISM_SORT", "coverage.covered_primary_mention_ids", reversed),
  at("COVERAGE_NON_PRIMARY_COVERED", "coverage.covered_primary_mention_ids[8]", "m:zero"),
  at("COVERAGE_NON_PRIMARY_UNCOVERED", "coverage.uncovered_primary_mention_ids[1]", "m:logs"),
  [
    "COVERAGE_PARTITION",
    "coverage.primary_mention_ids[0]",
    ["coverage.covered_primary_mention_ids", without("m:apply")],
  ],
  [
    "COVERAGE_PARTITION",
    "coverage.primary_mention_ids[1]",
    ["coverage.covered_primary_mention_ids", including("m:card")],
  ],
  at("COVERAGE_UNKNOWN_UNRESOLVED_MENTION", `${ITEM}.mention_id`, "m:none"),
  at("COVERAGE_DUPLICATE_UNRESOLVED", "coverage.unresolved[1].mention_id", "m:card"),
  at("COVERAGE_UNRESOLVED_LENGTH", "coverage.unresolved", []),
  at("COVERAGE_UNRESOLVED_MEMBERSHIP", `${ITEM}.mention_id`, "m:numbers"),
];

export const STRICT_FAULTS: Fault[] = [
  ["STRICT_UNRESOLVED_SEGMENT_MISMATCH", `${ITEM}.mention_id`, [`${ITEM}.segment_id`, "s2"]],
  at("STRICT_UNRESOLVED_MENTION_IDS", `${ITEM}.mention_ids`, REMOVE),
  at("STRICT_UNRESOLVED_MENTION_IDS", `${ITEM}.mention_ids[1]`, "m:card"),
  at("STRICT_UNRESOLVED_MENTION_REFERENCE", `${ITEM}.mention_ids[1]`, "m:none"),
  at("STRICT_UNRESOLVED_SEGMENT_MISMATCH", `${ITEM}.mention_ids[1]`, "m:night"),
  at("STRICT_UNRESOLVED_MENTION_IDS", `${ITEM}.mention_ids`, ["m:numbers"]),
  at("STRICT_UNRESOLVED_EVIDENCE_TOKEN_REFERENCE", `${ITEM}.evidence.token_ids[1]`, "t99"),
  at("STRICT_UNRESOLVED_SEGMENT_MISMATCH", `${ITEM}.evidence.token_ids[0]`, "t10"),
  at("STRICT_UNRESOLVED_EVIDENCE_TOKEN_IDS", `${ITEM}.evidence.token_ids[1]`, "t1"),
  at("STRICT_UNRESOLVED_UPSTREAM_RELATION_IDS", `${ITEM}.evidence.upstream_relation_ids`, reversed),
  ["STRICT_COVERAGE_PRIMARY_SET", "coverage.primary_mention_ids", ["mentions[8].is_primary", true]],
  ["STRICT_COVERAGE_PRIMARY_SET", "coverage.primary_mention_ids", ["tokens[0].surface", "€"]],
  at("STRICT_WARNING_ORDER", "diagnostics.warnings", reversed),
  at("STRICT_SUPPRESSION_ELIGIBILITY", `${ELIGIBILITY}.eligible`, true),
  at("STRICT_SUPPRESSION_ELIGIBILITY", `${ELIGIBILITY}.assertion_id`, "a:store"),
  at("STRICT_SUPPRESSION_ELIGIBILITY", `${ELIGIBILITY}.chosen_host_assertion_id`, "a:none"),
  at("STRICT_SUPPRESSION_ELIGIBILITY", `${ELIGIBILITY}.chosen_host_token_ids`, reversed),
  at("STRICT_FRAGMENTATION_ORDER", "diagnostics.fragmentation.per_segment", reversed),
  ["STRICT_COORDINATION_ORDER", `${GROUPS}[1]`, [GROUPS, reversed]],
  at("STRICT_COORDINATION_MEMBER_ORDER", `${GROUPS}[0].member_assertion_ids`, reversed),
  at("STRICT_COORDINATION_REFERENCE", `${GROUPS}[0].member_assertion_ids[1]`, "a:zero"),
  at("STRICT_SUBJECT_GAP_REFERENCE", `${GAPS}[1].predicate_mention_id`, "m:none"),
  ["STRICT_SUBJECT_GAP_ORDER", `${GAPS}[1]`, [GAPS, reversed]],
  at("STRICT_SUBJECT_GAP_EVIDENCE_ORDER", `${GAPS}[0].evidence.token_ids`, reversed),
  at("STRICT_SUBJECT_GAP_ACTOR_CONSISTENCY", `${GAPS}[0].assertion_id`, "a:store"),
  at("STRICT_SUPPRESSED_SEMANTICS", `${SUPPRESSED}[1].host_assertion_id`, undefined),
  at("STRICT_SUPPRESSED_SEMANTICS", `${SUPPRESSED}[0].diagnostics.suppressed_by.evidence.token_ids`, ["t1", "t7"]),
  at("STRICT_SUPPRESSED_SEMANTICS", `${SUPPRESSED}[0].predicate_class`, "copula"),
  at("STRICT_SUPPRESSED_SEMANTICS", `${SUPPRESSED}[0].transferred_buckets`, REMOVE),
  at("STRICT_SUPPRESSED_SEMANTICS", `${SUPPRESSED}[0].transferred_mention_ids[1]`, "m:night"),
];
