// What may open a line: bullets, clause numbers and requirement tags.
import type { Numbering } from "./block.ts";

export interface LineMarker {
  /** Offsets in the line. */
  start: number;
  end: number;
  numberings: Numbering[];
  label: string | null;
  /** It could as well be the first word of a sentence: "3.5", "A.". */
  weak: boolean;
}

const ID = String.raw`[A-Z][A-Za-z0-9]{0,11}(?:[-_.][A-Z][A-Za-z0-9]{0,11}){0,4}[-_.]?\d{1,9}(?:[-_.]\d{1,9}){0,5}[a-z]?`;
const WHOLE_ID = new RegExp(`^${ID}$`);
const NOT_A_REQUIREMENT =
  /^(?:SHA|UTF|ISO|IEC|AES|RFC|RSA|TLS|SSL|HTTP|COVID|CVE|GPL|MD|IP[vV]|MP|Q|X)[-.]?\d|^[A-Z][a-z]+\d/;
const SENTENCE_START = String.raw`["']?(?:[A-Z][a-z]|(?:A|THE|ALL|NO|IF)\s|\uFFFC)`;

const TAG = new RegExp(
  String.raw`(?:\[(${ID})\]|\((${ID})\))(?::|(?=\s|$)(?!\s(?:is|was|and|or|says|defines|requires|specifies|describes)\s))|` +
    String.raw`(${ID})(?:\s?:(?!\d|:)|[.)](?=\s)|\s[-\u2013\u2014](?=\s)|(?=\t|\s{2}|\s*$|\s${SENTENCE_START}|\sthe\s))`,
  "y",
);
const BULLET =
  /[-*+\u2013\u2014\u00B7](?=\s)|o(?=\t|\s\s)|[\u2022\u2023\u2043\u2219\u25A0-\u25CF\u25E6\u2610-\u2612\u2713\u2714\u27A2\u27A4\uF020-\uF0FF]|[\u2756\u2794\u2799-\u27BE\u2605\u2606\u2666]|[\u2192\u21D2\u2705\u2716-\u2718\u274C\u26D4]\uFE0F?/y;
const CHECKBOX = /\[[ xX]\](?=\s)/y;
const DOUBLE_LETTERS = "aa|bb|cc|dd|ee|ff|gg|hh|jj|kk|ll|mm|nn|oo";
const COUNTER = String.raw`\d{1,3}|[a-zA-Z]|[ivx]{2,6}|[IVX]{2,6}|${DOUBLE_LETTERS}`;
const ENUMERATOR = new RegExp(
  String.raw`\((${COUNTER})\)(?=\s|$|[A-Za-z]{2}|\(\w{1,5}\)[\s(])|(${COUNTER})(?:\.?\)|\.)(?=\s|$)`,
  "y",
);
const CLAUSE_NUMBER = /(?:\d{1,3}|[A-Z])(?:\.\d{1,3}){1,7}(?:\.|(?:\([a-z]{1,4}\)){1,3})?(?=\s|$)/y;
const TIGHT_NUMBER = /\[(\d{1,3})\](?=\s)|(\d{1,3})[.)](?=[A-Za-z]{2})/y;
const BARE_NUMBER = /\d{1,2}(?=\t+["A-Z])/y;
const AFTER_CLAUSE_NUMBER = new RegExp(String.raw`^(?:$|\t|\s(?:\s|${SENTENCE_START}|[A-Z]{5}|[A-Z]+-|\[|\([a-z]\)))`);
const NAMED_NUMBER =
  /(?:(?:Section|Article|Clause|Rule|Step|Requirement|SECTION|ARTICLE)\s|§\s?)(?:\d{1,4}(?:\.\d{1,4}){0,5}|[IVX]{1,6})(?:(?:[.:]|\s[-\u2013\u2014])(?=\s+[A-Z])|(?=\t|\s\s+[A-Z])|(?<=\.\d+)(?=\s[A-Z][a-z]))/y;

export const isRequirementId = (text: string): boolean => WHOLE_ID.test(text) && !NOT_A_REQUIREMENT.test(text);

function romanValue(numeral: string): number {
  const digits = Array.from(numeral, (digit) => (digit === "i" ? 1 : digit === "v" ? 5 : 10));
  return digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0);
}

/** The readings of "3", "c" or "iv", the likeliest first. `frame` is the punctuation around it. */
export function counterNumberings(counter: string, frame: string): Numbering[] {
  if (/^\d+$/.test(counter)) return [{ style: `1${frame}`, value: Number(counter) }];
  const lower = counter.toLowerCase();
  const letterCase = lower === counter ? "lower" : "upper";
  const numberings: Numbering[] = [];
  if (/^[ivx]+$/.test(lower)) numberings.push({ style: `${letterCase} roman${frame}`, value: romanValue(lower) });
  if (/^(?:[a-z]|([a-z])\1)$/.test(lower)) {
    numberings.push({
      style: `${letterCase} letter${frame}`,
      value: lower.charCodeAt(0) - 96 + 26 * (lower.length - 1),
    });
  }
  return numberings;
}

function markerAt(line: string, start: number): LineMarker | null {
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = start;
    return pattern.exec(line);
  };
  const marker = (text: string, numberings: Numbering[], weak = false, label: string | null = null): LineMarker => ({
    start,
    end: start + text.length,
    numberings,
    label,
    weak,
  });
  let found = match(BULLET) ?? match(CHECKBOX);
  if (found) return marker(found[0], [{ style: `bullet ${found[0][0]}`, value: NaN }]);
  if ((found = match(CLAUSE_NUMBER))) {
    const parts = found[0].replace(/\.$/, "").split(/[.(]/);
    const isBare = /\d$/.test(found[0]) && !AFTER_CLAUSE_NUMBER.test(line.slice(start + found[0].length));
    return marker(found[0], [{ style: `clause ${parts.length}`, value: Number(parts.at(-1)) }], isBare);
  }
  if ((found = match(ENUMERATOR))) {
    const counter = found[1] ?? found[2]!;
    const frame = found[0].replace(counter, "");
    const isWeak = /^(?:[A-Z]|[pv])\.$/.test(found[0]) && line[start + 2] !== "\t";
    return marker(found[0], counterNumberings(counter, frame), isWeak);
  }
  if ((found = match(BARE_NUMBER))) return marker(found[0], counterNumberings(found[0], "."));
  if ((found = match(TIGHT_NUMBER))) {
    return marker(found[0], counterNumberings(found[1] ?? found[2]!, found[0].replace(/\d+/, "")), true);
  }
  if ((found = match(NAMED_NUMBER))) return marker(found[0], [{ style: "named", value: NaN }]);
  found = match(TAG);
  const id = found && (found[1] ?? found[2] ?? found[3]!);
  if (!found || !id || !isRequirementId(id)) return null;
  return found[0] === id && !/[-_]/.test(id) ? null : marker(found[0], [{ style: "tag", value: NaN }], false, id);
}

/** The markers that a trimmed line may start with, as in "1. (a) [SEC-4] …". */
export function leadingMarkers(line: string): LineMarker[] {
  const markers: LineMarker[] = [];
  if (/^[A-Za-z][a-z]+ [a-z]/.test(line)) return markers;
  for (let at = 0; markers.length < 4;) {
    const marker = markerAt(line, at);
    if (marker === null || (marker.weak && markers.length > 0)) break;
    markers.push(marker);
    for (at = marker.end; /\s/.test(line.charAt(at));) at += 1;
  }
  return markers;
}

/** How a marker counts that a format has set apart, as Word does its automatic numbers. */
export function markerNumberings(marker: string): Pick<LineMarker, "numberings" | "label"> {
  const found = markerAt(`${marker}\tX`, 0);
  if (found) return found;
  const style = /\w/.test(marker) ? marker.replace(/\d+/g, "1") : `bullet ${marker}`;
  return { numberings: [{ style, value: NaN }], label: null };
}
