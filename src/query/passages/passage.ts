import type { QuotedWord } from "../../document/quotes.ts";
import type { SavedBlock, Span } from "../../document/text.ts";

/** A word or a sign, as it is compared and shown. */
export interface Piece {
  text: string;
  spaceBefore: boolean;
  span: Span;
  /** Only the layout puts it there: a bullet, a number, the bar between cells, a line break in code. */
  isLayout?: true;
}

/** The unit of comparison: a sentence, a list item's part of one, a heading, a table's row or a block of code. */
export interface Passage {
  kind: "heading" | "item" | "text" | "row" | "code";
  pieces: Piece[];
  /** Empty for code. */
  words: QuotedWord[];
  /** The same under any wrapping, markup and numbering. */
  key: string;
  order: number;
  line: number;
  block: Block;
  /** Its task box, or a bullet that says no. */
  sign: string;
  /** What stands with it and is no prose: the targets of links, the text of images, the letters of its id. */
  unread: string[];
  /** Of a row, by column. */
  cells: Map<number, Piece[]>;
  /** The heading, lead-in or header row that it stands under. */
  parent: Passage | undefined;
  /** The passages of its list, or the rows of its table. */
  siblings: Passage[];
}

export interface Block extends SavedBlock {
  /** It is indented, or has a clause's number, and so does not end the list above it. */
  isInside?: boolean;
}

export const spell = (pieces: readonly Piece[]): string =>
  pieces.map(({ text, spaceBefore }, at) => (spaceBefore && at > 0 ? ` ${text}` : text)).join("");

/** Markup changes where punctuation is split off, so only the spaces between letters and digits count. */
export function keyOf(pieces: readonly Piece[]): string {
  const texts = pieces.map(({ text, spaceBefore, isLayout }) => (isLayout ? " " : spaceBefore ? ` ${text}` : text));
  return texts
    .join("")
    .replaceAll(/ +/g, " ")
    .replaceAll(/(?<![\p{L}\p{N}]) | (?![\p{L}\p{N}])/gu, "");
}

/** Without bullets and numbers. */
export const shownPieces = ({ kind, pieces }: Pick<Passage, "kind" | "pieces">): Piece[] =>
  pieces.filter(({ isLayout, text }) => !isLayout || kind === "code" || (kind === "row" && text === "|"));

export const textOf = (passage: Passage): string => `${passage.sign} ${spell(shownPieces(passage))}`.trim();

export const labelOf = ({ words }: Passage): string | undefined => words[0]?.label ?? undefined;

/** A row of a spreadsheet of requirements. */
export const isSheetRow = ({ kind, words }: Passage): boolean => kind === "row" && words[0]?.place.row !== undefined;

export function newPassage(kind: Passage["kind"], block: Block, pieces: Piece[] = []): Passage {
  const rest = { key: "", order: 0, line: 1, sign: "", parent: undefined };
  return { kind, block, pieces, words: [], unread: [], cells: new Map(), siblings: [], ...rest };
}
