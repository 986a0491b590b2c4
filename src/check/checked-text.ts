// A document as the rules see it.
import type { AssertionsDocument } from "../document/assertions.ts";
import { quote, quoteAround, type QuotedSentence, type QuotedWord, spanOf } from "../document/quotes.ts";
import type { Span, Token } from "../document/text.ts";
import type { Norm } from "../norms/norm.ts";
import { toRegister } from "../norms/register.ts";
import type { DocumentIndex } from "../document/document-index.ts";
import { placeOf, type Resolved, resolve } from "../statements/resolve.ts";
import { type Block, blocksOf } from "./blocks.ts";
import type { Spot } from "./finding.ts";
import { Ignores } from "./ignores.ts";
import { firstWhere, spanAt } from "./search.ts";

/** What outlasts a text. Two texts may have one name. */
export interface Origin {
  order: number;
  ignores: Ignores;
}

export interface Mark extends Spot {
  origin: Origin;
}

/** Keeps what `make` makes of each text or sentence, for as long as that lives. */
export function remembered<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)!;
}

export class CheckedText {
  readonly name: string;
  /** With its markup. */
  readonly source: string;
  readonly origin: Origin;
  readonly index: DocumentIndex;
  readonly blocks: readonly Block[];
  readonly sentences: readonly QuotedSentence[];
  readonly words: readonly QuotedWord[];
  readonly norms: readonly Norm[];
  readonly #statements: ReadonlyMap<string, Resolved>;

  constructor(document: AssertionsDocument, order: number) {
    const resolution = resolve(document);
    this.name = document.seed_id;
    this.source = document.canonical_text;
    this.index = resolution.index;
    this.blocks = blocksOf(document);
    this.origin = { order, ignores: new Ignores(document, this.blocks) };
    this.sentences = this.index.sentences;
    // A footnote may stand in the middle of a sentence.
    this.words = this.sentences.flatMap(({ words }) => words).sort((a, b) => a.token.span.start - b.token.span.start);
    this.norms = toRegister(document, resolution).norms;
    this.#statements = new Map(resolution.resolved.map((each) => [each.statement.id, each]));
  }

  /** The first word that starts there or later; else the last. */
  wordFrom(offset: number): QuotedWord {
    return this.words[firstWhere(this.words, ({ token }) => token.span.start >= offset)] ?? this.words.at(-1)!;
  }

  /** `span` lies in one sentence. */
  wordsIn({ start, end }: Span): QuotedWord[] {
    const { sentence, index } = this.wordFrom(start);
    return sentence.words.slice(
      index,
      firstWhere(sentence.words, ({ token }) => token.span.start >= end),
    );
  }

  headOf(norm: Norm): QuotedWord {
    return this.wordFrom(norm.action.head.start);
  }

  blockOf(word: QuotedWord): Block | undefined {
    return spanAt(this.blocks, word.token.span.start);
  }

  /** From the outermost to the action's. */
  statementsOf(norm: Norm): Resolved[] {
    return norm.statements.flatMap((id) => this.#statements.get(id) ?? []);
  }

  /** The word that governs it in the tree. */
  governorOf(word: QuotedWord): QuotedWord | undefined {
    return this.index.word(word.token.flags?.head);
  }

  /** `words` are in reading order, and at least one. */
  mark(words: readonly QuotedWord[]): Mark {
    const [first, last] = [words[0]!, words.at(-1)!];
    const end = this.index.position(last);
    const lines = last.token.surface.split("\n");
    return {
      doc: this.name,
      ...this.index.position(first),
      endLine: end.line + lines.length - 1,
      endColumn: (lines.length > 1 ? 1 : end.column) + lines.at(-1)!.length,
      span: spanOf(words),
      place: placeOf(first),
      label: first.label,
      words: quote(words),
      sentence: quoteAround(first),
      origin: this.origin,
    };
  }

  /** A marker is no word, so it takes its place and its sentence from the word after it. */
  markToken(token: Token): Mark {
    return this.mark([{ ...this.wordFrom(token.span.start), token, form: token.surface }]);
  }

  /** Its action, from the head on. */
  markAction(norm: Norm): Mark {
    const { head, span } = norm.action;
    return this.mark([this.headOf(norm), ...this.wordsIn({ start: head.start, end: span.end }).slice(1)]);
  }
}
