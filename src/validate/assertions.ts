import type { Assertion, Mention, Role } from "../document/assertions.ts";
import { compareArguments, compareEdges, compareModifiers, isInOrder, isSorted } from "../document/order.ts";
import { fail, quote } from "./error.ts";
import { elsewhere, NOT_SORTED, unknown, type IndexedDocument, type Lookup } from "./ids.ts";

const ROLE_LISTS = ["arguments", "modifiers"] as const;

/** The mentions that an assertion names in vain. That is a fault, but of a later step than the one that finds it. */
interface Missing {
  predicate: boolean;
  filler: { id: string; path: string } | undefined;
}

export function checkAssertions(indexed: IndexedDocument): void {
  const { assertions } = indexed.document;
  const missing = assertions.map((assertion, at) => checkSegment(assertion, at, indexed));
  assertions.forEach((assertion, at) => {
    const path = `assertions[${at}]`;
    checkReferences(assertion, path, missing[at]!, indexed);
    checkOrder(assertion, path);
  });
}

/** Whatever an assertion names must lie in its segment, if it exists. */
function checkSegment(assertion: Assertion, at: number, { segments, tokens, mentions }: IndexedDocument): Missing {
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
  return { predicate: mention === undefined, filler: checkFillerSegments(assertion, at, mentions) };
}

function checkFillerSegments(assertion: Assertion, at: number, mentions: Lookup<Mention>): Missing["filler"] {
  let missing: Missing["filler"];
  for (const list of ROLE_LISTS) {
    const roles = assertion[list];
    for (let role = 0; role < roles.length; role++) {
      const ids = roles[role]!.mention_ids;
      for (let place = 0; place < ids.length; place++) {
        const mention = mentions.get(ids[place]!);
        if (mention?.segment_id === assertion.segment_id) continue;
        const path = `assertions[${at}].${list}[${role}].mention_ids[${place}]`;
        if (mention) fail("ASSERTION_SEGMENT_MISMATCH", path, elsewhere(mention, assertion.segment_id));
        missing ??= { id: ids[place]!, path };
      }
    }
  }
  return missing;
}

function checkReferences(assertion: Assertion, path: string, missing: Missing, { tokens }: IndexedDocument): void {
  const { predicate, evidence } = assertion;
  if (missing.predicate) {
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
  if (missing.filler) fail("UNKNOWN_ASSERTION_MENTION", missing.filler.path, unknown("mention", missing.filler.id));
}

function checkOrder(assertion: Assertion, path: string): void {
  if (!isSorted(assertion.evidence.token_ids)) fail("DETERMINISM_SORT", `${path}.evidence.token_ids`, NOT_SORTED);
  if (!isInOrder(assertion.evidence.relation_evidence, compareEdges)) {
    fail("DETERMINISM_RELATION_EVIDENCE_ORDER", `${path}.evidence.relation_evidence`, NOT_SORTED);
  }
  for (const list of ROLE_LISTS) {
    assertion[list].forEach((role, at) => {
      const unsorted = unsortedListOf(role);
      if (unsorted) fail("DETERMINISM_SORT", `${path}.${list}[${at}].${unsorted}`, NOT_SORTED);
    });
  }
  if (!isInOrder(assertion.arguments, compareArguments))
    fail("DETERMINISM_ARGUMENT_ORDER", `${path}.arguments`, NOT_SORTED);
  if (!isInOrder(assertion.modifiers, compareModifiers))
    fail("DETERMINISM_MODIFIER_ORDER", `${path}.modifiers`, NOT_SORTED);
  assertion.operators.forEach(({ evidence }, at) => {
    if (evidence && !isInOrder(evidence, compareEdges)) {
      fail("DETERMINISM_OPERATOR_EVIDENCE_ORDER", `${path}.operators[${at}].evidence`, NOT_SORTED);
    }
  });
}

function unsortedListOf({ mention_ids, evidence }: Role): string | undefined {
  if (!isSorted(mention_ids)) return "mention_ids";
  if (!isSorted(evidence.relation_ids)) return "evidence.relation_ids";
  return isSorted(evidence.token_ids) ? undefined : "evidence.token_ids";
}
