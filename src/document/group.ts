/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Pairs the items of two lists that have equal keys, in order, and takes them out. An undefined key equals none. */
export function takePairs<Item>(
  before: Set<Item>,
  after: Set<Item>,
  keyOf: (item: Item) => string | undefined,
): [Item, Item][] {
  const waiting = groupBy([...after].toReversed(), keyOf);
  waiting.delete(undefined);
  const pairs: [Item, Item][] = [];
  for (const old of before) {
    const partner = waiting.get(keyOf(old))?.pop();
    if (partner === undefined) continue;
    pairs.push([old, partner]);
    before.delete(old);
    after.delete(partner);
  }
  return pairs;
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}
