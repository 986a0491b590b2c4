import type { Assertion, AssertionsDocument, Mention } from "./assertions.ts";
import { inReadingOrder, readSentences, type QuotedSentence, type QuotedWord } from "./quotes.ts";
import { checkReadable, notADocument } from "./readable.ts";

export interface Phrase {
  head: QuotedWord;
  words: QuotedWord[];
}

/** Looks up a document's words, phrases and lines by id and offset. */
export class DocumentIndex {
  readonly sentences: QuotedSentence[];
  readonly #words = new Map<string, QuotedWord>();
  readonly #mentions = new Map<string, Mention>();
  readonly #byPredicate = new Map<string, Assertion>();
  readonly #lineStarts = [0];

  constructor(doc: AssertionsDocument) {
    checkReadable(doc);
    this.sentences = readSentences(doc);
    for (const { words } of this.sentences) for (const word of words) this.#words.set(word.token.id, word);
    for (const mention of doc.mentions) this.#mentions.set(mention.id, mention);
    for (const assertion of doc.assertions) this.#byPredicate.set(assertion.predicate.head_token_id, assertion);
    for (const { index } of doc.canonical_text.matchAll(/\n/g)) this.#lineStarts.push(index + 1);
  }

  word(id: string | null | undefined): QuotedWord | undefined {
    return typeof id === "string" ? this.#words.get(id) : undefined;
  }

  words(ids: readonly (string | undefined)[]): QuotedWord[] {
    return inReadingOrder(ids.map((id) => this.word(id)).filter((word) => word !== undefined));
  }

  /** Undefined for a mention of white space or a marker. */
  phrase(mentionId: string): Phrase | undefined {
    const mention = this.#mentions.get(mentionId);
    if (!mention) throw notADocument(`it names the unknown mention ${JSON.stringify(mentionId)}`, "mentions");
    const words = this.words(mention.token_ids);
    const head = this.word(mention.head_token_id) ?? words[0];
    return head && { head, words };
  }

  phrases(mentionIds: readonly string[]): Phrase[] {
    return mentionIds
      .map((id) => this.phrase(id))
      .filter((phrase) => phrase !== undefined)
      .sort((a, b) => a.head.index - b.head.index);
  }

  assertionAt(predicate: QuotedWord): Assertion | undefined {
    return this.#byPredicate.get(predicate.token.id);
  }

  position(word: QuotedWord): { line: number; column: number } {
    const offset = word.token.span.start;
    let low = 0;
    let high = this.#lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.#lineStarts[low] ?? 0) + 1 };
  }
}
