import type { Span } from "../../document/text.ts";
import { type Block, markerWord } from "../../text/layout/block.ts";
import { MAX_NESTING, tooDeep } from "../../text/layout/nesting.ts";
import { markRow } from "../../text/layout/rows.ts";
import type { Excerpt } from "./excerpt.ts";
import { Passage } from "./passage.ts";

/** The indentation that each level of a list counts as, whatever the source has. */
const LEVEL_INDENT = 4;

/** Gathers the blocks of a document, from Markdown and from the HTML in it. */
export class Collector {
  readonly source: string;
  readonly blocks: Block[] = [];
  /** Where struck-through text starts. */
  readonly struck: number[] = [];
  /** What the open passage is read from. */
  excerpt: Excerpt = { text: "", origins: new Int32Array() };
  passage = new Passage();
  private depth = 0;
  private rowStart = 0;
  /** The list item that the next block opens, with its bullet or number if the source has one. */
  private item: { marker: Span | null } | null = null;

  constructor(source: string) {
    this.source = source;
  }

  get isInList(): boolean {
    return this.depth > 0;
  }

  /** Ends the open passage. */
  flush(kind: "prose" | "heading" = "prose"): void {
    const blocks = this.passage.toBlocks(this.excerpt);
    this.passage = new Passage();
    const [first] = blocks;
    if (first === undefined) return;
    for (const block of blocks) block.indent += this.depth * LEVEL_INDENT - (block === first ? block.indent : 0);
    if (kind === "heading") {
      this.blocks.push({ ...first, kind, words: blocks.flatMap((block) => block.words) });
    } else {
      if (this.item) this.openItem(first, this.item.marker);
      for (const block of blocks) this.blocks.push(block);
    }
    this.item = null;
  }

  private openItem(block: Block, marker: Span | null): void {
    const word = marker && markerWord(this.source, marker.start, marker.end);
    const value = Number.parseInt(word?.form ?? "", 10);
    const style = Number.isNaN(value) ? `bullet ${word?.form ?? ""}` : `1${word!.form.at(-1)}`;
    if (word) block.words.unshift(word);
    block.numberings = [{ style, value }];
    block.indent = Math.max(0, this.depth - 1) * LEVEL_INDENT;
  }

  startItem(marker: Span | null): void {
    this.flush();
    this.item = { marker };
  }

  enterList(): void {
    this.flush();
    if (++this.depth > MAX_NESTING) throw tooDeep("A list");
  }

  leaveList(): void {
    this.flush();
    this.item = null;
    this.depth = Math.max(0, this.depth - 1);
  }

  startRow(): void {
    this.flush();
    this.rowStart = this.blocks.length;
  }

  endRow(): void {
    this.flush();
    markRow(this.blocks.slice(this.rowStart));
    this.rowStart = this.blocks.length;
  }

  noteStrike(at: number): void {
    this.struck.push(this.excerpt.origins[at]!);
  }

  skipCode(): void {
    this.flush();
    const last = this.blocks.at(-1);
    if (last) last.introducesCode = true;
  }
}
