import { leadingMarkers } from "../../text/layout/markers.ts";
import { readRaised } from "../raised.ts";
import type { Run } from "../transcript.ts";
import type { Fragment } from "./pages.ts";
import { extentOf, isSpaceBetween, type Row, sizeOf, textOf } from "./rows.ts";

/** A row of a region, or one cell's part of it. */
export interface Line {
  runs: Run[];
  text: string;
  /** From the region's left edge. */
  x: number;
  right: number;
  /** The region's width. */
  width: number;
  y: number;
  size: number;
  isBold: boolean;
  /** The style of the bullet or number that it starts with, and whether a tab sets that off. */
  marker: string | undefined;
  hasTab: boolean;
  /** How many of its runs that number has, and where the text after the tab starts. */
  markerRuns: number;
  textX: number;
  /** The marks of footnotes in it, and the one that it starts with. */
  noteMarks: string[];
  leadingMark: string | undefined;
  /** From 1, in a row that has several. */
  column: number | undefined;
}

function isMarker(fragments: Fragment[]): boolean {
  if (fragments.length > 6) return false;
  const text = textOf(fragments);
  return text.length < 20 && leadingMarkers(`${text}\tX`).at(-1)?.end === text.length;
}

/** In a narrow column, a few words are spread as widely as cells are: evenly, and up to the margin. */
function isJustified({ fragments, size }: Row, margin: number): boolean {
  const words = fragments.slice(Math.max(0, tabAt(fragments, size)));
  const gaps = words.slice(1).map(({ x }, at) => x - words[at]!.right);
  const spaces = gaps.filter((gap) => gap > 0.3 * size);
  return (
    margin - words.at(-1)!.right < 0.5 * size &&
    words.every(({ text, order }, at) => !text.includes(" ") && order === words[0]!.order + at) &&
    spaces.every((gap) => Math.abs(gap - spaces[0]!) < 0.2 * size && gap < 12 * size)
  );
}

/** Cuts a row at the gaps between cells. A wide space is none if the line above or below runs through it. */
function cellsOf(row: Row, neighbours: (Row | undefined)[]): Fragment[][] {
  const near = neighbours.flatMap((other) =>
    other && Math.abs(other.y - row.y) < 1.45 * row.size ? other.fragments.slice(0, 200) : [],
  );
  const cells: Fragment[][] = [];
  for (const fragment of row.fragments) {
    const cell = cells.at(-1);
    const before = cell?.at(-1);
    const gap = before ? (fragment.x - before.right) / row.size : Infinity;
    const isDrawnNext = fragment.order === (before?.order ?? NaN) + 1;
    const end = fragment.x - 0.3 * row.size;
    const start = isDrawnNext ? end : (before?.right ?? end);
    const isSpace = gap <= (isDrawnNext ? 2 : 0.5) || near.some(({ x, right }) => x < start && right > end);
    if (!cell || !(isSpace || isMarker(cell))) cells.push([fragment]);
    else cell.push(fragment);
  }
  return cells;
}

/** The index of the fragment that a hanging number's text starts with; else -1. */
function tabAt(fragments: Fragment[], size: number): number {
  const gapAt = (at: number): number => (fragments[at] ? fragments[at].x - fragments[at - 1]!.right : 0);
  const at = fragments.findIndex((_, index) => index > 0 && gapAt(index) > 0.4 * size);
  // In a justified line every space is wide.
  return at > 0 && isMarker(fragments.slice(0, at)) && Math.abs(gapAt(at) - gapAt(at + 1)) > 0.1 * size ? at : -1;
}

function lineOf(fragments: Fragment[], page: number, left: number, width: number): Line {
  const size = sizeOf(fragments);
  const { y } = fragments.find((each) => Math.abs(each.size - size) < 0.2) ?? fragments[0]!;
  const tab = tabAt(fragments, size);
  const runs: Run[] = [];
  const noteMarks: string[] = [];
  let leadingMark: string | undefined;
  let text = "";
  for (const [at, fragment] of fragments.entries()) {
    const isRaised = y - fragment.y > 0.15 * size && fragment.size < 0.95 * size;
    const reading = isRaised ? readRaised(fragment.text, runs.at(-1)?.text ?? "") : fragment.text;
    if (reading.trim() === "" && at === 0) leadingMark = fragment.text.trim();
    else if (reading.trim() === "") noteMarks.push(...fragment.text.split(/, ?/));
    const space = at === tab ? "\t" : text !== "" && isSpaceBetween(fragments[at - 1]!, fragment) ? " " : "";
    runs.push({ text: space + reading, bold: fragment.bold, italic: fragment.italic, page });
    text += space + reading;
  }
  const [marker] = leadingMarkers(text);
  const isBold = fragments.slice(Math.max(0, tab)).every(({ bold }) => bold);
  const place = { x: fragments[0]!.x - left, right: fragments.at(-1)!.right - left, width, y, size };
  const style = marker && (marker.numberings[0]?.style.replace(/roman|letter/, "") ?? "");
  return {
    runs,
    text: text.trim(),
    ...place,
    isBold,
    marker: style,
    hasTab: tab > 0,
    markerRuns: isMarker(fragments) ? fragments.length : Math.max(0, tab),
    textX: fragments[Math.max(0, tab)]!.x - left,
    noteMarks,
    leadingMark,
    column: undefined,
  };
}

/** From top to bottom, and from left to right. `margins` are those of the page, for a region that is all of it. */
export function linesOf(rows: Row[], page: number, margins = extentOf(rows)): Line[] {
  return rows.flatMap((row, at) => {
    const cells = isJustified(row, margins.right) ? [row.fragments] : cellsOf(row, [rows[at - 1], rows[at + 1]]);
    return cells
      .map((cell, column) => ({
        ...lineOf(cell, page, margins.left, margins.right - margins.left),
        column: cells.length > 1 ? column + 1 : undefined,
      }))
      .filter(({ text }) => text !== "");
  });
}
