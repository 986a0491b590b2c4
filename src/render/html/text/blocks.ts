// A document's headings, paragraphs, items and cells, from what its tokens record.
import type { AssertionsDocument } from "../../../document/assertions.ts";
import type { DocumentIndex } from "../../../document/document-index.ts";
import { type QuotedWord, textOrNull } from "../../../document/quotes.ts";
import type { SavedBlock, SavedCell, Span, Token } from "../../../document/text.ts";

/** A word, or a marker such as a bullet, a clause number or a requirement's id. */
export interface Shown {
  token: Token;
  word: QuotedWord | undefined;
  form: string;
  isSpaced: boolean;
}

export interface Block {
  kind: SavedBlock["kind"] | "code";
  /** Of a heading or an item, from 1. Zero where the document does not say. */
  level: number;
  number: string | null;
  checked: boolean | undefined;
  /** Its first sentence is a run-in heading. */
  isTitled: boolean;
  cell: SavedCell | undefined;
  /** The page that it stands on, in a file that has pages. */
  page: number;
  shown: Shown[];
  code: string;
}

/** Flags are an open object, so another producer may have put anything there. */
const countOf = (value: unknown): number => (Number.isSafeInteger(value) ? Math.max(0, Number(value)) : 0);

function blockOf(saved: Partial<SavedBlock>, page: number): Block {
  const { kind, level, depth, number, checked, title, cell } = saved;
  return {
    kind: kind === "heading" || kind === "item" || kind === "note" ? kind : "paragraph",
    level: countOf(level ?? depth),
    number: textOrNull(number),
    checked: typeof checked === "boolean" ? checked : undefined,
    isTitled: typeof title === "string",
    cell: cell && { ...cell, table: countOf(cell.table), row: countOf(cell.row), column: countOf(cell.column) },
    page,
    shown: [],
    code: "",
  };
}

/** Code between two cells of one table stands in the first. */
function withCodeInCells(blocks: Block[]): Block[] {
  let last = -1;
  for (const [at, { kind, cell }] of blocks.entries()) {
    if (kind === "code") continue;
    const before = blocks[last]?.cell;
    if (cell && before?.table === cell.table) for (const code of blocks.slice(last + 1, at)) code.cell = before;
    last = at;
  }
  return blocks;
}

export function blocksOf({ tokens, canonical_text: text }: AssertionsDocument, index: DocumentIndex): Block[] {
  const blocks: Block[] = [];
  const hasBlocks = tokens.some(({ flags }) => flags?.block);
  let current: Block | undefined;
  let previous: Token | undefined;
  let page = 0;
  const addCode = (spans: Span[]): void => {
    for (const { start, end } of spans)
      blocks.push({ ...blockOf({}, page), kind: "code", code: text.slice(start, end) });
  };
  for (const token of tokens.toSorted((a, b) => a.span.start - b.span.start)) {
    const { block, place, decoration, code_blocks } = token.flags ?? {};
    const word = index.word(token.id);
    const form = word?.form ?? (token.normalized ?? token.surface).trim();
    const code = Array.isArray(code_blocks) ? code_blocks.filter(Boolean) : [];
    page = place ? countOf(place.page) : page;
    addCode(code.filter(({ start }) => start < token.span.start));
    // A document from elsewhere records no blocks. There, a sentence on a new line starts one.
    const gap = text.slice(previous?.span.end, token.span.start);
    const isOnNewLine = !hasBlocks && token.segment_id !== previous?.segment_id && gap.includes("\n");
    if (block || isOnNewLine || current === undefined) blocks.push((current = blockOf(block || {}, page)));
    if (form !== "") {
      const isSpaced = current.shown.length > 0 && gap !== "" && !previous?.flags?.no_space_after;
      if (word || !decoration) current.shown.push({ token, word, form, isSpaced });
      previous = token;
    }
    addCode(code.filter(({ start }) => start >= token.span.start));
  }
  return withCodeInCells(blocks.filter(({ shown, code }) => shown.length > 0 || code !== ""));
}

export const textOf = (shown: readonly Shown[]): string =>
  shown.map(({ form, isSpaced }) => (isSpaced ? ` ${form}` : form)).join("");

/** The words of a block's run-in heading. */
export function titleOf({ isTitled, shown }: Block): Shown[] {
  const sentence = isTitled ? shown.find(({ word }) => word)?.word?.sentence : undefined;
  return sentence ? shown.filter(({ word }) => word?.sentence === sentence) : [];
}
