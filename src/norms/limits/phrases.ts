// How far a phrase reaches, by the arcs that the document has saved.
import type { DocumentIndex } from "../../document/document-index.ts";
import type { QuotedSentence, QuotedWord } from "../../document/quotes.ts";
import type { Stretch } from "../../document/trim.ts";

/** A saved document may hold anything, even a cycle. */
const DEEPEST = 50;

export class Phrases {
  readonly #index: DocumentIndex;
  #reaches: { sentence: QuotedSentence; of: Stretch[] } | undefined;

  constructor(index: DocumentIndex) {
    this.#index = index;
  }

  /** The top word and the last place of the largest phrase that opens with these words and does not hold `verb`. */
  from(opening: readonly QuotedWord[], verb: QuotedWord): { top: QuotedWord; last: number } {
    const start = opening[0]!.index;
    const phrase = { top: opening.at(-1)!, last: opening.at(-1)!.index };
    for (const word of opening) {
      let above: QuotedWord | undefined = word;
      for (let steps = 0; above && above !== verb && above.index >= start && steps < DEEPEST; steps++) {
        const [first, last] = this.#reachOf(above);
        if (first < start - 1 || (start < verb.index && last >= verb.index)) break;
        if (last >= phrase.last) Object.assign(phrase, { top: above, last });
        above = this.#headOf(above);
      }
    }
    return phrase;
  }

  #headOf(word: QuotedWord): QuotedWord | undefined {
    const head = this.#index.word(word.token.flags?.head);
    return head?.sentence === word.sentence ? head : undefined;
  }

  /** From the first to the last word that hangs on this one. */
  #reachOf({ sentence, index }: QuotedWord): Stretch {
    if (this.#reaches?.sentence !== sentence) {
      const of = sentence.words.map((word): Stretch => [word.index, word.index]);
      for (const word of sentence.words.filter(({ token }) => !/^(?:punct|cc)$/.test(token.flags?.deprel ?? ""))) {
        for (
          let above = this.#headOf(word), steps = 0;
          above && steps < DEEPEST;
          above = this.#headOf(above), steps++
        ) {
          const [first, last] = of[above.index]!;
          of[above.index] = [Math.min(first, word.index), Math.max(last, word.index)];
        }
      }
      this.#reaches = { sentence, of };
    }
    return this.#reaches.of[index]!;
  }
}
