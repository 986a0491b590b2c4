import type { Assertion, AssertionsDocument, Mention } from "../document/assertions.ts";
import type { Segment, Token } from "../document/text.ts";
import { fail, quote } from "./error.ts";
import { Numbered } from "./numbered.ts";

export type Lookup<T> = Pick<ReadonlyMap<string, T>, "get" | "has">;

/** A document of the right shape, with its parts by id. */
export interface IndexedDocument {
  document: AssertionsDocument;
  segments: Lookup<Segment>;
  tokens: Lookup<Token>;
  mentions: Lookup<Mention>;
  assertions: Lookup<Assertion>;
}

export function indexDocument(document: AssertionsDocument): IndexedDocument {
  const { segments, tokens } = document;
  return {
    document,
    // Segment ids may repeat; the last one counts.
    segments: Numbered.of(segments) ?? new Map(segments.map((segment) => [segment.id, segment])),
    tokens: Numbered.of(tokens) ?? indexUnique(tokens, "tokens"),
    mentions: indexUnique(document.mentions, "mentions"),
    assertions: indexUnique(document.assertions, "assertions"),
  };
}

export function indexUnique<T extends { id: string }>(items: readonly T[], path: string): Map<string, T> {
  const byId = new Map<string, T>();
  items.forEach((item, at) => {
    byId.set(item.id, item);
    if (byId.size <= at) fail("DUPLICATE_IDS", `${path}[${at}].id`, `repeats ${quote(item.id)}`);
  });
  return byId;
}

export const unknown = (kind: string, id: string): string => `names the unknown ${kind} ${quote(id)}`;

export const elsewhere = (found: { id: string; segment_id: string }, segmentId: string): string =>
  `names ${quote(found.id)}, which lies in segment ${quote(found.segment_id)} and not in ${quote(segmentId)}`;

export const NOT_SORTED = "is not sorted";
