import type { Assertion, CoordinationGroup, Diagnostics, Mention, SubjectGap } from "../document/assertions.ts";
import { gapKey, sortBy, sortedIds } from "../document/order.ts";
import { isPositive } from "../document/signals.ts";
import type { Graph, Relation } from "./graph.ts";
import type { Group } from "./groups.ts";

export interface Findings {
  mentions: readonly Mention[];
  assertions: readonly Assertion[];
  dropped: readonly Relation[];
  /** The ids of the assertions in each group of predicates. */
  members: ReadonlyMap<Group, string[]>;
  warnings: readonly string[];
  titleIndexConfigured: boolean;
}

export function writeDiagnostics(graph: Graph, findings: Findings): Diagnostics {
  const { mentions, assertions, dropped, members } = findings;
  const signals = graph.words.filter(({ token }) => token.lexicon !== undefined);
  const gapSignals = {
    coordination_type_missing: graph.relations.some(({ conjunction }) => conjunction && conjunction.type === undefined),
    comparative_gap: dropped.some(({ label }) => label.startsWith("compare")),
    quantifier_scope_gap: dropped.some(({ label }) => label.includes("quantifier")),
  };
  const conditions = {
    ...gapSignals,
    relation_projection_drops_present: dropped.length > 0,
    wti_configured_but_no_token_wiki_signals:
      findings.titleIndexConfigured && !signals.some(({ token }) => isPositive(token.lexicon?.wikipedia_title_index)),
  };
  const raised = Object.entries(conditions).flatMap(([warning, holds]) => (holds ? [warning] : []));
  return {
    token_wiki_signal_count: signals.length,
    mentions_with_lexicon_evidence: mentions.filter(({ provenance }) => provenance?.lexicon_evidence).length,
    assertions_with_wiki_signals: assertions.length,
    projected_relation_count: graph.relations.length - dropped.length,
    dropped_relation_count: dropped.length,
    gap_signals: gapSignals,
    coordination_groups: sortBy([...members].map(writeGroup), ({ id }) => id),
    subject_role_gaps: sortBy(assertions.filter(lacksSubject).map(writeGap), gapKey),
    suppressed_assertions: [],
    warnings: sortedIds([...graph.warnings, ...findings.warnings, ...raised]),
  };
}

const writeGroup = ([{ id, type }, assertionIds]: [Group, string[]]): CoordinationGroup => ({
  id,
  type: type ?? null,
  member_assertion_ids: sortedIds(assertionIds),
});

/** "There are two roles" lacks nothing. */
function lacksSubject(assertion: Assertion): boolean {
  const has = (name: string): boolean => assertion.arguments.some(({ role }) => role === name);
  const predicateClass = assertion.diagnostics?.predicate_class;
  return !has("actor") && (predicateClass === "lexical_verb" || (predicateClass === "copula" && !has("theme")));
}

const writeGap = ({ id, segment_id, predicate, evidence }: Assertion): SubjectGap => ({
  segment_id,
  assertion_id: id,
  predicate_mention_id: predicate.mention_id,
  predicate_head_token_id: predicate.head_token_id,
  reason: "missing_subject_role",
  evidence: {
    token_ids: [predicate.head_token_id],
    upstream_relation_ids: sortedIds(evidence.relation_evidence.map((edge) => edge.annotation_id)),
  },
});
