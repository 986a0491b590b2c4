// Pairs sentences or passages that share most of their words.
import { groupBy } from "../document/group.ts";
import { PLAIN_MODALS } from "../lexicon/modals.ts";
import { NOT } from "../lexicon/negatives.ts";
import { union, wordSet } from "../lexicon/word-set.ts";

/** Dice's coefficient of two profiles, below which they are no versions of each other. */
const LEAST_LIKENESS = 0.5;
/** A lemma that more edited texts hold proposes no candidates, which keeps the search linear. */
const MOST_HOLDERS = 40;
const GRAMMAR_WORDS = union(wordSet("a an the be by do to of and or"), NOT, PLAIN_MODALS);

interface Profile {
  lemmas: Set<string>;
  /** A requirement id, or a row's first cell. */
  label: string | undefined;
  /** Across sections, more words must be shared. */
  section: string;
}

export function toProfile(lemmas: string[], label: string | undefined, section = ""): Profile {
  const content = lemmas.filter((lemma) => !GRAMMAR_WORDS.has(lemma));
  return { label, section, lemmas: new Set(content.length > 0 ? content : lemmas) };
}

export function likeness(a: Profile, b: Profile): number {
  const [few, many] = a.lemmas.size < b.lemmas.size ? [a.lemmas, b.lemmas] : [b.lemmas, a.lemmas];
  let shared = 0;
  for (const lemma of few) if (many.has(lemma)) shared++;
  const nearness = (a.label !== undefined && a.label === b.label ? 0.25 : 0) - (a.section === b.section ? 0 : 0.2);
  return (2 * shared) / (few.size + many.size) + nearness;
}

/** Takes the pairs out: the most alike first; among equals, those nearest in order. */
export function takeAlike<Item>(old: Set<Item>, fresh: Set<Item>, profileOf: (item: Item) => Profile): [Item, Item][] {
  const entriesOf = (items: Set<Item>) => Array.from(items, (item, order) => ({ item, order, ...profileOf(item) }));
  const holders = groupBy(
    entriesOf(fresh).flatMap((entry) => Array.from(entry.lemmas, (lemma) => ({ lemma, entry }))),
    ({ lemma }) => lemma,
  );
  const candidates = entriesOf(old).flatMap((a) => {
    const lists = Array.from(a.lemmas, (lemma) => holders.get(lemma) ?? []).filter(
      (list) => list.length <= MOST_HOLDERS,
    );
    const others = new Set(lists.flat().map(({ entry }) => entry));
    return Array.from(others, (b) => ({ a, b, score: likeness(a, b) })).filter(({ score }) => score >= LEAST_LIKENESS);
  });
  candidates.sort((x, y) => y.score - x.score || Math.abs(x.a.order - x.b.order) - Math.abs(y.a.order - y.b.order));
  const pairs: [Item, Item][] = [];
  for (const { a, b } of candidates) {
    if (!old.has(a.item) || !fresh.delete(b.item)) continue;
    old.delete(a.item);
    pairs.push([a.item, b.item]);
  }
  return pairs;
}
