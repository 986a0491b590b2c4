import type { QuotedSentence, QuotedWord } from "../../document/quotes.ts";
import type { SavedCell, Token } from "../../document/text.ts";
import { type Block, newPassage, type Passage, type Piece } from "./passage.ts";
import { namesInMarker } from "./unread.ts";

const CROSS = /^[\u2716-\u2718\u274C\u26D4]/;
/** Bounds the empty cells that are shown. */
const MOST_BARS = 1000;

/** Collects passages from blocks, markers and words in reading order. */
export class Cutter {
  readonly passages: Passage[] = [];
  #block: Block = { kind: "paragraph" };
  #markers: Piece[] = [];
  #open: Passage | undefined;
  /** A footnote may stand in the middle of a sentence. */
  readonly #bySentence = new Map<QuotedSentence, Passage>();

  startBlock(block: Block): void {
    const [here, next] = [this.#open?.block.cell, block.cell];
    if (next === undefined || here?.table !== next.table || here.row !== next.row) this.#open = undefined;
    this.#block = block;
  }

  addMarker({ surface, span }: Token): void {
    // No list counts up to a year, and "2.5 Million" in a later cell is no clause.
    const isValue = (this.#block.cell?.column ?? 1) > 1 && /^\d+\.[\d.]*\d$|^[A-Z].*\d/.test(surface);
    const isContent = isValue || /^\d{4,}\W?$/.test(surface);
    this.#markers.push({ text: surface, spaceBefore: true, span, ...(!isContent && { isLayout: true }) });
  }

  addWord(word: QuotedWord): void {
    const { cell } = this.#block;
    const passage = cell ? this.#row(cell, word) : this.#sentence(word);
    const markers = this.#markers.splice(0);
    // In a cell, "- 5" is a number.
    if (cell && /^\d/.test(word.form) && /^[-+–]$/.test(markers.at(-1)?.text ?? "")) delete markers.at(-1)!.isLayout;
    const spaceBefore = word.index === 0 || word.separator !== "";
    const pieces = [...markers, { text: word.form, spaceBefore, span: word.token.span }];
    passage.pieces.push(...pieces);
    passage.words.push(word);
    if (cell) passage.cells.get(cell.column)!.push(...pieces);
    for (const { text } of markers) {
      passage.unread.push(...namesInMarker(text));
      if (CROSS.test(text)) passage.sign += text;
    }
    if (this.#block.checked !== undefined && markers.length > 0) passage.sign += this.#block.checked ? "[x]" : "[ ]";
  }

  #start(kind: Passage["kind"]): Passage {
    this.passages.push((this.#open = newPassage(kind, this.#block)));
    return this.#open;
  }

  #row({ column }: SavedCell, { token: { span } }: QuotedWord): Passage {
    const row = this.#open ?? this.#start("row");
    if (this.#block.kind === "heading") row.block = this.#block;
    if (row.cells.has(column)) return row;
    for (let at = Math.max(1, ...row.cells.keys()); at < Math.min(column, MOST_BARS); at++)
      row.pieces.push({ text: "|", spaceBefore: true, span, isLayout: true });
    row.cells.set(column, []);
    return row;
  }

  #sentence({ sentence }: QuotedWord): Passage {
    const begun = this.#bySentence.get(sentence);
    if (begun && (begun.block === this.#block || this.passages.at(-1)?.block.kind === "note")) {
      this.#block = begun.block;
      return begun;
    }
    const { kind, title } = this.#block;
    const isTitle = kind === "heading" || (title !== undefined && this.#open === undefined);
    const passage = this.#start(isTitle ? "heading" : kind === "item" ? "item" : "text");
    this.#bySentence.set(sentence, passage);
    return passage;
  }
}
