import { NUMBER_WORDS, SMALL_NUMBERS, TENS } from "../../lexicon/numbers.ts";
import { anyOf } from "../../lexicon/word-set.ts";
import type { Time } from "../norm.ts";

const NUMBER = anyOf(NUMBER_WORDS);
const LENGTH = new RegExp(
  `(?<![\\w.,])(\\d[\\d,]*(?:\\.\\d+)?|an?|${NUMBER}(?:[ -](?:and )?${NUMBER})*)(?: ?\\((\\d[\\d,]*)\\))?[ -]?` +
    "((?:(?:calendar|business|working|consecutive|clear|full|banking|trading) )*)(millisecond|ms|second|minute|hour|day|week|month|year)s?\\b",
);
const DESIGNATORS = new Map(
  Object.entries({ second: "T_S", minute: "T_M", hour: "T_H", day: "_D", week: "_W", month: "_M", year: "_Y" }),
);

function valueOf(words: string): number {
  if (/^\d/.test(words)) return Number(words.replaceAll(",", ""));
  if (/^an?$/.test(words)) return 1;
  return words.split(/[ -]/).reduce((sum, word) => {
    if (word === "hundred") return (sum || 1) * 100;
    return sum + (TENS.includes(word) ? (TENS.indexOf(word) + 2) * 10 : Math.max(0, SMALL_NUMBERS.indexOf(word)));
  }, 0);
}

/** The first length that a time holds. None if its words and its digits disagree: "thirty (60) days". */
export function durationIn(text: string): Pick<Time, "duration" | "businessDays"> {
  const [, amount, digits, kind = "", unit = ""] = LENGTH.exec(text.toLowerCase()) ?? [];
  if (amount === undefined || (digits !== undefined && valueOf(digits) !== valueOf(amount))) return {};
  const designator = DESIGNATORS.get(unit);
  const duration = designator ? `P${designator.replace("_", String(valueOf(amount)))}` : `PT${valueOf(amount) / 1000}S`;
  return { duration, businessDays: /business|working|banking|trading/.test(kind) };
}
