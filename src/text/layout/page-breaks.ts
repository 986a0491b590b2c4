// What stands between the two halves of a sentence at a page break of plain text.
import { RULE_MODALS } from "../../lexicon/modals.ts";
import { NOT } from "../../lexicon/negatives.ts";
import { anyOf } from "../../lexicon/word-set.ts";
import { startsLower } from "../word-classes.ts";
import type { Block } from "./block.ts";
import { awaitsItem, crossesPage, endsSentence } from "./line-breaks.ts";
import { endOfLine, type Line } from "./lines.ts";
import type { PageStart } from "./structure.ts";

const PAGE_FOOTER = /^(?:page \d+(?: of \d+| ?\/ ?\d+)?|- ?\d+ ?-)$|\[page \d+\]$/i;
const MAY_STATE_RULE = new RegExp(String.raw`[.:;,]$|\b${anyOf([...RULE_MODALS, ...NOT])}\b`, "i");
const NOTE_START = /^(?:\d{1,3} ?|\[\d{1,3}\] ?|[*\u2020\u2021\u00B9\u00B2\u00B3\u2070-\u2079]+ ?)["A-Z]/;
const MOST_LINES_OF_FURNITURE = 3;
const MOST_LINES_OF_NOTES = 30;

const withoutDigits = (line: Line): string => line.text.replace(/[\d\s]+/g, " ");

function pagesOf(lines: Line[]): Line[][] {
  const pages: Line[][] = [];
  for (const line of lines) {
    if (line.gap === "page" || pages.length === 0) pages.push([]);
    pages.at(-1)!.push(line);
  }
  return pages;
}

/** Page numbers, and the lines that recur at the edge of the pages, from the edge inwards. */
function recurringLines(pages: Line[][], furniture: Set<Line>): void {
  for (let round = 0; round < MOST_LINES_OF_FURNITURE; round++) {
    const edges = new Set<Line>();
    for (const page of pages) {
      const rest = page.filter((line) => !furniture.has(line));
      for (const line of [rest[0], rest.at(-1)]) if (line) edges.add(line);
    }
    const counts = new Map<string, number>();
    for (const line of edges) counts.set(withoutDigits(line), (counts.get(withoutDigits(line)) ?? 0) + 1);
    const { size } = furniture;
    for (const line of edges) {
      const recurs =
        counts.get(withoutDigits(line))! > 1 && line.markers.length === 0 && !MAY_STATE_RULE.test(line.text);
      const isNumber = /^\d{1,4}$|^RFC \d+ {2}/.test(line.text) || PAGE_FOOTER.test(line.text.slice(-40));
      if (isNumber || (recurs && !/^(?:article|section) /i.test(line.text))) furniture.add(line);
    }
    if (furniture.size === size) return;
  }
}

/** How many lines, from a page's edge, stand apart and state nothing. */
function strayLines(fromEdge: Line[], isApart: (at: number) => boolean): number {
  for (let count = 1; count <= MOST_LINES_OF_FURNITURE && count < fromEdge.length; count++) {
    const line = fromEdge[count - 1]!;
    if (startsLower(line.text) || MAY_STATE_RULE.test(line.text) || line.markers.length > 0) return 0;
    if (isApart(count)) return count;
  }
  return 0;
}

/** The footnotes at the end of a page, if a sentence is left open above them. */
function notesOf(page: Line[]): Line[] {
  const from = Math.max(1, page.length - MOST_LINES_OF_NOTES);
  const first = page.findIndex((line, at) => {
    if (at < from || line.gap !== "blank" || endsSentence(page[at - 1]!)) return false;
    return NOTE_START.test(line.text) || (/^\d{1,3}$/.test(line.text) && /^["A-Z]/.test(page[at + 1]?.text ?? ""));
  });
  return first < 0 ? [] : page.slice(first);
}

export interface PageEdges {
  /** Headers, footers and page numbers. */
  furniture: Set<Line>;
  /** Footnotes that interrupt a sentence: where they start, and where the sentence goes on. */
  interruptions: { start: number; end: number }[];
}

export function pageEdges(lines: Line[]): PageEdges {
  const furniture = new Set(lines.filter((line) => PAGE_FOOTER.test(line.text.slice(-40)) && line.gap !== "none"));
  const interruptions: PageEdges["interruptions"] = [];
  const pages = pagesOf(lines);
  if (pages.length > 1) recurringLines(pages, furniture);
  const bodies = pages.map((page) => page.filter((line) => !furniture.has(line))).filter((page) => page.length > 0);
  for (const [at, next] of bodies.slice(1).entries()) {
    const page = bodies[at]!;
    const notes = notesOf(page);
    const footer = notes.length > 0 ? 0 : strayLines(page.toReversed(), (count) => page.at(-count)!.gap === "blank");
    const header = strayLines(next, (count) => next[count]!.gap === "blank");
    const [above, below] = [page.at(-1 - footer - notes.length)!, next[header]!];
    // A header or footer on one page only shows by the sentence or the list that runs past it.
    const runsOn = header > 0 ? crossesPage(below, above) && startsLower(below.text) : crossesPage(below, above);
    if (!runsOn && !(awaitsItem(above) && below.markers.length > 0)) continue;
    for (const line of [...page.slice(page.length - footer), ...next.slice(0, header)]) furniture.add(line);
    if (notes.length > 0) interruptions.push({ start: notes[0]!.start, end: endOfLine(notes.at(-1)!) });
  }
  return { furniture, interruptions };
}

/** Marks the footnotes, and joins the block that they interrupt with its rest. */
export function withNotesApart(blocks: Block[], interruptions: PageEdges["interruptions"]): Block[] {
  const rests = new Set<Block>();
  let at = 0;
  let body: Block | undefined;
  for (const { start, end } of interruptions) {
    for (; at < blocks.length && blocks[at]!.words[0]!.span.start < start; at++) body = blocks[at];
    for (; at < blocks.length && blocks[at]!.words[0]!.span.start < end; at++) {
      const { words } = Object.assign(blocks[at]!, { isNote: true });
      if (words.length > 1 && /^\d+$/.test(words[0]!.form)) words[0]!.kind = "marker";
    }
    if (body === undefined || blocks[at]?.numberings.length !== 0) continue;
    body.words = body.words.concat(blocks[at]!.words);
    rests.add(blocks[at++]!);
  }
  return blocks.filter((block) => !rests.has(block));
}

/** A form feed ends a page. Text without one has no pages. */
export function pageStarts(text: string): PageStart[] {
  const breaks = Array.from(text.matchAll(/\f/g), ({ index }, at) => ({ start: index, page: at + 2 }));
  return breaks.length === 0 ? [] : [{ start: 0, page: 1 }, ...breaks];
}
