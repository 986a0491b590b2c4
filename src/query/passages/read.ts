// Cuts a document into passages, by the blocks that its tokens record.
import type { AssertionsDocument } from "../../document/assertions.ts";
import type { DocumentIndex } from "../../document/document-index.ts";
import { quote, type QuotedSentence } from "../../document/quotes.ts";
import type { Span, Token } from "../../document/text.ts";
import { Cutter } from "./cutter.ts";
import { linkPassages } from "./outline.ts";
import { keyOf, type Passage } from "./passage.ts";
import { addOtherColumns, codePassage, frontMatterOf, literalPassages, targetsIn, withOpenLink } from "./unread.ts";

export interface Version {
  doc: AssertionsDocument;
  index: DocumentIndex;
}

/** Documents of format 1.0.0, and those made from trees, record none. */
const hasBlocks = ({ tokens }: AssertionsDocument): boolean => tokens.some(({ flags }) => flags?.block);

const isSpan = (span: Partial<Span> | null): boolean => typeof span?.start === "number" && typeof span.end === "number";

/** A table of one column only frames its text. */
function tablesOf(tokens: readonly Token[]): Set<number> {
  const cells = tokens.flatMap(({ flags }) => flags?.block?.cell ?? []);
  return new Set(cells.filter(({ column, header }) => header ?? column > 1).map(({ table }) => table));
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

function cutBySentences({ doc, index }: Version): Passage[] {
  const cutter = new Cutter();
  const isHeading = ({ words }: QuotedSentence, at: number): boolean =>
    index.sentences[at + 1]?.section === quote(words).replace(/:$/, "");
  const headings = new Set(index.sentences.filter(isHeading));
  for (const token of doc.tokens) {
    const word = index.word(token.id);
    if (word?.index === 0) cutter.startBlock({ kind: headings.has(word.sentence) ? "heading" : "paragraph" });
    if (word) cutter.addWord(word);
    else if (token.flags?.marker && !token.flags.decoration) cutter.addMarker(token);
  }
  return [...cutter.passages, ...literalPassages(doc.canonical_text)];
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
  addOtherColumns(passages, text);
  linkPassages(passages);
  return passages;
}

/** Blocks and front matter count only if both versions have them. */
export function readPassages(versions: [Version, Version]): [Passage[], Passage[]] {
  const cut = versions.every(({ doc }) => hasBlocks(doc)) ? cutByBlocks : cutBySentences;
  // An earlier version may have cut the same text into other words.
  if (cut === cutBySentences && versions[0].doc.canonical_text === versions[1].doc.canonical_text) return [[], []];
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
