import type { Assertion, SubjectGap } from "../document/assertions.ts";
import { compareIds, gapKey, isSorted, isSortedBy } from "../document/order.ts";
import { fail, quote } from "./error.ts";
import { NOT_SORTED, unknown, type IndexedDocument } from "./ids.ts";

const ELIGIBILITY_LISTS = [
  "source_non_operator_token_ids",
  "chosen_host_token_ids",
  "missing_in_host_token_ids",
] as const;

export function checkDiagnostics(indexed: IndexedDocument): void {
  const { assertions, diagnostics } = indexed.document;
  if (!isSorted(diagnostics.warnings)) fail("STRICT_WARNING_ORDER", "diagnostics.warnings", NOT_SORTED);
  assertions.forEach((assertion, at) => checkEligibility(assertion, at, indexed));
  if (!isSortedBy(diagnostics.fragmentation?.per_segment ?? [], (row) => row.segment_id)) {
    fail("STRICT_FRAGMENTATION_ORDER", "diagnostics.fragmentation.per_segment", NOT_SORTED);
  }
  checkCoordinationGroups(indexed);
  checkSubjectGaps(indexed);
}

function checkEligibility(assertion: Assertion, at: number, { assertions }: IndexedDocument): void {
  const eligibility = assertion.diagnostics?.suppression_eligibility;
  if (!eligibility) return;
  const refuse = (field: string, problem: string): never =>
    fail("STRICT_SUPPRESSION_ELIGIBILITY", `assertions[${at}].diagnostics.suppression_eligibility.${field}`, problem);
  const { eligible, failure_reason, chosen_host_assertion_id: host } = eligibility;
  if (eligible !== (failure_reason === null)) refuse("eligible", "must be true exactly when failure_reason is null");
  if (eligibility.segment_id !== assertion.segment_id) refuse("segment_id", "is not the assertion's own");
  if (eligibility.assertion_id !== assertion.id) refuse("assertion_id", "is not the assertion's own");
  if (host !== null && !assertions.has(host)) refuse("chosen_host_assertion_id", unknown("assertion", host));
  if (host !== null && failure_reason === "no_host") refuse("chosen_host_assertion_id", "must be null for no_host");
  for (const list of ELIGIBILITY_LISTS) if (!isSorted(eligibility[list])) refuse(list, NOT_SORTED);
}

function checkCoordinationGroups({ document, assertions }: IndexedDocument): void {
  document.diagnostics.coordination_groups?.forEach(({ id, member_assertion_ids: members }, at, groups) => {
    const path = `diagnostics.coordination_groups[${at}]`;
    if (at > 0 && compareIds(groups[at - 1]!.id, id) > 0) fail("STRICT_COORDINATION_ORDER", path, "is out of order");
    if (!isSorted(members)) fail("STRICT_COORDINATION_MEMBER_ORDER", `${path}.member_assertion_ids`, NOT_SORTED);
    members.forEach((member, place) => {
      if (assertions.has(member)) return;
      fail("STRICT_COORDINATION_REFERENCE", `${path}.member_assertion_ids[${place}]`, unknown("assertion", member));
    });
  });
}

function checkSubjectGaps(indexed: IndexedDocument): void {
  let previousKey = "";
  indexed.document.diagnostics.subject_role_gaps.forEach((gap, at) => {
    const path = `diagnostics.subject_role_gaps[${at}]`;
    const assertion = checkGapReferences(gap, path, indexed);
    const key = gapKey(gap);
    if (compareIds(previousKey, key) > 0) fail("STRICT_SUBJECT_GAP_ORDER", path, "is out of order");
    previousKey = key;
    for (const list of ["token_ids", "upstream_relation_ids"] as const) {
      if (!isSorted(gap.evidence[list]))
        fail("STRICT_SUBJECT_GAP_EVIDENCE_ORDER", `${path}.evidence.${list}`, NOT_SORTED);
    }
    if (assertion.arguments.some(({ role, mention_ids }) => role === "actor" && mention_ids.length > 0)) {
      const problem = `names ${quote(assertion.id)}, which has an actor`;
      fail("STRICT_SUBJECT_GAP_ACTOR_CONSISTENCY", `${path}.assertion_id`, problem);
    }
  });
}

function checkGapReferences(
  gap: SubjectGap,
  path: string,
  { assertions, mentions, tokens }: IndexedDocument,
): Assertion {
  const refuse = (field: Exclude<keyof SubjectGap, "evidence">, kind: string): never =>
    fail("STRICT_SUBJECT_GAP_REFERENCE", `${path}.${field}`, unknown(kind, gap[field]));
  const assertion = assertions.get(gap.assertion_id) ?? refuse("assertion_id", "assertion");
  if (!mentions.has(gap.predicate_mention_id)) refuse("predicate_mention_id", "mention");
  if (!tokens.has(gap.predicate_head_token_id)) refuse("predicate_head_token_id", "token");
  return assertion;
}
