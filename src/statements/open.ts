import { adaptOlder } from "../compat/older-documents.ts";
import type { Assertion, AssertionsDocument } from "../document/assertions.ts";
import { DocumentIndex } from "../document/document-index.ts";
import type { QuotedClause, QuotedWord } from "../document/quotes.ts";
import type { SavedClause, TokenRange } from "../document/text.ts";
import type { Stretch } from "../document/trim.ts";

export interface Opened {
  index: DocumentIndex;
  assertions: readonly Assertion[];
}

/** Flags are an open object, which no validator checks. What has the wrong shape counts as absent. */
const listOf = <Item>(value: Item[] | undefined): Item[] => (Array.isArray(value) ? value.filter(Boolean) : []);

function stretchesOf(ranges: TokenRange[] | undefined, { sentence }: QuotedWord, index: DocumentIndex): Stretch[] {
  return listOf(ranges).flatMap((range): Stretch[] => {
    const [first, last] = [index.word(range[0]), index.word(range[1])];
    return first?.sentence === sentence && last?.sentence === sentence ? [[first.index, last.index]] : [];
  });
}

function clauseOf(saved: SavedClause, word: QuotedWord, index: DocumentIndex): QuotedClause {
  return {
    words: stretchesOf(saved.words, word, index),
    first: index.word(saved.joins) ?? word,
    noun: index.word(saved.noun),
    content: saved.content === true,
    nominal: saved.nominal === true,
    doubts: listOf(saved.doubts).map(({ reason, message, words }) => ({
      reason: typeof reason === "string" ? reason : "",
      message: typeof message === "string" ? message : "",
      words: stretchesOf(words, word, index),
    })),
  };
}

/** A document's words, each with what the document says of its clause. */
export function openDocument(doc: AssertionsDocument): Opened {
  const index = new DocumentIndex(doc);
  if (doc.tokens[0]?.flags?.made_by === undefined) return { index, assertions: adaptOlder(doc, index) };
  for (const { words } of index.sentences) {
    for (const word of words) {
      const { clause, restrictions, appositions } = word.token.flags ?? {};
      if (clause) word.clause = clauseOf(clause, word, index);
      if (restrictions) word.restrictions = stretchesOf(restrictions, word, index);
      if (appositions) word.appositions = stretchesOf(appositions, word, index);
    }
  }
  return { index, assertions: doc.assertions };
}
