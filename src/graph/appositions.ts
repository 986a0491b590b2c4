// "Acme, the vendor," states that Acme is the vendor, although no verb says so.
import type { DocumentIndex } from "../document/document-index.ts";
import { lowerForm, type QuotedWord, wordsIn } from "../document/quotes.ts";
import { isNegative } from "../lexicon/negatives.ts";
import type { Part } from "../statements/roles.ts";
import { labelOf, tagOf } from "./words.ts";

export interface Apposition {
  /** All of it, as it stands beside its noun. */
  words: QuotedWord[];
  /** The name, where only one side is a name. */
  subject: QuotedWord[];
  object: QuotedWord[];
}

/** Also ends a cycle in a damaged tree. */
const MAX_DEPTH = 8;
const LEAST_CONFIDENCE = 0.6;
const OPENERS = /^(?:case|cc|punct|mark|fixed)$/;

const isName = (word: QuotedWord): boolean => tagOf(word).startsWith("NNP");

/** Not the "(a)" of a list, nor an arc that the parser doubts. */
function isSecondName(head: QuotedWord): boolean {
  const isNoun = tagOf(head).startsWith("NN") && !/^(?:[a-z]|[ivx]+)$/.test(head.form);
  return (isNoun || /^(?:CD|\$)$/.test(tagOf(head))) && (head.token.flags?.confidence ?? 1) >= LEAST_CONFIDENCE;
}

/** The words of the filler that hang on one of its nouns, without their preposition. */
function phraseAt(noun: QuotedWord, part: Part, index: DocumentIndex): QuotedWord[] {
  const isUnder = (word: QuotedWord | undefined, depth = 0): boolean =>
    word !== undefined &&
    depth < MAX_DEPTH &&
    (word === noun || isUnder(index.word(word.token.flags?.head), depth + 1));
  const words = part.words.filter((word) => noun === part.head || isUnder(word));
  return words.slice(words.findIndex((word) => word === noun || !OPENERS.test(labelOf(word) ?? "")));
}

export function appositionsIn(part: Part, index: DocumentIndex): Apposition[] {
  if (part.apposition.length === 0) return [];
  return part.words.flatMap((noun) =>
    noun.appositions.flatMap((stretch): Apposition[] => {
      const words = wordsIn(noun.sentence, [stretch]);
      const head = words.find((word) => word.token.flags?.head === noun.token.id && labelOf(word) === "appos");
      const isInBrackets = words[0]?.form === "(" && words.at(-1)?.form === ")";
      const second = isInBrackets ? words.slice(1, -1) : words;
      const first = phraseAt(noun, part, index).filter((word) => word.index < stretch[0]);
      if (head === undefined || !isSecondName(head) || second[0] === undefined || first.length === 0) return [];
      // "Austin, Texas" is one place, and ", not the buyer," or ", such as logs," names something else.
      if (!isInBrackets && second.every(isName) && isName(noun)) return [];
      if (isNegative(lowerForm(second[0])) || labelOf(second[0]) === "case") return [];
      return [
        isName(head) && !isName(noun)
          ? { words, subject: second, object: first }
          : { words, subject: first, object: second },
      ];
    }),
  );
}
