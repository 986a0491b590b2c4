// Writes a document's places and structure on its words, from where they go into the tokens' flags.
import type { SavedBlock, SavedPlace, Span, TokenFlags } from "../../document/text.ts";
import type { Sentence, Word } from "../sentence.ts";
import type { Block } from "./block.ts";
import { chainOf } from "./clause-tree.ts";
import type { Stretch } from "./clauses.ts";

export interface PageStart {
  start: number;
  page: number;
}

const TASK_BOX = /^(?:\[[ xX]\]|[\u2610-\u2612])$/;

function note(word: Word, flags: TokenFlags): void {
  word.layout = { ...word.layout, ...flags };
}

/** Gives the last entry that starts before an offset. It is quickest for offsets that rise. */
function cursorOver<Entry extends { start: number }>(entries: Entry[]): (end: number) => Entry | undefined {
  let next = 0;
  return (end) => {
    while (next < entries.length && entries[next]!.start < end) next += 1;
    while (next > 0 && entries[next - 1]!.start >= end) next -= 1;
    return entries[next - 1];
  };
}

function describe(block: Block, parents: Map<Block, Block>): SavedBlock {
  const { heading, numberings, isNote, number, cell, title, words } = block;
  const isItem = numberings.length > 0 && !isNote;
  const saved: SavedBlock = {
    kind: heading !== undefined ? "heading" : isNote ? "note" : isItem ? "item" : "paragraph",
  };
  if (heading) saved.level = heading;
  if (saved.kind === "item") {
    saved.depth = 1;
    for (let above = parents.get(block); above; above = parents.get(above))
      if (above.numberings.length > 0 && above.heading === undefined && saved.depth < 32) saved.depth += 1;
      else break;
  }
  if (number !== undefined) saved.number = number;
  const box = words.slice(0, 3).find(({ kind, form }) => kind === "marker" && TASK_BOX.test(form));
  if (box) saved.checked = !/[ \u2610]/.test(box.form);
  if (title !== undefined) saved.title = title;
  if (cell) saved.cell = { ...cell };
  return saved;
}

const startsOf = (blocks: Block[]): { start: number; block: Block }[] =>
  blocks.map((block) => ({ start: block.words[0]!.span.start, block }));

export function markBlocks(words: Word[], blocks: Block[], parents: Map<Block, Block>, code: Span[]): void {
  const blockAt = cursorOver(startsOf(blocks));
  let current: Block | undefined;
  let next = 0;
  for (const [at, word] of words.entries()) {
    const block = blockAt(word.span.end)?.block;
    if (block && block !== current) note(word, { block: describe(block, parents) });
    current = block;
    const from = next;
    while (next < code.length && code[next]!.start < (words[at + 1]?.span.start ?? Infinity)) next += 1;
    if (next > from) note(word, { code_blocks: code.slice(from, next) });
  }
}

/** Also carries a clause's run-in heading down to the clauses in it. */
export function markPlaces(sentences: Sentence[], blocks: Block[], stretches: Stretch[], pages: PageStart[]): void {
  const [stretchAt, pageAt] = [cursorOver(stretches), cursorOver(pages)];
  const blockAt = cursorOver(startsOf(blocks));
  let before: SavedPlace = {};
  let headingAt = -1;
  for (const sentence of sentences) {
    const isNote = blockAt(sentence.words[0]!.span.end)?.block.isNote;
    for (const [at, word] of sentence.words.entries()) {
      // The rest of a word that a page has broken will be joined to its start.
      if (sentence.words[at - 1]?.form === "-" && !sentence.words[at - 1]!.spaceAfter) continue;
      const { end } = word.span;
      const [page, block] = [pageAt(end)?.page, blockAt(end)?.block];
      const clause = isNote ? undefined : stretchAt(end)?.clause();
      if (at === 0) {
        if (block?.heading !== undefined) headingAt = word.span.start;
        const titled = chainOf(clause).find(({ title, start }) => title !== undefined && start > headingAt);
        if (titled && block?.title === undefined) sentence.section = titled.title!;
      }
      const { sheet, row } = block?.place ?? {};
      if (clause?.cite === before.clause && page === before.page && sheet === before.sheet && row === before.row)
        continue;
      before = { ...(clause && { clause: clause.cite }), ...(page !== undefined && { page }), ...block?.place };
      note(word, { place: before });
    }
  }
}
