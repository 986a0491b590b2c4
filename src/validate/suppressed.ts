import type { Assertion, PredicateClass, SuppressedAssertion, SuppressedBy } from "../document/assertions.ts";
import { compareIds, isSorted } from "../document/order.ts";
import { fail, quote } from "./error.ts";
import { indexUnique, NOT_SORTED, unknown, type IndexedDocument } from "./ids.ts";

const LIST = "diagnostics.suppressed_assertions";

/** The reasons that move fillers to the host, with the predicates that each is for. */
const CLASSES_OF_REASON: Partial<Record<SuppressedBy["reason"], PredicateClass[]>> = {
  role_carrier_suppressed_v2_nominal: ["nominal_head"],
  copula_bucket_sink_suppressed: ["copula", "auxiliary"],
};

type Refuse = (field: string, problem: string) => never;

export function checkSuppressedList({ document, assertions }: IndexedDocument): void {
  const items = document.diagnostics.suppressed_assertions ?? [];
  indexUnique(items, LIST);
  items.forEach(({ id, diagnostics }, at) => {
    if (at > 0 && compareIds(items[at - 1]!.id, id) > 0)
      fail("SUPPRESSED_SORT_ORDER", `${LIST}[${at}]`, "is out of order");
    const target = diagnostics.suppressed_by.target_assertion_id;
    if (assertions.has(target)) return;
    const path = `${LIST}[${at}].diagnostics.suppressed_by.target_assertion_id`;
    fail("UNKNOWN_SUPPRESSED_TARGET", path, unknown("assertion", target));
  });
}

export function checkSuppressedMeaning({ document, assertions }: IndexedDocument): void {
  document.diagnostics.suppressed_assertions?.forEach((item, at) => {
    const refuse: Refuse = (field, problem) => fail("STRICT_SUPPRESSED_SEMANTICS", `${LIST}[${at}].${field}`, problem);
    const host = assertions.get(item.diagnostics.suppressed_by.target_assertion_id)!;
    checkRepeatedFields(item, host, refuse);
    checkEvidence(item, host, refuse);
    checkTransfer(item, host, refuse);
  });
}

function checkRepeatedFields(item: SuppressedAssertion, host: Assertion, refuse: Refuse): void {
  for (const [field, expected] of [
    ["suppressed_assertion_id", item.id],
    ["host_assertion_id", host.id],
    ["reason", item.diagnostics.suppressed_by.reason],
  ] as const) {
    if (Object.hasOwn(item, field) && item[field] !== expected) refuse(field, `must be ${quote(expected)}`);
  }
}

function checkEvidence(item: SuppressedAssertion, host: Assertion, refuse: Refuse): void {
  const { reason, evidence } = item.diagnostics.suppressed_by;
  const tokenIds = evidence?.token_ids ?? [];
  const field = "diagnostics.suppressed_by.evidence.token_ids";
  if (!isSorted(tokenIds)) refuse(field, NOT_SORTED);
  if (!isSorted(item.evidence?.token_ids ?? [])) refuse("evidence.token_ids", NOT_SORTED);
  if (reason === "predicate_upgraded_to_lexical") return;
  const heads = [item.predicate.head_token_id, host.predicate.head_token_id];
  if (tokenIds.length < 2 || !heads.every((head) => tokenIds.includes(head))) {
    refuse(field, "must hold the predicate heads of the item and of its host");
  }
}

function checkTransfer(item: SuppressedAssertion, host: Assertion, refuse: Refuse): void {
  const { reason } = item.diagnostics.suppressed_by;
  const classes = CLASSES_OF_REASON[reason];
  for (const list of ["transferred_buckets", "transferred_mention_ids"] as const) {
    if (!isSorted(item[list] ?? [])) refuse(list, NOT_SORTED);
    if (classes && !item[list]) refuse(list, `is needed for ${reason}`);
  }
  if (!classes) return;
  if (!classes.some((name) => name === item.predicate_class)) {
    refuse("predicate_class", `must be ${classes.join(" or ")} for ${reason}`);
  }
  const roles = host.arguments.concat(host.modifiers);
  item.transferred_mention_ids?.forEach((id, at) => {
    if (!roles.some((role) => role.mention_ids.includes(id)))
      refuse(`transferred_mention_ids[${at}]`, `names ${quote(id)}, which fills no role of the host`);
  });
}
