// The amounts and deadlines in a phrase, each in a form that is the same however it is written.
import { PREPOSITIONS } from "../../lexicon/prepositions.ts";
import { COORDINATORS } from "../../lexicon/connectives.ts";
import { MONTHS } from "../../lexicon/calendar.ts";
import { anyOf } from "../../lexicon/word-set.ts";
import { IN_DIGITS, IN_WORDS, valueOf } from "./numbers.ts";

export interface Value {
  /** Only values of one kind can conflict. */
  kind: string;
  amount: string;
  /** As it is written. */
  text: string;
}

/** Each with its size in the smallest unit that it converts to exactly. */
const UNITS: [pattern: string, kind: string, size: number, base: string][] = [
  ["ms|milliseconds?", "time", 1, "ms"],
  ["s|secs?|seconds?", "time", 1e3, "ms"],
  ["mins?|minutes?", "time", 6e4, "ms"],
  ["h|hrs?|hours?", "time", 36e5, "ms"],
  ["(?:business|working) days?", "time", 1, "business days"],
  ["(?:calendar )?days?", "time", 864e5, "ms"],
  ["(?:calendar )?weeks?", "time", 6048e5, "ms"],
  ["(?:calendar )?months?", "time", 1, "months"],
  ["(?:calendar )?quarters?", "time", 3, "months"],
  ["(?:calendar )?years?", "time", 12, "months"],
  ["bytes?", "size", 1, "bytes"],
  ...["k", "m", "g", "t"].flatMap((prefix, at): typeof UNITS => [
    [`${prefix}b`, "size", 1000 ** (at + 1), "bytes"],
    [`${prefix}ib`, "size", 1024 ** (at + 1), "bytes"],
  ]),
  ["%|percent|per cent", "share", 1, "%"],
  ["\\$|usd|dollars?", "dollars", 1, ""],
  ["€|eur|euros?", "euros", 1, ""],
  ["£|gbp", "pounds", 1, ""],
];
const UNIT_PATTERNS = UNITS.map(([pattern]) => new RegExp(`^(?:${pattern})$`, "i"));

const PERIODS: Record<string, string> = {
  hourly: "hour",
  daily: "day",
  weekly: "week",
  monthly: "month",
  quarterly: "quarter",
  annually: "year",
  yearly: "year",
};

const MONTH = anyOf(MONTHS);
const DAY = "\\d{1,2}(?:st|nd|rd|th)?";
const DATE = `(?:${DAY} (?:of )?${MONTH}|${MONTH} ${DAY})(?:,? \\d{4})?|\\d{4}-\\d\\d-\\d\\d`;
const SPAN = "(?:hour|day|week|month|quarter|year)";
const VALUE = new RegExp(
  `(?<![\\w.,/-])(?:(?<=\\b(?:by|before|than|until) )(?<date>${DATE})|(?<period>${anyOf(Object.keys(PERIODS))}(?! [a-z]+s\\b))|` +
    `(?:every|once (?:a|per|every)) (?<every>${SPAN})|(?<=\\b(?:within|for|after) )an? (?<one>${SPAN})|` +
    `(?:(?<sign>[$€£]|usd|eur|gbp) ?)?(?<number>${IN_DIGITS}(?: (?:thousand|million|billion))?|${IN_WORDS})` +
    `(?: ?\\(${IN_DIGITS}\\))?(?:[ -]?(?<unit>${UNITS.map(([pattern]) => pattern).join("|")}))?` +
    `(?: ?\\([$€£]?${IN_DIGITS}%?\\))?)(?![\\w-]|[.,:]\\d)`,
  "gi",
);

function measured(number: number, unit: string, text: string): Value {
  const [, kind, size, base] = UNITS[UNIT_PATTERNS.findIndex((pattern) => pattern.test(unit))]!;
  return { kind, amount: `${Number((number * size).toPrecision(15))}${base}`, text };
}

function dateOf(text: string): Value {
  const month = MONTHS.findIndex((name) => text.toLowerCase().includes(name)) + 1;
  const [first, second, third] = text.match(/\d+/g)!.map(Number);
  return { kind: "date", amount: (month === 0 ? [first, second, third] : [second, month, first]).join("/"), text };
}

/** "3 copies" and "at most 3" count something. "TLS 1.3" and "return 401" name it. */
function counts(before: string, after: string): boolean {
  if (/(?:\b(?:least|most|than|exceed|up to|be|limited to|m..imum of)|[<>≤≥]=?) ?$/i.test(before)) return true;
  const next = /^ ([a-z]+)/.exec(after)?.[1];
  const isNamed = /(?:\b[A-Z]\w*|\b(?:an?|the|version|port|code|status|section|clause|level|step)) $/.test(before);
  return next !== undefined && !isNamed && !PREPOSITIONS.has(next) && !COORDINATORS.has(next);
}

/** What stands for a value in a phrase. */
export const SLOT = "\ufffc";

/** The phrase with a slot for each value, and any other number in digits. */
export function takeValues(phrase: string): { rest: string; values: Value[] } {
  const values: Value[] = [];
  let [rest, from] = ["", 0];
  const clean = phrase.replaceAll(SLOT, "");
  for (const { 0: text, index, groups = {} } of clean.matchAll(VALUE)) {
    const { date, period, every, one, sign, number, unit = sign } = groups;
    const repeated = every ?? PERIODS[period?.toLowerCase() ?? ""];
    const amount = number === undefined ? 1 : valueOf(number);
    const end = index + text.length;
    const measure = repeated ?? one ?? unit;
    const isCount = (): boolean => counts(clean.slice(Math.max(0, index - 20), index), clean.slice(end, end + 20));
    const value = date
      ? dateOf(date)
      : measure
        ? measured(amount, measure, text)
        : isCount() && { kind: "count", amount: String(amount), text };
    if (value) values.push(value);
    const plain = /^\d/.test(text) ? text : String(amount);
    rest += `${clean.slice(from, index)}${repeated ? "every" : ""} ${value ? SLOT : plain} `;
    from = end;
  }
  return { rest: rest + clean.slice(from), values };
}
