// Phrases as keys, which are equal where only grammar, or a stock phrase, differs.
import { PREPOSITIONS } from "../../lexicon/prepositions.ts";
import { SLOT, takeValues, type Value } from "./values.ts";

export interface Key {
  /** With a slot for each value. */
  shape: string;
  values: Value[];
}

const SAME: [RegExp, string][] = [
  [/\b(?:not? later than|on or before|by|in)\b(?= +\ufffc)/g, "within"],
  [/(?<=\ufffc +)(?:of|from|following)\b(?= )/g, "after"],
  [/\b(?:(?:no|not) more than|up to|a maximum of)\b|<=|≤/g, "at most"],
  [/\b(?:(?:no|not) (?:less|fewer) than|a minimum of)\b|>=|≥/g, "at least"],
  [/\bfor a period of\b/g, "for"],
  [/\bprior to\b/g, "before"],
  [/\bupon\b/g, "on"],
  [/^(?:when|whenever|where|in the event that|provided that|as long as|so long as)\b/g, "if"],
  [/^except (?:if|when|where)\b/g, "unless"],
  [
    /\b(?:at (?:any|all) times?|from time to time|always|ever|also|hereby|further|at no time|in addition(?! to)|in particular|for the avoidance of doubt)\b/g,
    "",
  ],
  [/\b(?:his or her|his|her|its|their)\b/g, "own"],
  [/\b(?:the|an?|any|all|each|every(?! +\ufffc))\b(?=[ )])/g, ""],
];

const stem = (word: string): string =>
  word.length < 4 ? word : word.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|(?<![su])s$/, "");

/** "from A" and "to B" may stand in either order. "of A" belongs to the word before it. */
const opensPhrase = (word: string): boolean =>
  /^(?:every|until)$/.test(word) || (word !== "of" && word !== "than" && PREPOSITIONS.has(word));

export function keyOf(phrase: string): Key {
  // "Plan A" has no article.
  const { rest, values } = takeValues(phrase.replaceAll(/(?<=\w )A\b/g, "A_"));
  const plain = SAME.reduce((text, [pattern, same]) => text.replaceAll(pattern, same), rest.toLowerCase().trim());
  const parts: { words: string[]; values: Value[] }[] = [{ words: [], values: [] }];
  const waiting = values.toReversed();
  for (const word of plain.match(/[\p{L}\p{N}_]+(?:\.\d+)*|[^\s\p{P}]|[%&*#/]|(?<!\S)-(?=\d)/gu) ?? []) {
    if (opensPhrase(word)) parts.push({ words: [], values: [] });
    const value = word === SLOT ? waiting.pop() : undefined;
    parts.at(-1)!.words.push(value ? `${SLOT}${value.kind}` : stem(word));
    if (value) parts.at(-1)!.values.push(value);
  }
  const [first, ...others] = parts.map((part) => ({ shape: part.words.join(" "), values: part.values }));
  return joinKeys([first!, ...sortedKeys(others)].filter(({ shape }) => shape !== ""));
}

export const sortedKeys = (keys: readonly Key[]): Key[] =>
  keys.toSorted((a, b) => Number(a.shape > b.shape) - Number(a.shape < b.shape));

export const joinKeys = (keys: readonly Key[]): Key => ({
  shape: keys.map(({ shape }) => shape).join(" "),
  values: keys.flatMap(({ values }) => values),
});

/** With its values, or all but one of them. */
export const spelt = ({ shape, values }: Key, without = -1): string =>
  shape && `${shape} ${values.map(({ amount }, at) => (at === without ? "?" : amount)).join(" ")}`;
