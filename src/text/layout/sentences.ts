import { releaseFullStop } from "../boundaries.ts";
import type { ListItem, Sentence, Word } from "../sentence.ts";
import type { Piece } from "./block.ts";
import { tailStart } from "./tails.ts";

/** Gives each decoration to the piece that it stands in or after. */
function addDecorations(pieces: Piece[], decorations: Word[]): void {
  let next = 0;
  for (const [at, piece] of pieces.entries()) {
    const limit = pieces[at + 1]?.words[0]!.span.start ?? Infinity;
    const from = next;
    while (next < decorations.length && decorations[next]!.span.start < limit) next += 1;
    if (next > from)
      piece.words = piece.words.concat(decorations.slice(from, next)).sort((a, b) => a.span.start - b.span.start);
  }
}

function cutTail(words: Word[], items: ListItem[]): void {
  const last = items.at(-1);
  if (!last || last.standsAlone || items.length < 2) return;
  const hasSemicolons = items.some(({ start }) => words.slice(start - 2, start).some(({ form }) => form === ";"));
  const start = tailStart(words.slice(0, items[0]!.start), words.slice(last.start), hasSemicolons);
  if (start !== undefined) last.end = last.start + start;
}

function joinPieces(pieces: Piece[]): Sentence {
  const { words, kind, section, label, under } = pieces[0]!;
  const items: ListItem[] = [];
  const indexes = new Map<Piece, number>();
  for (const piece of pieces.slice(1)) {
    const start = words.length;
    for (const word of piece.words) words.push(word);
    const item: ListItem = { start, end: words.length, parent: -1, label: piece.label };
    if (piece.leadIn) item.parent = indexes.get(piece.leadIn) ?? -1;
    else item.standsAlone = true;
    indexes.set(piece, items.push(item) - 1);
  }
  cutTail(words, items);
  return { words, items, kind, section, label, under };
}

/** A sentence runs from a lead-in to the last item that completes it, and takes in whatever stands between. */
export function toSentences(pieces: Piece[], text: string, decorations: Word[] = []): Sentence[] {
  const lastItems = new Map<Piece, number>();
  for (const [at, piece] of pieces.entries()) {
    releaseFullStop(piece.words, text);
    for (const leadIn of [piece.leadIn, piece.governedBy]) if (leadIn) lastItems.set(leadIn, at);
  }
  addDecorations(pieces, decorations);
  const sentences: Sentence[] = [];
  for (let start = 0, end = 0, at = 0; at < pieces.length; at++) {
    end = Math.max(end, at, lastItems.get(pieces[at]!) ?? 0);
    if (at < end) continue;
    sentences.push(joinPieces(pieces.slice(start, end + 1)));
    start = end + 1;
  }
  return sentences;
}
