// The names inside a noun phrase, as mentions that fill no role. Programs that mine concepts look for them.
import type { Phrase, Vertex } from "./graph.ts";
import type { Mentions } from "./mentions.ts";

/** These two keep the mentions of a long list, or of a damaged tree, in proportion to its words. */
const MAX_NAME_WORDS = 12;
const MAX_LEAD_WORDS = 32;

/** Places in a phrase's words; `last` is inclusive. */
interface Name {
  first: number;
  /** Where its nouns begin, after its adjectives. */
  nouns: number;
  head: number;
  last: number;
}

const labelOf = (word: Vertex): string | undefined => word.token.flags?.deprel;
const isNoun = ({ tag }: Vertex): boolean => tag.startsWith("NN");
const isHyphen = ({ tag }: Vertex): boolean => tag === "HYPH";

/** "billing" in "a customer or billing account". */
const isLaterCompound = (word: Vertex): boolean =>
  labelOf(word) === "conj" && word.governor !== undefined && labelOf(word.governor) === "compound";

function headsName(word: Vertex): boolean {
  const label = labelOf(word);
  return (
    isNoun(word) &&
    label !== undefined &&
    label !== "compound" &&
    label !== "flat" &&
    label !== "amod" &&
    !isLaterCompound(word)
  );
}

function nameAt(words: readonly Vertex[], head: number): Name {
  const { index } = words[head]!;
  const name = { first: head, nouns: head, head, last: head };
  const adjoins = (at: number): boolean =>
    at >= 0 && at < words.length && words[at]!.index - index === at - head && Math.abs(at - head) < MAX_NAME_WORDS;
  while (adjoins(name.last + 1) && labelOf(words[name.last + 1]!) === "flat") name.last++;
  for (let at = head - 1; adjoins(at); at--) {
    const word = words[at]!;
    if (isHyphen(word)) continue;
    const label = isLaterCompound(word) ? "compound" : labelOf(word);
    const isJoined = isHyphen(words[at + 1]!);
    if (!isJoined && ((label !== "compound" && label !== "amod") || (word.governor?.index ?? 0) > index)) break;
    if (name.nouns === name.first && (isJoined || label === "compound")) name.nouns = at;
    name.first = at;
  }
  return name;
}

/** "record of the order", "customer's payment". */
function areOneName(words: readonly Vertex[], left: Name, right: Name): boolean {
  const link = words[left.last + 1]!;
  if (link.tag === "POS") return right.first === left.last + 2;
  return link.token.flags?.lemma === "of" && words[right.head]!.governor === words[left.head];
}

export function addNames({ words, head }: Phrase, mentions: Mentions): void {
  const names: Name[] = [];
  words.forEach((word, at) => {
    if (headsName(word)) names.push(nameAt(words, at));
    else if (isLaterCompound(word)) for (const each of [word.governor!, word]) mentions.add("shadow", each);
  });
  const add = (at: number, first: number, last: number): void => {
    if (last - first + 1 < words.length) mentions.add("inner", words[at]!, words.slice(first, last + 1));
  };
  names.forEach((name, number) => {
    const next = names[number + 1];
    const goesOn = next !== undefined && areOneName(words, name, next);
    if (goesOn) add(words[name.last + 1]!.tag === "POS" ? next.head : name.head, name.nouns, next.last);
    else if (name.first < name.nouns) add(name.head, name.first, name.last);
    if (name.nouns < name.last) add(name.head, name.nouns, name.last);
    // concept-miner passes over a word of a long phrase that has only its shadow.
    if (names.length > 1 && (name.nouns === name.last || words[name.head] === head))
      add(name.head, name.head, name.head);
    if (words[name.head] !== head) mentions.add("shadow", words[name.head]!);
    if (next !== undefined && number > 0 && name.first < name.last) addLead(words, name, mentions);
  });
}

/**
 * From the verb or preposition up to a name in mid-phrase: "submit reports about safety issues".
 * concept-miner discards a name whose mentions all lie inside a filler.
 */
function addLead(words: readonly Vertex[], { head, last }: Name, mentions: Mentions): void {
  const { sentence, place } = words[0]!;
  const before = sentence.words[place - 1];
  if (before === undefined || last >= MAX_LEAD_WORDS || !/^(?:VB|IN|TO)/.test(before.tag)) return;
  mentions.add("lead", words[head]!, [before, ...words.slice(0, last + 1)]);
}
