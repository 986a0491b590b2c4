// The amounts in a phrase, spelt so that "thirty (30) days" and "30 days" are equal.
import { SMALL_NUMBERS, TENS } from "../lexicon/numbers.ts";

export interface Quantity {
  /** With its minus. */
  value: string;
  /** A currency, a percent sign, or the word after it in the singular. */
  unit: string;
  /** ">" for a lower limit and "<" for an upper one, where its words or signs say so. */
  bound: "<" | ">" | "";
}

const SCALES = new Map(Object.entries({ hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 }));
const TIMES = new Map(Object.entries({ twice: "2 times", double: "2 times", triple: "3 times", half: "0.5 times" }));
const WORD = `(?:${[...SMALL_NUMBERS, ...TENS].join("|")})\\b`;
const SCALE = `(?:${[...SCALES.keys()].join("|")})\\b`;
const QUANTITY = new RegExp(
  String.raw`(?<sign>(?<![\p{L}\p{N}])[-−])?(?<currency>\p{Sc} ?)?` +
    String.raw`(?<amount>\d+(?:,\d{3})*(?:[.:]\d+)*(?: ${SCALE})?|\b${WORD}(?:[ -](?:${WORD}|${SCALE}(?: and(?= ${WORD}))?)){0,12})` +
    String.raw`(?: ?\((?<digits>\d[\d,]*)\))?(?=[ -]?(?<unit>%|(?:business |working )?[\p{L}°]+)?)`,
  "gu",
);
const UPPER = /(?:<=?|≤|\b(?:at most|up to|within|under|below|maximum(?: of)?|(?:less|fewer|shorter|earlier) than)) ?$/;
const LOWER = /(?:>=?|≥|\b(?:at least|over|above|minimum(?: of)?|(?:more|greater|longer|later) than)) ?$/;
const NO_UNIT = /^(?:and|or|of|to|in|on|for|if|per|by|the|an?|at|when|unless|within|before|after)$/;

function valueOf(amount: string): string {
  if (/[.:].*[.:]|:/.test(amount) || /^\d{16}/.test(amount)) return amount;
  let [total, group] = [0, 0];
  for (const word of amount.split(/[ -]/)) {
    const scale = SCALES.get(word);
    if (scale === 100) group *= scale;
    else if (scale) [total, group] = [total + group * scale, 0];
    else if (/^\d/.test(word)) group += Number(word.replaceAll(",", ""));
    else group += TENS.includes(word) ? (TENS.indexOf(word) + 2) * 10 : Math.max(0, SMALL_NUMBERS.indexOf(word));
  }
  return String(total + group);
}

function boundOf(before: string): Quantity["bound"] {
  const [upper, lower] = [UPPER.exec(before), LOWER.exec(before)];
  const found = upper ?? lower;
  if (found === null) return "";
  return (upper !== null) === /\bnot? $/.test(before.slice(0, found.index)) ? ">" : "<";
}

export function quantitiesIn(phrase: string): Quantity[] {
  const text = phrase.toLowerCase().replaceAll(/[a-z]+/g, (word) => TIMES.get(word) ?? word);
  return Array.from(text.matchAll(QUANTITY), ({ groups = {}, index }) => {
    const { sign, currency, amount = "", digits, unit = "" } = groups;
    // "thirty (60) days" keeps both.
    const values = new Set([amount, digits ?? amount].map(valueOf));
    return {
      value: (sign ? "-" : "") + [...values].join("/"),
      unit: currency?.trim() ?? (NO_UNIT.test(unit) ? "" : unit.replace(/^percent$/, "%").replace(/(?<=..)s$/, "")),
      bound: boundOf(text.slice(Math.max(0, index - 24), index)),
    };
  });
}

/** What only one of them states does not make them differ. */
export const isSameQuantity = (a: Quantity, b: Quantity): boolean =>
  a.value === b.value && (a.unit === b.unit || !a.unit || !b.unit) && (a.bound === b.bound || !a.bound || !b.bound);

export function haveSameQuantities(before: string, after: string): boolean {
  const [old, fresh] = [quantitiesIn(before), quantitiesIn(after)];
  return old.length === fresh.length && old.every((quantity, at) => isSameQuantity(quantity, fresh[at]!));
}
