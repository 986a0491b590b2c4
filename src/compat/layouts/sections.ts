import type { Mention } from "../../document/assertions.ts";
import { compareIds, sortInPlace } from "../../document/order.ts";
import { groupBy } from "../../document/group.ts";
import type { View } from "./view.ts";

export function* segmentLines(view: View): Generator<string> {
  const { document, style } = view;
  yield style.heading(2, "Segments");
  for (const { id, span } of document.segments.toSorted(
    (a, b) => a.span.start - b.span.start || compareIds(a.id, b.id),
  )) {
    yield `${style.bullet}Segment ${style.text(id)}`;
    yield `${style.nested}SegmentText: "${segmentText(document.canonical_text.slice(span.start, span.end), view)}"`;
  }
}

function segmentText(slice: string, { layout, style }: View): string {
  return style.passage(layout === "compact" ? slice : withoutOuterBreaks(slice));
}

function withoutOuterBreaks(text: string): string {
  const isBreak = (at: number): boolean => text[at] === "\n" || text[at] === "\r";
  let start = 0;
  let end = text.length;
  while (start < end && isBreak(start)) start++;
  while (start < end && isBreak(end - 1)) end--;
  return text.slice(start, end);
}

const byPlace = (a: Mention, b: Mention): number =>
  a.span.start - b.span.start || a.span.end - b.span.end || compareIds(a.kind, b.kind) || compareIds(a.id, b.id);

export function* mentionLines(view: View): Generator<string> {
  const { document, style } = view;
  const compact = view.layout === "compact";
  const bySegment = groupBy(document.mentions, (mention) => mention.segment_id);
  yield style.heading(2, "Mentions");
  for (const segmentId of compact ? [...bySegment.keys()].sort(compareIds) : [...bySegment.keys()].sort()) {
    if (!compact) yield `${style.bullet}Segment ${style.text(segmentId)}`;
    for (const mention of sortInPlace(bySegment.get(segmentId)!, byPlace)) yield mentionLine(mention, view);
  }
}

function mentionLine(mention: Mention, { layout, style, phrases, tokens, switches }: View): string {
  const { id, kind, span, head_token_id, token_ids } = mention;
  const text = phrases.mention(mention);
  const head = style.text(tokens.get(head_token_id)!.surface);
  const ids = switches.debugIds
    ? ` id=${style.text(id)} head_token_id=${style.text(head_token_id)} token_ids=[${token_ids.map(style.text).join(",")}]`
    : "";
  if (layout !== "compact") return `${style.nested}${span.start}-${span.end} ${kind} ${text} (head=${head})${ids}`;
  const debug = ids && `${ids} span=${span.start}-${span.end}`;
  return `${style.bullet}mention="${text}" kind=${kind} is_primary=${mention.is_primary} head="${head}"${debug}`;
}

export function* suppressedLines({ document, style }: View): Generator<string> {
  const items = document.diagnostics.suppressed_assertions ?? [];
  if (items.length > 0) yield style.heading(3, "Suppressed Assertions");
  for (const { id, diagnostics } of items) {
    const { kind, target_assertion_id, reason, evidence } = diagnostics.suppressed_by;
    yield (
      `${style.bullet}id=${style.text(id)} kind=${kind} target_assertion_id=${style.text(target_assertion_id)}` +
      ` reason=${reason} upstream_relation_ids_len=${evidence?.upstream_relation_ids?.length ?? 0}`
    );
  }
}
