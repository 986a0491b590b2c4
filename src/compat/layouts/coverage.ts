import type { Mention, Unresolved } from "../../document/assertions.ts";
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { compareIds } from "../../document/order.ts";
import { groupBy } from "../../document/group.ts";
import { unknown, type IndexedDocument } from "../../validate/ids.ts";
import type { View } from "./view.ts";

/** Default validation lets these through. */
export function checkUnresolvedTokens({ document, tokens }: IndexedDocument): void {
  document.coverage.unresolved.forEach(({ evidence }, at) => {
    const id = evidence.token_ids.find((tokenId) => !tokens.has(tokenId));
    if (id === undefined) return;
    const path = `coverage.unresolved[${at}].evidence.token_ids`;
    throw new ElementaryAssertionsError("EA_RENDER_UNKNOWN_TOKEN", `${path} ${unknown("token", id)}.`, { path });
  });
}

export function* coverageLines(view: View): Generator<string> {
  const { document, style } = view;
  yield style.heading(2, "Coverage");
  for (const list of ["primary_mention_ids", "covered_primary_mention_ids", "uncovered_primary_mention_ids"] as const) {
    yield `${style.bullet}${list} count: ${document.coverage[list].length}`;
  }
  yield* uncoveredLines(view);
  yield* unresolvedLines(view);
}

/** Version 1 lists a mention that starts at 0 last. */
const startOf = (mention: Mention): number => mention.span.start || Number.MAX_SAFE_INTEGER;

function* uncoveredLines(view: View): Generator<string> {
  const { document, mentions, style, phrases } = view;
  const reasons = new Map(document.coverage.unresolved.map((item) => [item.mention_id, item.reason]));
  const uncovered = document.coverage.uncovered_primary_mention_ids
    .map((id) => mentions.get(id)!)
    .sort((a, b) => startOf(a) - startOf(b) || compareIds(a.id, b.id));
  const usedByToken = usedMentionsByToken(view, uncovered);
  const alone: string[] = [];
  const contained: string[] = [];
  for (const mention of uncovered) {
    const hosts = hostsOf(mention, usedByToken).map(style.text);
    const within = hosts.length > 0 ? `, contained_in=[${hosts.join(",")}]` : "";
    const details = `mention_id=${style.text(mention.id)}${within}, reason=${reasons.get(mention.id)}`;
    (within ? contained : alone).push(`${style.bullet}${style.opening(phrases.mention(mention))} (${details})`);
  }
  yield style.heading(3, "Strictly Uncovered Primary Mentions");
  yield* alone;
  yield style.heading(3, "Contained Uncovered Primary Mentions");
  yield* contained;
  if (!view.switches.renderUncoveredDelta) return;
  yield style.heading(3, "Uncovered Primary Mentions Summary");
  yield `${style.bullet}strictly_uncovered_count: ${alone.length}`;
  yield `${style.bullet}contained_uncovered_count: ${contained.length}`;
}

/** For the head of each uncovered mention, the mentions that hold it and that some assertion names. */
function usedMentionsByToken({ document, mentions }: View, uncovered: Mention[]): Map<string, Mention[]> {
  const used = new Set<string>();
  const segments = new Set(uncovered.map((mention) => mention.segment_id));
  for (const { segment_id, predicate, arguments: roles, modifiers, evidence } of document.assertions) {
    // Only these may lie outside the assertion's segment.
    for (const { mention_id } of evidence.wiki_signals?.mention_evidence ?? [])
      if (mention_id !== predicate.mention_id) used.add(mention_id);
    if (!segments.has(segment_id)) continue;
    used.add(predicate.mention_id);
    for (const role of [...roles, ...modifiers]) for (const id of role.mention_ids) used.add(id);
  }
  const byToken = new Map<string, Mention[]>(uncovered.map((mention) => [mention.head_token_id, []]));
  for (const id of used) {
    const mention = mentions.get(id);
    if (mention) for (const tokenId of mention.token_ids) byToken.get(tokenId)?.push(mention);
  }
  return byToken;
}

function hostsOf(mention: Mention, usedByToken: Map<string, Mention[]>): string[] {
  return (usedByToken.get(mention.head_token_id) ?? [])
    .filter((host) => host !== mention && mention.token_ids.every((id) => host.token_ids.includes(id)))
    .map((host) => host.id)
    .sort(compareIds);
}

const bySegmentAndMention = (a: Unresolved, b: Unresolved): number =>
  compareIds(a.segment_id, b.segment_id) || compareIds(a.mention_id, b.mention_id);

function* unresolvedLines(view: View): Generator<string> {
  const { document, mentions, style, phrases, switches } = view;
  const groups = groupBy(document.coverage.unresolved, ({ kind, reason }) => `${kind} / ${reason}`);
  yield style.heading(3, "Unresolved");
  for (const title of [...groups.keys()].sort()) {
    yield style.bullet + title;
    for (const item of groups.get(title)!.sort(bySegmentAndMention)) {
      const debug = switches.debugIds ? unresolvedIds(item, view) : "";
      const text = style.opening(phrases.mention(mentions.get(item.mention_id)!));
      yield `${style.indented}${text} reason=${item.reason}${debug}`;
    }
  }
}

function unresolvedIds({ segment_id, mention_id, mention_ids, evidence }: Unresolved, { layout, style }: View): string {
  const list = (ids: string[]): string => `[${ids.map(style.text).join(",")}]`;
  const { token_ids, span, upstream_relation_ids: upstream = [] } = evidence;
  const inFull = layout === "meaning";
  return [
    ` segment_id=${style.text(segment_id)} mention_id=${style.text(mention_id)}`,
    ` mention_ids=${list(mention_ids ?? [mention_id])}`,
    inFull ? ` token_ids=${list(token_ids)}` : "",
    ` token_ids_len=${token_ids.length} span=${span ? `${span.start}-${span.end}` : ""}`,
    inFull ? ` upstream_relation_ids=${list(upstream)}` : ` upstream_relation_ids_len=${upstream.length}`,
  ].join("");
}
