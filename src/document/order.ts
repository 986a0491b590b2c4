import type { Edge, Role, SubjectGap } from "./assertions.ts";

/** Printable ASCII without capitals, in the order of the English collation. */
const ALPHABET = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

/** Zero for a character that only the collator can place. */
const WEIGHTS = new Uint8Array(128);
for (let rank = 0; rank < ALPHABET.length; rank++) WEIGHTS[ALPHABET.charCodeAt(rank)] = rank + 1;

let collator: { compare(a: string, b: string): number } | undefined;

const weightAt = (text: string, index: number): number => WEIGHTS[text.charCodeAt(index)] ?? 0;

/** The order of all ids in a document: `localeCompare` in English, whatever the machine's locale. Not numeric. */
export function compareIds(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let index = 0;
  while (index < shared && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  if (index < shared) {
    const left = weightAt(a, index);
    const right = weightAt(b, index);
    if (left !== 0 && right !== 0) return left - right;
  } else if (a.length === b.length) {
    return 0;
  } else if (weightAt(a.length > shared ? a : b, shared) !== 0) {
    return a.length - b.length;
  }
  // oxlint-disable-next-line no-restricted-globals -- the locale is pinned
  collator ??= new Intl.Collator("en");
  return collator.compare(a, b);
}

/** Whether no item's key sorts after the next one's. */
export function isSortedBy<T>(items: readonly T[], keyOf: (item: T) => string): boolean {
  if (items.length < 2) return true;
  let previous: string | undefined;
  for (const item of items) {
    const key = keyOf(item);
    if (previous !== undefined && compareIds(previous, key) > 0) return false;
    previous = key;
  }
  return true;
}

export const isSorted = (ids: readonly string[]): boolean => isSortedBy(ids, (id) => id);

/** Sorted, without repeats. */
export const sortedIds = (ids: readonly string[]): string[] =>
  ids.length < 2 ? [...ids] : [...new Set(ids)].sort(compareIds);

/** A sorted copy. Each key is made once. */
export function sortBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  if (items.length < 2) return [...items];
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compareIds(a.key, b.key))
    .map(({ item }) => item);
}

// Keys are compared joined, never field by field: "t1|" sorts before "t10|", and "clause:if|" before "clause|".

export const edgeKey = (edge: Edge): string =>
  `${edge.from_token_id}|${edge.to_token_id}|${edge.label}|${edge.annotation_id}|${JSON.stringify(edge)}`;

const ARGUMENT_RANKS = new Map([
  ["actor", "00"],
  ["patient", "01"],
  ["location", "02"],
  ["theme", "03"],
  ["attribute", "04"],
  ["topic", "05"],
]);
const MODIFIER_RANKS = new Map([
  ["recipient", "00"],
  ["modifier", "01"],
]);

function roleKey({ role, mention_ids, evidence }: Role, ranks: ReadonlyMap<string, string>): string {
  const lists = [mention_ids, evidence.relation_ids, evidence.token_ids].map((ids) => JSON.stringify(ids));
  return `${ranks.get(role) ?? "10"}|${role}|${lists.join("|")}`;
}

export const argumentKey = (role: Role): string => roleKey(role, ARGUMENT_RANKS);
export const modifierKey = (role: Role): string => roleKey(role, MODIFIER_RANKS);

export const gapKey = (gap: SubjectGap): string => `${gap.segment_id}|${gap.assertion_id}|${gap.predicate_mention_id}`;
