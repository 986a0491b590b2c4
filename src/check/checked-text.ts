// A document as the rules see it.
import type { AssertionsDocument } from "../document/assertions.ts";
import { quote, quoteAround, type QuotedSentence, type QuotedWord, spanOf } from "../document/quotes.ts";
import type { Span } from "../document/text.ts";
import type { Norm } from "../norms/norm.ts";
import { toRegister } from "../norms/register.ts";
import { placeOf, type Resolution, resolve } from "../statements/resolve.ts";
import type { Spot } from "./finding.ts";

/** The index of the first item that passes, where all after it pass too. */
export function firstWhere<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export class CheckedText {
  readonly document: AssertionsDocument;
  readonly resolution: Resolution;
  readonly sentences: readonly QuotedSentence[];
  readonly words: readonly QuotedWord[];
  readonly norms: readonly Norm[];

  constructor(document: AssertionsDocument) {
    this.resolution = resolve(document);
    this.document = document;
    this.sentences = this.resolution.index.sentences;
    this.words = this.sentences.flatMap(({ words }) => words);
    this.norms = toRegister(document, this.resolution).norms;
  }

  wordsIn({ start, end }: Span): QuotedWord[] {
    const from = (offset: number): number => firstWhere(this.words, ({ token }) => token.span.start >= offset);
    return this.words.slice(from(start), from(end));
  }

  /** `words` are in reading order, and at least one. */
  spot(words: readonly QuotedWord[]): Spot {
    const [first, last] = [words[0]!, words.at(-1)!];
    const end = this.resolution.index.position(last);
    const lines = last.token.surface.split("\n");
    return {
      doc: this.document.seed_id,
      ...this.resolution.index.position(first),
      endLine: end.line + lines.length - 1,
      endColumn: (lines.length > 1 ? 1 : end.column) + lines.at(-1)!.length,
      span: spanOf(words),
      place: placeOf(first),
      label: first.label,
      words: quote(words),
      sentence: quoteAround(first),
    };
  }
}
