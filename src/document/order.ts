import type { Edge, Role, SubjectGap } from "./assertions.ts";

/** Printable ASCII without capitals, in the order of the English collation. */
const ALPHABET = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

/** Zero for a character that only the collator can place. */
const WEIGHTS = new Uint8Array(128);
for (let rank = 0; rank < ALPHABET.length; rank++) WEIGHTS[ALPHABET.charCodeAt(rank)] = rank + 1;

let collator: Intl.Collator | undefined;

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

/** The start of a role's key, which alone decides among roles with distinct names. */
export const argumentPrefix = (name: string): string => `${ARGUMENT_RANKS.get(name) ?? "10"}|${name}|`;
export const modifierPrefix = (name: string): string => `${MODIFIER_RANKS.get(name) ?? "10"}|${name}|`;

const fillersKey = ({ mention_ids, evidence }: Role): string =>
  `${JSON.stringify(mention_ids)}|${JSON.stringify(evidence.relation_ids)}|${JSON.stringify(evidence.token_ids)}`;

export const argumentKey = (role: Role): string => argumentPrefix(role.role) + fillersKey(role);
export const modifierKey = (role: Role): string => modifierPrefix(role.role) + fillersKey(role);

export const gapKey = (gap: SubjectGap): string => `${gap.segment_id}|${gap.assertion_id}|${gap.predicate_mention_id}`;
