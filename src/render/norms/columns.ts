// The columns of a register as a table, which CSV and the workbook share.
import type { Norm, NotUnderstood } from "../../norms/norm.ts";
import { alternativesText, type NormsById, partyText, textsOf, UNKNOWN } from "./wording.ts";

export type Value = string | number | boolean | null;

/** Each with its width in a workbook, in characters. What a reader looks for comes first. */
export const WIDTHS = {
  doc: 18,
  line: 8,
  label: 11,
  clause: 11,
  party: 24,
  force: 11,
  action: 50,
  conditions: 34,
  exceptions: 30,
  times: 26,
  alternatives: 22,
  exclusive: 12,
  flagged: 11,
  doubts: 34,
  sentence: 90,
  party_name: 18,
  duration: 12,
  cue: 16,
  keyword: 12,
  section: 24,
  page: 8,
  sheet: 12,
  row: 8,
  column: 11,
  id: 22,
};

export type Column = keyof typeof WIDTHS;
export type Row = Partial<Record<Column, Value>>;

export const COLUMNS = Object.keys(WIDTHS) as Column[];

const list = (texts: readonly string[]): string => texts.join(" | ");

export function rowOf(norm: Norm, norms: NormsById): Row {
  const { id, column, section, label, force, exclusive, keyword, flagged } = norm;
  const durations = norm.times.flatMap(({ duration, businessDays }) =>
    duration === undefined ? [] : duration + (businessDays ? " (business days)" : ""),
  );
  return {
    ...unknownRowOf(norm),
    id,
    column,
    section,
    label,
    force,
    exclusive,
    keyword,
    flagged,
    party: partyText(norm),
    party_name: list(norm.party.map(({ name }) => name)),
    action: norm.action.text,
    conditions: list(textsOf(norm.conditions)),
    exceptions: list(textsOf(norm.exceptions)),
    times: list(textsOf(norm.times)),
    duration: list(durations),
    alternatives: alternativesText(norm, norms),
    doubts: norm.doubts.map(({ message }) => message).join(" "),
  };
}

export function unknownRowOf({ doc, line, place, sentence, cue }: NotUnderstood): Row {
  return { doc, line, ...place, force: UNKNOWN, flagged: true, sentence, cue: textsOf(cue).join(" … ") };
}
