// Cuts a document into passages, by the blocks that its tokens record.
import type { AssertionsDocument } from "../../document/assertions.ts";
import type { DocumentIndex } from "../../document/document-index.ts";
import { quote, type QuotedSentence, type QuotedWord } from "../../document/quotes.ts";
import type { SavedCell, Span, Token } from "../../document/text.ts";
import { linkPassages } from "./outline.ts";
import { type Block, keyOf, newPassage, type Passage, type Piece } from "./passage.ts";
import { codePassage, frontMatterOf, namesInMarker, targetsIn, withOpenLink } from "./unread.ts";

export interface Version {
  doc: AssertionsDocument;
  index: DocumentIndex;
}

const CROSS = /^[\u2716-\u2718\u274C\u26D4]/;
const LONGEST_ROW = 1000;

/** Documents of format 1.0.0, and those made from trees, record none. */
export const hasBlocks = ({ tokens }: AssertionsDocument): boolean => tokens.some(({ flags }) => flags?.block);

const isSpan = (span: Partial<Span> | null): boolean => typeof span?.start === "number" && typeof span.end === "number";

/** A table of one column only frames its text. */
function tablesOf(tokens: readonly Token[]): Set<number> {
  const cells = tokens.flatMap(({ flags }) => flags?.block?.cell ?? []);
  return new Set(
    cells.filter(({ column, header }) => header ?? (column > 1 && column < LONGEST_ROW)).map(({ table }) => table),
  );
}

class Cutter {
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
    if (row.cells.has(column)) return row;
    for (let at = Math.max(1, ...row.cells.keys()); at < Math.min(column, LONGEST_ROW); at++)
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

function cutByBlocks({ doc: { tokens, canonical_text: text }, index }: Version): Passage[] {
  const [cutter, tables] = [new Cutter(), tablesOf(tokens)];
  const code: Span[] = [];
  for (const token of tokens) {
    const { block, code_blocks, decoration, marker } = token.flags ?? {};
    const word = index.word(token.id);
    if (block) {
      const { cell, ...rest } = block;
      const isInside = /\n[ \t]{2,}$/.test(text.slice(Math.max(0, token.span.start - 40), token.span.start));
      const place = isInside || word?.place.clause !== undefined ? { isInside: true } : {};
      cutter.startBlock({ ...rest, ...place, ...(cell && tables.has(cell.table) && { cell }) });
    }
    if (word) cutter.addWord(word);
    else if (marker && !decoration) cutter.addMarker(token);
    if (Array.isArray(code_blocks)) for (const span of code_blocks.filter(isSpan)) code.push(span);
  }
  return [...cutter.passages, ...code.map((span) => codePassage(text, span))];
}

function cutBySentences({ index: { sentences } }: Version): Passage[] {
  return sentences.map(({ words }, at) => {
    const title = sentences[at + 1]?.section;
    const kind = typeof title === "string" && title === quote(words).replace(/:$/, "") ? "heading" : "text";
    const pieces = words.map(({ form, separator, token }) => ({
      text: form,
      spaceBefore: separator !== "",
      span: token.span,
    }));
    return { ...newPassage(kind, { kind: kind === "heading" ? kind : "paragraph" }, pieces), words };
  });
}

const startOf = ({ pieces }: Passage): number => pieces[0]!.span.start;

function finish(cut: Passage[], text: string): Passage[] {
  const passages = cut.filter(({ pieces }) => pieces.length > 0).toSorted((a, b) => startOf(a) - startOf(b));
  let [line, offset] = [1, 0];
  for (const [order, passage] of passages.entries()) {
    const next = passages[order + 1];
    const source = text.slice(
      order === 0 ? 0 : withOpenLink(text, startOf(passage)),
      next && withOpenLink(text, startOf(next)),
    );
    for (; offset < Math.min(startOf(passage), text.length); offset++) if (text[offset] === "\n") line += 1;
    const cells = Array.from(passage.cells, ([column, pieces]) => `${column}\t${keyOf(pieces)}`);
    Object.assign(passage, { order, line, key: passage.kind === "row" ? cells.join("\t") : keyOf(passage.pieces) });
    if (passage.kind !== "code") passage.unread = [...passage.unread, ...targetsIn(source)];
  }
  linkPassages(passages);
  return passages;
}

/** What only one version records is compared in neither. */
export function readPassages(versions: [Version, Version]): [Passage[], Passage[]] {
  const cut = versions.every(({ doc }) => hasBlocks(doc)) ? cutByBlocks : cutBySentences;
  const matter = versions.map(({ doc }) => frontMatterOf(doc.canonical_text, doc.tokens[0]?.span.start ?? 0));
  const read = (at: 0 | 1): Passage[] => {
    const text = versions[at].doc.canonical_text;
    return finish(
      [...(matter.includes(undefined) ? [] : [codePassage(text, matter[at]!)]), ...cut(versions[at])],
      text,
    );
  };
  return [read(0), read(1)];
}
