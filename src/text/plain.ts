import { canonicalText } from "./canonical.ts";
import { straighten } from "./characters.ts";
import { absorbInvisible, visibleText } from "./invisible.ts";
import { languageWarnings } from "./language.ts";
import type { Block } from "./layout/block.ts";
import { readBlocks } from "./layout/blocks.ts";
import { type Undecorated, undecorate } from "./layout/decorations.ts";
import { toPieces } from "./layout/pieces.ts";
import { markRow } from "./layout/rows.ts";
import { toSentences } from "./layout/sentences.ts";
import type { Prose, Sentence } from "./sentence.ts";

function markHeadingsAndCells(blocks: Block[], { headingEnds, cells }: Undecorated): void {
  const rows = new Map<number, Block[]>();
  let next = 0;
  for (const block of blocks) {
    const { end } = block.words.at(-1)!.span;
    if (headingEnds.has(end)) block.kind = "heading";
    while (next < cells.length && cells[next]!.end < end) next += 1;
    const cell = cells[next];
    if (cell === undefined || cell.start >= end) continue;
    if (!rows.has(cell.row)) rows.set(cell.row, []);
    rows.get(cell.row)!.push(block);
  }
  for (const row of rows.values()) markRow(row);
}

function readSentences(text: string): Sentence[] {
  const undecorated = undecorate(text);
  const blocks = readBlocks(undecorated.text);
  // Decorations that decorate nothing are the text.
  if (blocks.length === 0) return toSentences(toPieces(readBlocks(text), false), text);
  markHeadingsAndCells(blocks, undecorated);
  return toSentences(toPieces(blocks, true), text, undecorated.decorations);
}

/** Finds the sentences of plain text. Every visible character is in some word. */
export function readPlainText(input: string): Prose {
  const text = canonicalText(input);
  const visible = visibleText(straighten(text));
  const sentences = readSentences(visible.text);
  if (visible.text.length < text.length) {
    const words = sentences.flatMap((sentence) => sentence.words);
    visible.restore(words);
    absorbInvisible(words, text);
  }
  return { text, sentences, warnings: languageWarnings(sentences) };
}
