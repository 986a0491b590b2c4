import type { Assertion, Role } from "../document/assertions.ts";
import { argumentKey, edgeKey, isSorted, isSortedBy, modifierKey } from "../document/order.ts";
import { fail, quote } from "./error.ts";
import { elsewhere, NOT_SORTED, unknown, type IndexedDocument } from "./ids.ts";

const ROLE_LISTS = ["arguments", "modifiers"] as const;

/** Whatever an assertion names must lie in its segment. Whether it exists is asked later. */
export function checkAssertionSegments({ document, segments, tokens, mentions }: IndexedDocument): void {
  document.assertions.forEach((assertion, at) => {
    const { segment_id, predicate } = assertion;
    if (!segments.has(segment_id)) {
      fail("UNKNOWN_SEGMENT_REFERENCE", `assertions[${at}].segment_id`, unknown("segment", segment_id));
    }
    const mention = mentions.get(predicate.mention_id);
    if (mention && mention.segment_id !== segment_id) {
      fail("ASSERTION_SEGMENT_MISMATCH", `assertions[${at}].predicate.mention_id`, elsewhere(mention, segment_id));
    }
    if (mention && mention.head_token_id !== predicate.head_token_id) {
      const problem = `is not ${quote(mention.head_token_id)}, the head of the predicate's mention`;
      fail("PREDICATE_HEAD_MISMATCH", `assertions[${at}].predicate.head_token_id`, problem);
    }
    const head = tokens.get(predicate.head_token_id);
    if (head && head.segment_id !== segment_id) {
      fail("ASSERTION_SEGMENT_MISMATCH", `assertions[${at}].predicate.head_token_id`, elsewhere(head, segment_id));
    }
    const stray = findFiller(assertion, (id) => (mentions.get(id)?.segment_id ?? segment_id) !== segment_id);
    if (stray) {
      const problem = elsewhere(mentions.get(stray.id)!, segment_id);
      fail("ASSERTION_SEGMENT_MISMATCH", `assertions[${at}].${stray.path}`, problem);
    }
  });
}

export function checkAssertions(indexed: IndexedDocument): void {
  indexed.document.assertions.forEach((assertion, at) => {
    const path = `assertions[${at}]`;
    checkReferences(assertion, path, indexed);
    checkOrder(assertion, path);
  });
}

function findFiller(assertion: Assertion, isFaulty: (id: string) => boolean): { id: string; path: string } | undefined {
  for (const list of ROLE_LISTS) {
    const roles = assertion[list];
    for (let at = 0; at < roles.length; at++) {
      const ids = roles[at]!.mention_ids;
      const place = ids.findIndex(isFaulty);
      if (place >= 0) return { id: ids[place]!, path: `${list}[${at}].mention_ids[${place}]` };
    }
  }
  return undefined;
}

function checkReferences(assertion: Assertion, path: string, { tokens, mentions }: IndexedDocument): void {
  const { predicate, evidence } = assertion;
  if (!mentions.has(predicate.mention_id)) {
    fail("INVALID_PREDICATE_MENTION", `${path}.predicate.mention_id`, unknown("mention", predicate.mention_id));
  }
  evidence.token_ids.forEach((id, at) => {
    if (!tokens.has(id)) {
      fail("UNKNOWN_ASSERTION_EVIDENCE_TOKEN", `${path}.evidence.token_ids[${at}]`, unknown("token", id));
    }
  });
  evidence.relation_evidence.forEach(({ from_token_id, to_token_id }, at) => {
    if (tokens.has(from_token_id) && tokens.has(to_token_id)) return;
    const edge = `${path}.evidence.relation_evidence[${at}]`;
    if (!tokens.has(from_token_id)) {
      fail("UNKNOWN_RELATION_FROM_TOKEN", `${edge}.from_token_id`, unknown("token", from_token_id));
    }
    fail("UNKNOWN_RELATION_TO_TOKEN", `${edge}.to_token_id`, unknown("token", to_token_id));
  });
  const missing = findFiller(assertion, (id) => !mentions.has(id));
  if (missing) fail("UNKNOWN_ASSERTION_MENTION", `${path}.${missing.path}`, unknown("mention", missing.id));
}

function checkOrder(assertion: Assertion, path: string): void {
  if (!isSorted(assertion.evidence.token_ids)) fail("DETERMINISM_SORT", `${path}.evidence.token_ids`, NOT_SORTED);
  if (!isSortedBy(assertion.evidence.relation_evidence, edgeKey)) {
    fail("DETERMINISM_RELATION_EVIDENCE_ORDER", `${path}.evidence.relation_evidence`, NOT_SORTED);
  }
  for (const list of ROLE_LISTS) {
    assertion[list].forEach((role, at) => {
      const unsorted = unsortedListOf(role);
      if (unsorted) fail("DETERMINISM_SORT", `${path}.${list}[${at}].${unsorted}`, NOT_SORTED);
    });
  }
  if (!isSortedBy(assertion.arguments, argumentKey))
    fail("DETERMINISM_ARGUMENT_ORDER", `${path}.arguments`, NOT_SORTED);
  if (!isSortedBy(assertion.modifiers, modifierKey))
    fail("DETERMINISM_MODIFIER_ORDER", `${path}.modifiers`, NOT_SORTED);
  assertion.operators.forEach(({ evidence }, at) => {
    if (evidence && !isSortedBy(evidence, edgeKey)) {
      fail("DETERMINISM_OPERATOR_EVIDENCE_ORDER", `${path}.operators[${at}].evidence`, NOT_SORTED);
    }
  });
}

function unsortedListOf({ mention_ids, evidence }: Role): string | undefined {
  if (!isSorted(mention_ids)) return "mention_ids";
  if (!isSorted(evidence.relation_ids)) return "evidence.relation_ids";
  return isSorted(evidence.token_ids) ? undefined : "evidence.token_ids";
}
