// How a norm is put into words, in every format.
import type { Norm, NotUnderstood, Quote } from "../../norms/norm.ts";
import { flagNote, placeText, UNSTATED } from "../wording.ts";

/** The force of a sentence that may bind, and that gave no norm. */
export const UNKNOWN = "unknown";
export const NOT_UNDERSTOOD = "Not understood";
export const READ_THESE = "These sentences may bind, but gave no norm. Read them yourself.";

const MOST_ALTERNATIVES_NAMED = 3;

/** The norms that stand beside one, by id. */
export type NormsById = ReadonlyMap<string, Norm>;

export const byId = (norms: readonly Norm[]): NormsById => new Map(norms.map((norm) => [norm.id, norm]));

export const textsOf = (quotes: readonly Quote[]): string[] => quotes.map(({ text }) => text);

/** The conjuncts, with the "and" or "or" that the sentence has before the last. Empty if it does not say. */
export function partyText({ party, sentence }: Pick<Norm, "party" | "sentence">): string {
  const texts = textsOf(party);
  if (texts.length < 2) return texts.join("");
  const last = texts.pop();
  const word = ["and/or", "or", "nor", "and"].find((each) => sentence.includes(` ${each} ${last}`));
  return `${texts.join(", ")}${word === undefined ? "," : ` ${word === "nor" ? "or" : word}`} ${last}`;
}

/** Its conditions, exceptions and times, in the order of the text. */
export const limitTexts = ({ conditions, exceptions, times }: Norm): string[] =>
  textsOf([...conditions, ...exceptions, ...times].toSorted((a, b) => a.span.start - b.span.start));

/** "or replace the goods". Empty unless doing something else is enough. */
export function alternativesText({ alternatives }: Norm, norms: NormsById): string {
  const named = alternatives.length > MOST_ALTERNATIVES_NAMED ? [] : alternatives.flatMap((id) => norms.get(id) ?? []);
  if (named.length < alternatives.length) return "or another action of its sentence";
  return named.map(({ action }) => `or ${action.text}`).join(", ");
}

/** Its requirement id, and its clause, page or row. Empty where the file has only lines. */
export const citation = (entry: Norm | NotUnderstood): string =>
  ["label" in entry ? entry.label : null, placeText(entry.place)].filter(Boolean).join(", ");

/** The whole norm on one line. */
export function normLine(norm: Norm, norms: NormsById = new Map()): string {
  const cells = [partyText(norm) || UNSTATED, norm.force, norm.action.text, ...limitTexts(norm)];
  const notes = [alternativesText(norm, norms), flagNote(norm)].filter(Boolean);
  return cells.join(" | ") + notes.map((note) => `  [${note}]`).join("");
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function summary(norms: readonly Norm[], notUnderstood: readonly NotUnderstood[]): string {
  const flagged = norms.filter((norm) => norm.flagged).length;
  const parts = [
    norms.length === 0 ? "No norms" : counted(norms.length, "norm"),
    flagged > 0 && `${flagged} flagged`,
    notUnderstood.length > 0 && `${counted(notUnderstood.length, "sentence")} not understood`,
  ];
  return `${parts.filter(Boolean).join(", ")}.`;
}
