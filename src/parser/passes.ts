import { COORDINATORS } from "../lexicon/connectives.ts";
import type { Sentence, Word } from "../text/sentence.ts";

/** How much of its lead-in a later item is parsed with. It keeps a long list linear. */
const CONTEXT_WORDS = 48;
const ANNOUNCES_LIST = /^(?:following|follows|these|below|two|three|four|five|six|several)$/i;

/** A list item's words, as indexes into the sentence. */
export interface Part {
  /** Index into the sentence's items, or -1 for the lead-in. */
  item: number;
  words: number[];
}

/**
 * Words that the network reads as one sentence. The parser has learnt sentences, not lists, so each item is read
 * straight after its lead-in: "Users may: edit files", then "Users may: delete them".
 */
export interface Pass {
  /** Words that an earlier pass has placed. */
  context: number[];
  /** An item, its first nested item, and so on. */
  parts: Part[];
  /** The rest of the lead-in, which follows the list. The first pass reads it. */
  tail: number[];
}

const isSeparator = ({ form }: Word): boolean => /^[,;/]$/.test(form) || COORDINATORS.has(form.toLowerCase());

/** Without markers, and for an item without the words that only join it to its neighbours. */
function wordsToRead(words: readonly Word[], start: number, end: number, isItem: boolean): number[] {
  const indexes: number[] = [];
  for (let index = start; index < end; index++) if (words[index]!.kind !== "marker") indexes.push(index);
  if (!isItem) return indexes;
  const isOwn = (index: number): boolean => !isSeparator(words[index]!);
  const first = indexes.findIndex(isOwn);
  return first === -1 ? indexes : indexes.slice(first, indexes.findLastIndex(isOwn) + 1);
}

/** "must: sign" reads better without its colon; "these formats: CSV" needs it. */
function withoutIdleColon(words: readonly Word[], indexes: number[]): number[] {
  const isIdle = indexes.length > 1 && words[indexes.at(-1)!]!.form === ":";
  return isIdle && !indexes.some((index) => ANNOUNCES_LIST.test(words[index]!.form)) ? indexes.slice(0, -1) : indexes;
}

/** With the mark before it. */
const tailOf = (words: readonly Word[], start: number): number[] =>
  start < words.length ? wordsToRead(words, start - 1, words.length, false) : [];

export function passesOf({ words, items }: Sentence): Pass[] {
  const partOf = (item: number, start: number, end: number): Part => {
    const own = wordsToRead(
      words,
      start,
      end < words.length && item === items.length - 1 && item >= 0 ? end - 1 : end,
      item !== -1,
    );
    return { item, words: items[item + 1]?.parent === item ? withoutIdleColon(words, own) : own };
  };
  const leadIn = partOf(-1, 0, items[0]?.start ?? words.length);
  const passes: Pass[] = [{ context: [], parts: [leadIn], tail: tailOf(words, items.at(-1)?.end ?? words.length) }];
  const contexts = new Map([[-1, leadIn.words.slice(-CONTEXT_WORDS)]]);
  items.forEach(({ start, end, parent, standsAlone }, item) => {
    const part = partOf(item, start, end);
    const context = standsAlone ? [] : contexts.get(parent)!;
    contexts.set(item, [...context, ...part.words].slice(-CONTEXT_WORDS));
    if (parent === item - 1 && !standsAlone) passes.at(-1)!.parts.push(part);
    else passes.push({ context, parts: [part], tail: [] });
  });
  return passes.filter(({ parts }) => parts.some((part) => part.words.length > 0));
}

export function wordsOfPass({ context, parts, tail }: Pass): number[] {
  return [...context, ...parts.flatMap((part) => part.words), ...tail];
}
