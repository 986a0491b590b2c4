// How messages name norms and places.
import type { Norm } from "../norms/norm.ts";
import type { Mark } from "./checked-text.ts";

const LONGEST_QUOTE = 160;

export const quoted = (text: string): string =>
  `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/ \S*$|[\ud800-\udbff]$/, "")} …` : text}"`;

/** Without a party, its sentence reads better. */
export function normInWords({ party, force, action, times, sentence }: Norm): string {
  if (party.length === 0 && sentence.length <= LONGEST_QUOTE) return quoted(sentence.replace(/\.$/, ""));
  const who = party.map(({ text }) => text).join(" and ");
  return quoted([who, force, action.text, ...times.map(({ text }) => text)].join(" ").trim());
}

/** Where `other` is, for a reader who stands at `here`. */
export function whereIs(other: Mark, here: Mark): string {
  const line = other.origin === here.origin ? `line ${other.line}` : `${other.doc}:${other.line}`;
  const name = other.label ?? (other.place.clause && other.place.clause.replace(/^(?![A-Z][a-z]|§)/, "clause "));
  return name && name !== other.words ? `${line} (${name})` : line;
}
