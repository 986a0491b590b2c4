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

export function isInOrder<T>(items: readonly T[], compare: (a: T, b: T) => number): boolean {
  for (let at = 1; at < items.length; at++) if (compare(items[at - 1]!, items[at]!) > 0) return false;
  return true;
}

export const isSorted = (ids: readonly string[]): boolean => isInOrder(ids, compareIds);

/** Whether no item's key sorts after the next one's. */
export const isSortedBy = <T>(items: readonly T[], keyOf: (item: T) => string): boolean => isSorted(items.map(keyOf));

/** Up to this length, comparing every pair beats a Set or `Array.prototype.sort`, which allocate on every call. */
const SHORT_LIST = 16;

export function sortInPlace<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  if (items.length > SHORT_LIST) return items.sort(compare);
  for (let next = 1; next < items.length; next++) {
    const item = items[next] as T;
    let place = next;
    for (; place > 0 && compare(items[place - 1] as T, item) > 0; place--) items[place] = items[place - 1] as T;
    items[place] = item;
  }
  return items;
}

export function countDistinct(ids: string[]): number {
  if (ids.length > SHORT_LIST) return new Set(ids).size;
  let count = 0;
  for (let at = 0; at < ids.length; at++) if (ids.indexOf(ids[at]!) === at) count++;
  return count;
}

/** A sorted copy without repeats. */
export function sortedIds(ids: readonly string[]): string[] {
  if (ids.length > 2 * SHORT_LIST) return [...new Set(ids)].sort(compareIds);
  const distinct = ids.length < 2 ? ids : ids.filter((id, index) => ids.indexOf(id) === index);
  // The copy has no spare capacity, which counts in a list that is kept.
  return sortInPlace(distinct.slice(), compareIds);
}

/** A sorted copy. Each key is made once. */
export function sortBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  if (items.length < 2) return [...items];
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  return sortInPlace(keyed, (a, b) => compareIds(a.key, b.key)).map(({ item }) => item);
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

const rankOf = (role: string, ranks: ReadonlyMap<string, string>): string => ranks.get(role) ?? "10";

function roleKey({ role, mention_ids, evidence }: Role, ranks: ReadonlyMap<string, string>): string {
  const lists = [mention_ids, evidence.relation_ids, evidence.token_ids].map((ids) => JSON.stringify(ids));
  return `${rankOf(role, ranks)}|${role}|${lists.join("|")}`;
}

export const argumentKey = (role: Role): string => roleKey(role, ARGUMENT_RANKS);
export const modifierKey = (role: Role): string => roleKey(role, MODIFIER_RANKS);

export const gapKey = (gap: SubjectGap): string => `${gap.segment_id}|${gap.assertion_id}|${gap.predicate_mention_id}`;

const SEPARATOR_WEIGHT = weightAt("|", 0);

/** How two joined keys compare that agree up to these fields. Zero if the fields are equal, NaN if they cannot tell. */
function compareFields(a: string, b: string): number {
  if (a === b) return 0;
  let index = 0;
  while (a.charCodeAt(index) === b.charCodeAt(index)) index++;
  const left = index < a.length ? weightAt(a, index) : SEPARATOR_WEIGHT;
  const right = index < b.length ? weightAt(b, index) : SEPARATOR_WEIGHT;
  return left === 0 || right === 0 || left === right ? Number.NaN : left - right;
}

/** The order of {@link edgeKey}, mostly without making the keys. */
export function compareEdges(a: Edge, b: Edge): number {
  let order = compareFields(a.from_token_id, b.from_token_id);
  if (order === 0) order = compareFields(a.to_token_id, b.to_token_id);
  return order || compareIds(edgeKey(a), edgeKey(b));
}

const roleComparer =
  (ranks: ReadonlyMap<string, string>) =>
  (a: Role, b: Role): number =>
    compareIds(rankOf(a.role, ranks), rankOf(b.role, ranks)) ||
    compareFields(a.role, b.role) ||
    compareIds(roleKey(a, ranks), roleKey(b, ranks));

/** The orders of {@link argumentKey} and {@link modifierKey}, mostly without making the keys. */
export const compareArguments = roleComparer(ARGUMENT_RANKS);
export const compareModifiers = roleComparer(MODIFIER_RANKS);
