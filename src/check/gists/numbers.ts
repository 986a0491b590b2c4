// Numbers in digits or in words.
import { SMALL_NUMBERS, TENS } from "../../lexicon/numbers.ts";
import { anyOf } from "../../lexicon/word-set.ts";

const VALUES = new Map([
  ...SMALL_NUMBERS.map((word, at) => [word, at] as const),
  ...TENS.map((word, at) => [word, 10 * (at + 2)] as const),
  ...Object.entries({ hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 }),
]);
const WORD = `${anyOf(VALUES.keys())}\\b`;

/** The sources of patterns. */
export const IN_WORDS = `${WORD}(?:(?:,? |- ?|(?<=hundred|thousand|million) and )${WORD}){0,12}`;
export const IN_DIGITS = "(?:\\d{1,3}(?:,\\d{3}){1,6}|\\d{1,18})(?:\\.\\d{1,9})?";

/** "1,500", "2 million", "one hundred and twenty" */
export function valueOf(number: string): number {
  let [total, group] = [0, 0];
  for (const word of number.toLowerCase().match(/[\d,.]*\d|[a-z]+/g) ?? []) {
    const value = VALUES.get(word);
    if (value === undefined) group += Number(word.replaceAll(",", "")) || 0;
    else if (value < 100) group += value;
    else if (value === 100) group = (group || 1) * 100;
    else [total, group] = [total + (group || 1) * value, 0];
  }
  return total + group;
}
