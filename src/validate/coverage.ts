import type { Coverage, Unresolved } from "../document/assertions.ts";
import { isContentToken } from "../document/coverage.ts";
import { compareIds, isSorted } from "../document/order.ts";
import { fail, quote } from "./error.ts";
import { elsewhere, NOT_SORTED, unknown, type IndexedDocument } from "./ids.ts";

const ID_LISTS = ["primary_mention_ids", "covered_primary_mention_ids", "uncovered_primary_mention_ids"] as const;

export function checkCoverage(indexed: IndexedDocument): void {
  const { coverage } = indexed.document;
  const uncovered = new Set(coverage.uncovered_primary_mention_ids);
  if (!isOrderedPartition(coverage)) {
    for (const list of ID_LISTS)
      if (!isSorted(coverage[list])) fail("DETERMINISM_SORT", `coverage.${list}`, NOT_SORTED);
    checkPartition(coverage, uncovered);
  }
  checkOneItemEach(indexed, uncovered);
}

/** The usual case, proved in one walk: the primary ids rise, and each is next in one of the other two lists. */
function isOrderedPartition(coverage: Coverage): boolean {
  const {
    primary_mention_ids: primary,
    covered_primary_mention_ids: covered,
    uncovered_primary_mention_ids: uncovered,
  } = coverage;
  if (primary.length !== covered.length + uncovered.length) return false;
  let coveredSoFar = 0;
  return primary.every((id, at) => {
    if (at > 0 && compareIds(primary[at - 1]!, id) >= 0) return false;
    if (covered[coveredSoFar] !== id) return uncovered[at - coveredSoFar] === id;
    coveredSoFar++;
    return true;
  });
}

function checkPartition(coverage: Coverage, uncovered: Set<string>): void {
  const primary = new Set(coverage.primary_mention_ids);
  const covered = new Set(coverage.covered_primary_mention_ids);
  for (const [list, name] of [
    ["covered_primary_mention_ids", "COVERAGE_NON_PRIMARY_COVERED"],
    ["uncovered_primary_mention_ids", "COVERAGE_NON_PRIMARY_UNCOVERED"],
  ] as const) {
    coverage[list].forEach((id, at) => {
      if (!primary.has(id))
        fail(name, `coverage.${list}[${at}]`, `names ${quote(id)}, which primary_mention_ids lacks`);
    });
  }
  coverage.primary_mention_ids.forEach((id, at) => {
    if (covered.has(id) !== uncovered.has(id)) return;
    const state = covered.has(id) ? "both covered and uncovered" : "neither covered nor uncovered";
    fail("COVERAGE_PARTITION", `coverage.primary_mention_ids[${at}]`, `names ${quote(id)}, which is ${state}`);
  });
}

const itemMentionPath = (at: number): string => `coverage.unresolved[${at}].mention_id`;

function checkOneItemEach({ document, mentions }: IndexedDocument, uncovered: Set<string>): void {
  const ids = document.coverage.unresolved.map((item) => item.mention_id);
  ids.forEach((id, at) => {
    if (!mentions.has(id)) fail("COVERAGE_UNKNOWN_UNRESOLVED_MENTION", itemMentionPath(at), unknown("mention", id));
  });
  const seen = new Set<string>();
  ids.forEach((id, at) => {
    if (seen.has(id)) fail("COVERAGE_DUPLICATE_UNRESOLVED", itemMentionPath(at), `repeats ${quote(id)}`);
    seen.add(id);
  });
  if (ids.length !== uncovered.size) {
    const problem = `must have one item for each uncovered mention: ${uncovered.size}, not ${ids.length}`;
    fail("COVERAGE_UNRESOLVED_LENGTH", "coverage.unresolved", problem);
  }
  ids.forEach((id, at) => {
    if (uncovered.has(id)) return;
    fail("COVERAGE_UNRESOLVED_MEMBERSHIP", itemMentionPath(at), `names ${quote(id)}, which is not uncovered`);
  });
}

export function checkUnresolvedItems(indexed: IndexedDocument): void {
  indexed.document.coverage.unresolved.forEach((item, at) => {
    const path = `coverage.unresolved[${at}]`;
    checkItemMentions(item, path, indexed);
    checkItemEvidence(item, path, indexed);
  });
}

function checkItemMentions(item: Unresolved, path: string, { mentions }: IndexedDocument): void {
  const { segment_id, mention_id, mention_ids } = item;
  const own = mentions.get(mention_id)!;
  if (own.segment_id !== segment_id) {
    fail("STRICT_UNRESOLVED_SEGMENT_MISMATCH", `${path}.mention_id`, elsewhere(own, segment_id));
  }
  if (!mention_ids) fail("STRICT_UNRESOLVED_MENTION_IDS", `${path}.mention_ids`, "is missing");
  mention_ids.forEach((id, at) => {
    const previous = mention_ids[at - 1];
    if (previous !== undefined && (previous === id || compareIds(previous, id) > 0)) {
      fail("STRICT_UNRESOLVED_MENTION_IDS", `${path}.mention_ids[${at}]`, "is out of order or repeated");
    }
    const mention = mentions.get(id);
    if (!mention) fail("STRICT_UNRESOLVED_MENTION_REFERENCE", `${path}.mention_ids[${at}]`, unknown("mention", id));
    if (mention.segment_id !== segment_id) {
      fail("STRICT_UNRESOLVED_SEGMENT_MISMATCH", `${path}.mention_ids[${at}]`, elsewhere(mention, segment_id));
    }
  });
  if (!mention_ids.includes(mention_id)) {
    fail("STRICT_UNRESOLVED_MENTION_IDS", `${path}.mention_ids`, `lacks the item's own ${quote(mention_id)}`);
  }
}

function checkItemEvidence({ segment_id, evidence }: Unresolved, path: string, { tokens }: IndexedDocument): void {
  const tokenPath = (at: number): string => `${path}.evidence.token_ids[${at}]`;
  evidence.token_ids.forEach((id, at, ids) => {
    const token = tokens.get(id);
    if (!token) fail("STRICT_UNRESOLVED_EVIDENCE_TOKEN_REFERENCE", tokenPath(at), unknown("token", id));
    if (token.segment_id !== segment_id) {
      fail("STRICT_UNRESOLVED_SEGMENT_MISMATCH", tokenPath(at), elsewhere(token, segment_id));
    }
    if (at > 0 && compareIds(ids[at - 1]!, id) > 0) {
      fail("STRICT_UNRESOLVED_EVIDENCE_TOKEN_IDS", tokenPath(at), "is out of order");
    }
  });
  if (!isSorted(evidence.upstream_relation_ids ?? [])) {
    fail("STRICT_UNRESOLVED_UPSTREAM_RELATION_IDS", `${path}.evidence.upstream_relation_ids`, NOT_SORTED);
  }
}

export function checkCoverageDomain({ document, tokens }: IndexedDocument): void {
  const path = "coverage.primary_mention_ids";
  const kind = "primary mention with a content word as its head";
  const listed = new Set(document.coverage.primary_mention_ids);
  const domain = document.mentions.filter(
    ({ is_primary, head_token_id }) => is_primary && isContentToken(tokens.get(head_token_id)!),
  );
  for (const { id } of domain)
    if (!listed.has(id)) fail("STRICT_COVERAGE_PRIMARY_SET", path, `lacks ${quote(id)}, a ${kind}`);
  if (listed.size === domain.length) return;
  for (const { id } of domain) listed.delete(id);
  fail("STRICT_COVERAGE_PRIMARY_SET", path, `has ${quote([...listed][0]!)}, which is no ${kind}`);
}
