// The part of the schema that the views rely on. The whole validator is too heavy to load for each of them.
import type { AssertionsDocument } from "./assertions.ts";
import { ElementaryAssertionsError } from "./errors.ts";

/** Where a value is at fault, from that value down; undefined if it is sound. */
type Check = (value: unknown) => string | undefined;

const text: Check = (value) => (typeof value === "string" ? undefined : "");
const number: Check = (value) => (typeof value === "number" ? undefined : "");

const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined ? undefined : check(value);

const list =
  (check: Check): Check =>
  (value) => {
    if (!Array.isArray(value)) return "";
    for (let at = 0; at < value.length; at++) {
      const fault = check(value[at]);
      if (fault !== undefined) return `[${at}]${fault}`;
    }
    return undefined;
  };

function record(fields: Record<string, Check>): Check {
  const entries = Object.entries(fields);
  return (value) => {
    if (typeof value !== "object" || value === null) return "";
    for (const [key, check] of entries) {
      const fault = check((value as Record<string, unknown>)[key]);
      if (fault !== undefined) return `.${key}${fault}`;
    }
    return undefined;
  };
}

const ids = list(text);
const span = record({ start: number, end: number });
const edges = list(record({ from_token_id: text, to_token_id: text, label: text }));
const roles = list(record({ role: text, mention_ids: ids, evidence: record({ token_ids: ids }) }));

const checkDocument = record({
  seed_id: text,
  canonical_text: text,
  tokens: list(
    record({
      id: text,
      segment_id: text,
      span,
      surface: text,
      normalized: optional(text),
      pos: optional(record({ tag: text })),
    }),
  ),
  mentions: list(record({ id: text, token_ids: ids, head_token_id: text })),
  assertions: list(
    record({
      predicate: record({ mention_id: text, head_token_id: text, lemma: optional(text) }),
      arguments: roles,
      modifiers: roles,
      operators: list(
        record({ kind: text, value: optional(text), token_id: optional(text), evidence: optional(edges) }),
      ),
      evidence: record({ token_ids: ids, relation_evidence: edges }),
    }),
  ),
  coverage: optional(record({ unresolved: list(record({ evidence: record({ token_ids: ids }) })) })),
});

/** Throws unless a view can read it. The validator knows all the other faults. */
export function checkReadable(doc: Partial<AssertionsDocument> | null | undefined): void {
  if (doc?.stage !== "elementary_assertions") throw notADocument('its stage is not "elementary_assertions"', "stage");
  const path = checkDocument(doc)?.slice(1);
  if (path !== undefined) throw notADocument(`${path} is missing or of the wrong type`, path);
}

export function notADocument(reason: string, path: string): ElementaryAssertionsError {
  const message = `Expected an assertions document, but ${reason}.`;
  return new ElementaryAssertionsError("EA_STATEMENTS_DOCUMENT", message, { path });
}
