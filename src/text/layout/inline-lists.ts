// Cuts a sentence at the enumerators inside it, so that its list is read as one on lines of its own would be.
import type { Word } from "../sentence.ts";
import { isContent, type Numbering, type Piece } from "./block.ts";
import { awaitsItems, endsInColon } from "./lead-ins.ts";
import { MAX_NESTING } from "./nesting.ts";
import { lacksMainClause, tailStart } from "./tails.ts";

interface OpenList {
  style: string;
  leadIn: Piece;
}

/** Whether each item reads well straight after the lead-in. If not, the sentence is parsed whole. */
function isWorthCutting(words: Word[], starts: number[]): boolean {
  const leadIn = words.slice(0, starts[0]);
  const depthAt = (end: number) =>
    words.slice(0, end).reduce((depth, { form }) => depth + Number(form === "(") - Number(form === ")"), 0);
  if (!leadIn.some(isContent) || depthAt(starts[0]!) > 0) return false;
  const hasSemicolons = starts.slice(1).some((start) => words.slice(start - 2, start).some(({ form }) => form === ";"));
  return !lacksMainClause(leadIn) || tailStart(leadIn, words.slice(starts.at(-1)), hasSemicolons) !== undefined;
}

/** The lists of one paragraph. A list may run over several sentences: "shall not: (1) Sell it. (2) Rent it." */
export class InlineLists {
  private readonly counts: ReadonlyMap<Word, Numbering>;
  private open: OpenList[] = [];

  constructor(counts: ReadonlyMap<Word, Numbering>) {
    this.counts = counts;
  }

  /** The sentence's lead-in and its items. */
  cut(sentence: Piece): Piece[] {
    const { words } = sentence;
    const starts =
      this.counts.size === 0 ? [] : words.flatMap((word, at) => (at > 0 && this.counts.has(word) ? [at] : []));
    const continued = this.open.findLastIndex(({ style }) => style === this.counts.get(words[0]!)?.style);
    const leadIn = this.open[continued]?.leadIn;
    if (leadIn && awaitsItems(leadIn.words)) sentence.leadIn = leadIn;
    if (this.counts.has(words[0]!)) this.open.length = sentence.leadIn ? continued + 1 : 0;
    if (starts.length === 0 || !(sentence.leadIn || isWorthCutting(words, starts))) return [sentence];

    const pieces = [Object.assign(sentence, { words: words.slice(0, starts[0]) })];
    if (!sentence.leadIn) this.open = [];
    for (const [at, start] of starts.entries()) {
      const piece: Piece = { ...sentence, words: words.slice(start, starts[at + 1]) };
      const previous = pieces.at(-1)!;
      // "(a)(i) …": a marker without words of its own opens no list.
      if (!previous.words.some(isContent)) previous.words.push(...piece.words);
      else pieces.push(Object.assign(piece, { leadIn: this.leadInOf(this.counts.get(words[start]!)!, previous) }));
    }
    return pieces;
  }

  private leadInOf({ style, value }: Numbering, previous: Piece): Piece {
    const level = this.open.findLastIndex((list) => list.style === style);
    const isNew = level < 0 || (value === 1 && level === this.open.length - 1 && endsInColon(previous.words));
    if (!isNew) this.open.length = level + 1;
    else if (this.open.length < MAX_NESTING / 4) this.open.push({ style, leadIn: previous });
    return this.open.at(-1)!.leadIn;
  }
}
