import { canonicalText } from "./canonical.ts";
import { straighten } from "./characters.ts";
import { absorbInvisible, visibleText } from "./invisible.ts";
import { languageWarnings } from "./language.ts";
import type { Block } from "./layout/block.ts";
import { readBlocks } from "./layout/blocks.ts";
import { compose } from "./layout/compose.ts";
import { type Undecorated, undecorate } from "./layout/decorations.ts";
import { pageStarts, withNotesApart } from "./layout/page-breaks.ts";
import { markRow } from "./layout/rows.ts";
import type { Prose, Sentence } from "./sentence.ts";

function markHeadingsAndCells(blocks: Block[], { headingEnds, cells }: Undecorated): void {
  const rows = new Map<string, Block[]>();
  let next = 0;
  for (const block of blocks) {
    const { end } = block.words.at(-1)!.span;
    if (headingEnds.has(end)) Object.assign(block, { kind: "heading", heading: headingEnds.get(end) });
    while (next < cells.length && cells[next]!.end < end) next += 1;
    const cell = cells[next];
    if (cell === undefined || cell.start >= end) continue;
    block.cell = cell.cell;
    const row = `${cell.cell.table} ${cell.cell.row}`;
    if (!rows.has(row)) rows.set(row, []);
    rows.get(row)!.push(block);
  }
  for (const row of rows.values()) markRow(row);
}

function readSentences(text: string): Sentence[] {
  const undecorated = undecorate(text);
  const blocks = readBlocks(undecorated.text);
  // Decorations that decorate nothing are the text.
  if (blocks.length === 0) return compose(readBlocks(text), text, { findHeadings: false });
  markHeadingsAndCells(blocks, undecorated);
  return compose(withNotesApart(blocks, undecorated.interruptions), text, {
    findHeadings: true,
    decorations: undecorated.decorations,
    pages: pageStarts(text),
  });
}

/** Finds the sentences of plain text. Every visible character is in some word. */
export function readPlainText(input: string): Prose {
  const text = canonicalText(input);
  const visible = visibleText(straighten(text));
  const sentences = readSentences(visible.text);
  if (visible.text.length < text.length) {
    const words = sentences.flatMap((sentence) => sentence.words).sort((a, b) => a.span.start - b.span.start);
    visible.restore(words);
    absorbInvisible(words, text);
  }
  return { text, sentences, warnings: languageWarnings(sentences) };
}
