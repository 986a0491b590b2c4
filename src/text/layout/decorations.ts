// What plain text draws with characters: underlines, boxes, table rules, page headers and footers.
import type { SavedCell, Span } from "../../document/text.ts";
import type { Word } from "../sentence.ts";
import { markerWord } from "./block.ts";
import { endOfLine, type Line, splitLines } from "./lines.ts";
import { type PageEdges, pageEdges } from "./page-breaks.ts";

export interface Undecorated {
  /** Of the same length, with white space for each decoration. */
  text: string;
  decorations: Word[];
  /** The level of each heading, by where it ends. */
  headingEnds: Map<number, number>;
  cells: (Span & { cell: SavedCell })[];
  interruptions: PageEdges["interruptions"];
}

/** A decoration, and the white space that replaces it: it ends in a blank line, a page break or a space. */
interface Mask extends Span {
  gap: typeof BLANK | "\f" | " ";
}

const BLANK = "\u2029";
const RULE = /^[-=~*_#+^\u2500-\u257F][-=~*_#+^|: \u2500-\u257F]{2,}$|^\|[-=+|: ]+$/;
const MAY_BE_DECORATED = /[\f|\u2500-\u257F]|[-=~*_#+^]{3}|^\s?[#>-]|page \d/im;

const isBoxed = (text: string): boolean => /^([*#\u2502\u2551])\s[^]*\s\1$|^([*#])\s\2$/.test(text);

function applyMasks(found: Undecorated, masks: Mask[]): void {
  let text = "";
  for (const { start, end, gap } of masks) {
    text += found.text.slice(text.length, start) + gap.padStart(end - start);
    for (const part of found.text.slice(start, end).matchAll(/[^\s\u0085]+/g)) {
      const word = markerWord(found.text, start + part.index, start + part.index + part[0].length);
      found.decorations.push({ ...word, layout: { decoration: true } });
    }
  }
  found.text = text + found.text.slice(text.length);
}

/** The sides of boxes, and the ">" of quoted mail. */
function frameMasks(lines: Line[]): Mask[] {
  const masks: Mask[] = [];
  let inBox = false;
  for (const [at, line] of lines.entries()) {
    const end = endOfLine(line);
    const boxed: boolean = inBox && line.gap === "none" && isBoxed(line.text);
    const quote = /^>[> ]*/.exec(line.text)?.[0];
    const neighbours = [line.gap === "none" && lines[at - 1], lines[at + 1]?.gap === "none" && lines[at + 1]];
    if (boxed) masks.push({ start: line.start, end: line.start + 1, gap: " " }, { start: end - 1, end, gap: " " });
    else if (quote && neighbours.some((other) => other && other.text.startsWith(">"))) {
      masks.push({ start: line.start, end: line.start + quote.length, gap: " " });
    }
    inBox = boxed || RULE.test(line.text);
    // The lid of a box would stand alone, and read as a paragraph, once its sides are gone.
    const touchesBox = neighbours.some((other) => other && isBoxed(other.text));
    if (!boxed && inBox && touchesBox) masks.push({ start: line.start, end, gap: BLANK });
  }
  return masks;
}

function maskRow(line: Line, masks: Mask[], found: Undecorated, isFirst: boolean): void {
  const above = found.cells.at(-1)?.cell ?? { table: 0, row: 0 };
  const [table, row] = isFirst ? [above.table + 1, 1] : [above.table, above.row + 1];
  let previous = -1;
  let column = 0;
  for (const { index } of line.text.matchAll(/[|\u2502]/g)) {
    const start = line.start + index;
    if (previous >= 0) found.cells.push({ start: previous, end: start, cell: { table, row, column: ++column } });
    masks.push({ start, end: start + 1, gap: BLANK });
    previous = start;
  }
}

function lineMasks(lines: Line[], found: Undecorated): Mask[] {
  const masks: Mask[] = [];
  const { furniture, interruptions } = pageEdges(lines);
  found.interruptions = interruptions;
  let isInTable = false;
  for (const [at, line] of lines.entries()) {
    const { text, start, gap } = line;
    const end = endOfLine(line);
    const hashes = gap === "none" ? undefined : /^#{1,6}(?= +\S)/.exec(text)?.[0];
    const isRow = /^[|\u2502].+[|\u2502]$/.test(text) && !RULE.test(text);
    isInTable &&= gap === "none" && (isRow || RULE.test(text));
    if (furniture.has(line)) masks.push({ start, end, gap: "\f" });
    else if (RULE.test(text) && (gap === "none" || lines[at + 1]?.gap === "none")) {
      masks.push({ start, end, gap: BLANK });
      const above = gap === "none" ? lines[at - 1]! : null;
      const standsAlone = above && (above.gap !== "none" || RULE.test(lines[at - 2]!.text));
      if (standsAlone && !/[.;,]$/.test(above.text))
        found.headingEnds.set(endOfLine(above), text.startsWith("=") ? 1 : 2);
    } else if (isRow) {
      maskRow(line, masks, found, !isInTable);
      isInTable = true;
    } else if (hashes) {
      masks.push({ start, end: start + hashes.length, gap: " " });
      found.headingEnds.set(end, hashes.length);
      if (found.text[end] === "\n") masks.push({ start: end, end: end + 1, gap: BLANK });
    }
  }
  return masks;
}

export function undecorate(text: string): Undecorated {
  const found: Undecorated = { text, decorations: [], headingEnds: new Map(), cells: [], interruptions: [] };
  if (!MAY_BE_DECORATED.test(text)) return found;
  const lines = splitLines(text);
  const frames = frameMasks(lines);
  applyMasks(found, frames);
  applyMasks(found, lineMasks(frames.length > 0 ? splitLines(found.text) : lines, found));
  found.decorations.sort((a, b) => a.span.start - b.span.start);
  return found;
}
