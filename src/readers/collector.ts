import type { SavedCell, Span } from "../document/text.ts";
import type { Block } from "../text/layout/block.ts";
import { markerNumberings } from "../text/layout/markers.ts";
import { MAX_NESTING, tooDeep } from "../text/layout/nesting.ts";
import { markRow } from "../text/layout/rows.ts";
import type { Word } from "../text/sentence.ts";
import { Omissions } from "./omissions.ts";
import { Passage } from "./passage.ts";

/** The indentation that each level of a list counts as, whatever the source has. */
const LEVEL_INDENT = 4;

/** A list item's bullet or number: a word of the text, what is shown in its place, or both. */
export interface ItemMarker {
  word?: Word | undefined;
  shown?: string | undefined;
}

interface OpenTable {
  cell: SavedCell;
  /** The column of the next cell. */
  next: number;
  row: Block[];
}

/** Gathers the blocks of a document, in every format that marks them. */
export class Collector {
  readonly blocks: Block[] = [];
  readonly code: Span[] = [];
  readonly omissions = new Omissions();
  readonly passage = new Passage();
  /** What the blocks from here on are. */
  setting: Pick<Block, "heading" | "isNote" | "place"> & { indent?: number; label?: string } = {};
  private depth = 0;
  private readonly tables: OpenTable[] = [];
  private tableCount = 0;
  private item: ItemMarker | null = null;

  get isInList(): boolean {
    return this.depth > 0;
  }

  /** Ends the open passage. */
  flush(): void {
    const { heading, isNote, place, label, indent = 0 } = this.setting;
    let blocks = this.passage.take();
    const [first] = blocks;
    if (first === undefined) return;
    if (heading !== undefined) blocks = [Object.assign(first, { kind: "heading", words: blocks.flatMap(wordsOf) })];
    const table = this.tables.at(-1);
    for (const block of blocks) {
      block.indent = indent + this.depth * LEVEL_INDENT + (block === first ? 0 : block.indent);
      Object.assign(block, { heading, isNote, place, label: label ?? block.label });
      if (table?.cell.column) block.cell = table.cell;
      table?.row.push(block);
      this.blocks.push(block);
    }
    if (this.item) this.openItem(first, this.item);
    this.item = null;
  }

  private openItem(block: Block, { word, shown }: ItemMarker): void {
    if (this.depth > 0) block.indent -= LEVEL_INDENT;
    // Where the item spells its own number, a style sheet has surely hidden the list's.
    if (!word && block.numberings.some(({ style }) => /^(?!bullet|tag)/.test(style))) return;
    const { numberings, label } = markerNumberings(shown ?? word?.form ?? "");
    if (word) block.words.unshift(word);
    if (shown !== undefined && shown !== word?.form) block.number = shown;
    Object.assign(block, { numberings, label: block.label ?? label });
  }

  startItem(marker: ItemMarker): void {
    this.flush();
    this.item = marker;
  }

  endItem(): void {
    this.flush();
    this.item = null;
  }

  enterList(): void {
    this.flush();
    if (++this.depth > MAX_NESTING) throw tooDeep("A list");
  }

  leaveList(): void {
    this.endItem();
    this.depth = Math.max(0, this.depth - 1);
  }

  enterTable(): void {
    this.flush();
    this.tables.push({ cell: { table: ++this.tableCount, row: 0, column: 0 }, next: 1, row: [] });
    if (this.tables.length > MAX_NESTING) throw tooDeep("A table");
  }

  leaveTable(): void {
    this.endRow();
    this.tables.pop();
  }

  /** Without a number, the row after the last. */
  startRow(row?: number): void {
    this.endRow();
    const table = this.tables.at(-1);
    if (table)
      Object.assign(table, { cell: { table: table.cell.table, row: row ?? table.cell.row + 1, column: 0 }, next: 1 });
  }

  startCell({ isHeader = false, width = 1, column = this.tables.at(-1)?.next ?? 1 } = {}): void {
    this.flush();
    const table = this.tables.at(-1);
    if (!table) return;
    table.cell = { table: table.cell.table, row: table.cell.row || 1, column, ...(isHeader && { header: true }) };
    table.next = column + width;
  }

  private endRow(): void {
    this.flush();
    const table = this.tables.at(-1);
    // A table's row may be a list item that is set as one: its number, then its text.
    if (table) markRow(table.row.splice(0), this.tables.length);
  }

  skipCode(span: Span): void {
    this.flush();
    if (span.end > span.start) this.code.push(span);
    const last = this.blocks.at(-1);
    if (last) last.introducesCode = true;
  }
}

const wordsOf = (block: Block): Word[] => block.words;
