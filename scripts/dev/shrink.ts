import { validateElementaryAssertions, ValidationError } from "../../src/validate/index.ts";

// The document is invalid, so nothing here may rely on its shape.
type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields => typeof value === "object" && value !== null;
const itemsOf = (value: unknown): Fields[] => (Array.isArray(value) ? value.filter(isFields) : []);
const firstOf = (value: unknown): unknown => (Array.isArray(value) ? value[0] : undefined);

export function strictFault(document: unknown): ValidationError | undefined {
  try {
    validateElementaryAssertions(document, { strict: true });
    return undefined;
  } catch (error) {
    if (error instanceof ValidationError) return error;
    throw error;
  }
}

export interface Reproducer {
  document: unknown;
  /** The segments that are left. */
  sentences: { id: string; text: string }[];
}

/** Takes away as many segments as it can, with all that belongs to them, while the fault stays the same. */
export function shrink(original: unknown, fault: ValidationError): Reproducer {
  if (!isFields(original) || Array.isArray(original)) return { document: original, sentences: [] };
  let document = original;
  const owners = ownersIn(document);
  let kept = itemsOf(document.segments).map((segment) => segment.id);
  for (let size = Math.ceil(kept.length / 2); size >= 1; size = size > 1 ? Math.ceil(size / 2) : 0) {
    for (let at = 0; at < kept.length;) {
      const rest = kept.toSpliced(at, size);
      const smaller = without(document, new Set(kept.slice(at, at + size)), owners) as Fields;
      if (rest.length > 0 && isSameFault(strictFault(smaller), fault)) [document, kept] = [smaller, rest];
      else at += size;
    }
  }
  return withShortText(document);
}

/** Places in lists change as the lists shrink; the rest of the message must not. */
function isSameFault(found: ValidationError | undefined, fault: ValidationError): boolean {
  const essence = ({ message }: ValidationError): string =>
    message.replace(/\[\d+\]| \(\d+ breaches.*\)|: \d+, not \d+/g, "");
  return found !== undefined && essence(found) === essence(fault);
}

/** The segment of each id. */
function ownersIn({ segments, tokens, mentions, assertions }: Fields): Map<unknown, unknown> {
  return new Map([
    ...itemsOf(segments).map(({ id }) => [id, id] as const),
    ...[tokens, mentions, assertions].flatMap(itemsOf).map(({ id, segment_id }) => [id, segment_id] as const),
  ]);
}

function ownerOf(item: unknown, owners: Map<unknown, unknown>): unknown {
  if (!isFields(item)) return owners.get(item);
  const { id, mention_id, assertion_id, token_ids, member_assertion_ids } = item;
  const names = [id, mention_id, assertion_id, firstOf(token_ids), firstOf(member_assertion_ids)];
  return item.segment_id ?? names.map((name) => owners.get(name)).find((owner) => owner !== undefined);
}

/** Filters the document's own lists, and leaves their items whole. */
function without(value: unknown, dropped: Set<unknown>, owners: Map<unknown, unknown>): unknown {
  if (Array.isArray(value)) return value.filter((item) => !dropped.has(ownerOf(item, owners)));
  if (!isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, without(field, dropped, owners)]));
}

/** Spans keep their numbers: the validator never compares them with the text. */
function withShortText(document: Fields): Reproducer {
  const text = document.canonical_text;
  if (typeof text !== "string") return { document, sentences: [] };
  const sentences = itemsOf(document.segments).map(({ id, span }) => ({
    id: String(id),
    text: isFields(span) ? text.slice(Number(span.start), Number(span.end)).replace(/\s+/g, " ") : "",
  }));
  return {
    document: { ...document, canonical_text: sentences.map((sentence) => sentence.text).join("\n") },
    sentences,
  };
}
