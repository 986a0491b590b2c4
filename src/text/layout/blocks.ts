import type { Word } from "../sentence.ts";
import { tokenize } from "../tokens.ts";
import { startsUpper } from "../word-classes.ts";
import { BARE_ITEM, type Block, markerWord, type Numbering } from "./block.ts";
import {
  bareItemsEnd,
  crossesPage,
  describeParagraph,
  endsClause,
  endsInReferrer,
  isUnfinished,
  type Paragraph,
  startsBlock,
} from "./line-breaks.ts";
import { endOfLine, type Line, splitLines } from "./lines.ts";

interface LineRun {
  first: Line;
  last: Line;
  isBareItem: boolean;
}

const keyOf = ({ style, value }: Numbering, step = 0): string => `${style} ${value + step}`;

/** A paragraph that the format has marked starts with its number if that is a first one, or follows an earlier one. */
function isExpected({ text, markers: [marker] }: Line, earlier: Set<string>): boolean {
  const number = text.slice(0, marker!.end);
  if (!/^\w+\.\d/.test(number))
    return marker!.numberings.some((each) => each.value === 1 || earlier.has(keyOf(each, -1)));
  const [, above = "", last] = /^(.*)\.(\d+)/.exec(number)!;
  return above.includes(".") || earlier.has(last === "1" ? above : `${above}.${Number(last) - 1}`);
}

/** "A." and "3.5" number a line only in company; else they are an initial and a quantity. */
function dropWeakMarkers(lines: Line[], earlier: Set<string> | undefined): void {
  const present = new Set(lines.flatMap((line) => line.markers[0]?.numberings.map((each) => keyOf(each)) ?? []));
  // The heading "4 Fees" announces a "4.1".
  earlier?.add(/^\d{1,2}(?= [A-Z])/.exec(lines[0]?.text ?? "")?.[0] ?? "");
  for (const line of lines) {
    const marker = line.markers[0];
    if (marker === undefined) continue;
    const inCompany = (each: Numbering) => present.has(keyOf(each, -1)) || present.has(keyOf(each, 1));
    const isAnnounced = earlier !== undefined && line === lines[0] && isExpected(line, earlier);
    if (marker.weak && !isAnnounced && !marker.numberings.some(inCompany)) line.markers = [];
    else
      for (const key of [
        line.text.slice(0, marker.end).replace(/\.$/, ""),
        ...marker.numberings.map((each) => keyOf(each)),
      ])
        earlier?.add(key);
  }
}

/** A hard wrap can put "7." or "(b)" at the start of a line. `counts` holds the last number of each list so far. */
function opensItem(line: Line, { first, last }: LineRun, counts: Map<string, number>, paragraph: Paragraph): boolean {
  const { numberings, label, weak, end } = line.markers[0]!;
  if (endsInReferrer(last)) {
    if (first.markers.length === 0 || line.indent > first.indent) return false;
  }
  if (numberings.some(({ style, value }) => counts.get(style) === value - 1)) return true;
  const skipsNumbers = numberings.some(({ style, value }) => counts.get(style)! < value);
  if (skipsNumbers && first.markers.length > 0 && line.indent <= first.indent && endsClause(last)) return true;
  if (label !== null) return !isUnfinished(last) || endsClause(last) || line.text[end - 1] === ":";
  const isShort = last.text.length < 0.7 * paragraph.width || paragraph.width < 50;
  if (numberings[0]!.style.startsWith("bullet")) {
    return !/^[\u2013\u2014]/.test(line.text) || first.markers.length > 0 || endsClause(last) || isShort;
  }
  if (/[.:]$/.test(last.text)) return true;
  if (numberings.some(({ value }) => value === 1))
    return endsClause(last) || isShort || (!weak && line.indent > first.indent);
  return !isUnfinished(last) && !weak && isShort && startsUpper(line.text.slice(end).trimStart());
}

function groupLines(lines: Line[]): LineRun[] {
  const runs: LineRun[] = [];
  const counts = new Map<string, number>();
  let paragraph: Paragraph = { width: 0, isLineByLine: false };
  let bareUntil = 0;
  for (const [at, line] of lines.entries()) {
    const run = runs.at(-1);
    if (line.gap !== "none") paragraph = describeParagraph(lines, at);
    else if (run && line.markers.length > 0 && !opensItem(line, run, counts, paragraph)) line.markers = [];
    const numberings = line.markers[0]?.numberings ?? [];
    for (const [rank, { style, value }] of numberings.entries()) {
      if (rank === 0 || counts.get(style) === value - 1) counts.set(style, value);
    }

    if (run?.last.text.endsWith(":") && run.last.markers.at(-1)?.end !== run.last.text.length) {
      bareUntil = bareItemsEnd(lines, at);
    }
    const mayContinue = run !== undefined && line.gap !== "blank" && line.markers.length === 0 && at >= bareUntil;
    if (
      mayContinue &&
      (line.gap === "page" ? crossesPage(line, run.last) : !startsBlock(line, run.last, run.first, paragraph))
    ) {
      run.last = line;
    } else runs.push({ first: line, last: line, isBareItem: at < bareUntil });
  }
  return runs;
}

/** "third-⏎party" is written without a space, but "pre-⏎and post-" is not. */
function closeUpHyphens(words: Word[], text: string): void {
  for (const [at, word] of words.entries()) {
    if (word.form !== "-" || text[word.span.end] !== "\n" || words[at - 1]?.spaceAfter !== false) continue;
    if (!/^(?:and|or|to)$/.test(words[at + 1]?.form ?? "or")) word.spaceAfter = false;
  }
}

function toBlock(text: string, { first, last, isBareItem }: LineRun): Block {
  const { markers, start, indent } = first;
  const contentStart = start + (markers.at(-1)?.end ?? 0);
  const words = markers.map((marker) => markerWord(text, start + marker.start, start + marker.end));
  for (const word of tokenize(text.slice(contentStart, endOfLine(last)))) {
    word.span.start += contentStart;
    word.span.end += contentStart;
    words.push(word);
  }
  if (first !== last) closeUpHyphens(words, text);
  const numberings = isBareItem ? [BARE_ITEM] : (markers[0]?.numberings ?? []);
  return { kind: "prose", words, indent, numberings, label: markers.find((marker) => marker.label)?.label ?? null };
}

/** The paragraphs and list items of a text without invisible characters. `earlier` gathers the numbers of a document's passages. */
export function readBlocks(text: string, earlier?: Set<string>): Block[] {
  const lines = splitLines(text);
  dropWeakMarkers(lines, earlier);
  return groupLines(lines).map((run) => toBlock(text, run));
}
