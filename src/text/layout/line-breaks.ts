// Whether a line break is only a hard wrap, or ends a paragraph, heading or list item.
import { DETERMINERS, FINITE_VERBS } from "../../lexicon/function-words.ts";
import { RULE_MODALS } from "../../lexicon/modals.ts";
import { anyOf } from "../../lexicon/word-set.ts";
import { needsMore, STARTERS, startsLower, startsUpper } from "../word-classes.ts";
import type { Line } from "./lines.ts";

const RULE_START = new RegExp(String.raw`^(?:[\w'-]+ ){1,3}${anyOf(RULE_MODALS)}\b`);

type Text = Pick<Line, "text">;

const tail = (line: Text): string => line.text.slice(-24);
const lastWord = (line: Text): string => /[A-Za-z']*$/.exec(tail(line))![0].toLowerCase();
const firstWord = (line: Line): string => /^[A-Za-z]*/.exec(line.text)![0];

export const endsSentence = (line: Text): boolean => /[.!?]["')\]]*$/.test(tail(line));
export const endsClause = (line: Text): boolean =>
  endsSentence(line) || /(?:[:;\u2014\u2013]|\s--?|[;,]\s*(?:and|or|and\/or|nor|but))$/i.test(tail(line));
/** "must not:", "sell it; or" */
export const awaitsItem = (line: Text): boolean => endsClause(line) && !endsSentence(line);
/** A number after it is a reference. */
export const endsInReferrer = (line: Text): boolean =>
  /\b(?:section|clause|paragraph|article|item|step|version|see)s?$/i.test(tail(line));
export const isUnfinished = (line: Text): boolean =>
  /[,(/&-]$/.test(tail(line)) || needsMore(lastWord(line)) || /^(?:any|each|every|no)$/.test(lastWord(line));

const hasFiniteVerb = (line: Line): boolean =>
  line.text
    .toLowerCase()
    .split(/[^a-z]+/, 12)
    .some((word) => FINITE_VERBS.has(word));
const isCapitals = (line: Text): boolean => !/[a-z]/.test(line.text);
const isField = (line: Line): boolean => /^[A-Z][\w -]{0,24}:\s+\S/.test(line.text);

/** "The", "If" or "Each" with a capital, but not the "No" of "No Warranty" or the "A" of "Annex A". */
function opensSentence(line: Line): boolean {
  const [, word = "", next = ""] = /^([A-Z][a-z]*)[ ,]+(.)/.exec(line.text) ?? [];
  if (/^(?:I|You|Your|We|Our|Use|Note)$/.test(word)) return false;
  return STARTERS.has(word.toLowerCase()) && (word === "The" || !startsUpper(next));
}

/** What the lines between two blank lines have in common. */
export interface Paragraph {
  width: number;
  /** Each line starts with a capital, and none ends in a full stop. */
  isLineByLine: boolean;
}

export function describeParagraph(lines: Line[], start: number): Paragraph {
  const paragraph = { width: 0, isLineByLine: true };
  for (let at = start; at < lines.length && (at === start || lines[at]!.gap === "none"); at++) {
    const line = lines[at]!;
    paragraph.width = Math.max(paragraph.width, line.text.length);
    paragraph.isLineByLine &&= !startsLower(line.text) && !endsSentence(line) && !isCapitals(line);
  }
  return paragraph;
}

function isTitleAbove(above: Line, line: Line, { width }: Paragraph): boolean {
  if (hasFiniteVerb(above) || DETERMINERS.has(firstWord(above).toLowerCase())) return false;
  if (isCapitals(above) && isCapitals(line)) return above.markers.length > 0 && above.text.length < width / 2;
  return above.text.length + firstWord(line).length < 0.7 * width && !FINITE_VERBS.has(firstWord(line).toLowerCase());
}

/** Whether a line that is not indented under a list item is a lead-in or a sentence of its own. */
export function leavesItem(line: Text, above: Text): boolean {
  if (!startsUpper(line.text) || isUnfinished(above) || above.text.endsWith(":")) return false;
  if (isCapitals(line) && !endsSentence(above)) return false;
  return (
    line.text.endsWith(":") || (above.text.length < 40 && RULE_START.test(line.text) && !/[A-Z]\w*$/.test(tail(above)))
  );
}

/** For a line without a marker, directly under `above`. `first` is the first line of the open block. */
export function startsBlock(line: Line, above: Line, first: Line, paragraph: Paragraph): boolean {
  if (!startsUpper(line.text) || above.markers.at(-1)?.end === above.text.length) return false;
  const isHanging = first.markers.length > 0 && line.indent > first.indent;
  const isShort = above.text.length + firstWord(line).length < 0.85 * paragraph.width;
  if (first.markers.length > 0 && !isHanging && leavesItem(line, above)) return true;
  if (endsSentence(above)) return false;
  if (isField(line) && isField(first)) return true;
  if (isUnfinished(above) || above.text.endsWith(":")) return false;
  if (opensSentence(line)) return true;
  if (hasFiniteVerb(above)) return !isHanging && RULE_START.test(line.text) && (isShort || paragraph.isLineByLine);
  if (paragraph.isLineByLine && first.markers.length === 0 && !DETERMINERS.has(firstWord(above).toLowerCase()))
    return true;
  return above === first && isTitleAbove(above, line, paragraph);
}

/** Whether a sentence runs on over a page break. */
export function crossesPage(line: Line, above: Line): boolean {
  return !endsSentence(above) && (startsLower(line.text) || isUnfinished(above));
}

/** The end of the lines under a colon at `start`, if they are list items without bullets; else `start`. */
export function bareItemsEnd(lines: Line[], start: number): number {
  let end = start;
  while (lines[end]?.gap === "none" && lines[end]!.markers.length === 0 && !lines[end]!.text.endsWith(":")) end += 1;
  const items = lines.slice(start, end);
  if (items.length < 2) return start;
  const isIndented = items.every((line) => line.indent > lines[start - 1]!.indent && line.text.length < 40);
  const isClosed = (line: Line) => endsClause(line) || (isIndented && line.text.endsWith(","));
  const isOpen = (line: Line) => !endsClause(line) && !isUnfinished(line);
  return items.slice(0, -1).every(isClosed) || items.every(isOpen) ? end : start;
}
