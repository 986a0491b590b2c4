import { DocumentIndex } from "../document/document-index.ts";
import { type QuotedSentence, type QuotedWord, textOrNull } from "../document/quotes.ts";
import { type Stretch, trimmed } from "../document/trim.ts";

export const deprelOf = (word: QuotedWord): string => textOrNull(word.token.flags?.deprel) ?? "";

interface Arcs {
  reach: Stretch[];
  children: QuotedWord[][];
}

/** The parser's arcs, as the tokens' flags hold them. */
export class SavedArcs {
  readonly #index: DocumentIndex;
  readonly #bySentence = new Map<QuotedSentence, Arcs>();

  constructor(index: DocumentIndex) {
    this.#index = index;
  }

  headOf(word: QuotedWord): QuotedWord | undefined {
    const head = this.#index.word(word.token.flags?.head);
    return head?.sentence === word.sentence ? head : undefined;
  }

  childrenOf(word: QuotedWord, deprel: string): QuotedWord[] {
    return (this.#arcsOf(word.sentence).children[word.index] ?? []).filter((child) => deprelOf(child) === deprel);
  }

  /** From the first to the last word under it. */
  reachOf({ sentence, index }: QuotedWord): Stretch {
    const reach = this.#arcsOf(sentence).reach[index]!;
    return trimmed(reach, (at) => sentence.words[at]?.form ?? "") ?? reach;
  }

  #arcsOf(sentence: QuotedSentence): Arcs {
    const arcs = this.#bySentence.get(sentence) ?? this.#read(sentence.words);
    this.#bySentence.set(sentence, arcs);
    return arcs;
  }

  #read(words: QuotedWord[]): Arcs {
    const children: QuotedWord[][] = [];
    const topDown: QuotedWord[] = [];
    for (const word of words) {
      const head = this.headOf(word);
      (head ? (children[head.index] ??= []) : topDown).push(word);
    }
    for (const word of topDown) for (const child of children[word.index] ?? []) topDown.push(child);
    const reach = words.map(({ index }): Stretch => [index, index]);
    for (const word of topDown.toReversed()) {
      const own = reach[word.index];
      const above = reach[this.headOf(word)?.index ?? -1];
      // Parsers hang punctuation almost anywhere, so it stretches no clause.
      if (!own || !above || (deprelOf(word) === "punct" && !children[word.index])) continue;
      above[0] = Math.min(above[0], own[0]);
      above[1] = Math.max(above[1], own[1]);
    }
    return { reach, children };
  }
}
