import type { QuotedSentence, QuotedWord } from "../../document/quotes.ts";
import type { Span } from "../../document/text.ts";
import type { Kind, MarkData } from "./report-data.ts";

/** Turns spans of the text into the numbers of sentences and words, by which the page finds them. */
export class Locator {
  readonly #words: QuotedWord[];
  readonly #numbers: Map<QuotedSentence, number>;

  constructor(sentences: readonly QuotedSentence[]) {
    this.#numbers = new Map(sentences.map((sentence, number) => [sentence, number]));
    this.#words = sentences.flatMap(({ words }) => words).sort((a, b) => a.token.span.start - b.token.span.start);
  }

  numberOf(sentence: QuotedSentence): number {
    return this.#numbers.get(sentence) ?? 0;
  }

  /** The first word of a span. A span of markers, such as a requirement's id, gives the word after it. */
  find({ start }: Span): { sentence: number; word: number } {
    const word = this.#words[this.#firstEndingAfter(start)] ?? this.#words.at(-1);
    return { sentence: word ? this.numberOf(word.sentence) : 0, word: word?.index ?? 0 };
  }

  markSpans(spans: readonly Span[], kind: Kind): MarkData[] {
    return spans.flatMap(({ start, end }) => {
      const first = this.#firstEndingAfter(start);
      let last = first;
      while ((this.#words[last]?.token.span.start ?? end) < end) last++;
      return this.markWords(this.#words.slice(first, last), kind);
    });
  }

  /** One mark for each run of neighbours. */
  markWords(words: readonly QuotedWord[], kind: Kind): MarkData[] {
    const marks: MarkData[] = [];
    for (const { sentence, index } of words) {
      const [number, last] = [this.numberOf(sentence), marks.at(-1)];
      if (last?.[0] === number && last[2] === index - 1) last[2] = index;
      else marks.push([number, index, index, kind]);
    }
    return marks;
  }

  #firstEndingAfter(offset: number): number {
    let [low, high] = [0, this.#words.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#words[middle]!.token.span.end > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
