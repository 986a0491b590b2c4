import { FORMS_OF_BE } from "../lexicon/function-words.ts";
import type { Source } from "../statements/resolve.ts";
import { lemmaOf, lowerForm, type QuotedWord } from "../document/quotes.ts";

const PIECE = /[\p{L}\p{M}\p{N}_]+|\S/gu;

/** Splits finer than any tokenizer, so that a search does not depend on where the text's words were split. */
export function toPhrase(text: string): string[] {
  return text.normalize("NFC").toLowerCase().replaceAll(/[‘’]/g, "'").match(PIECE) ?? [];
}

/** The words under each occurrence of a phrase. */
export function findPhrase(phrase: readonly string[], words: readonly QuotedWord[]): QuotedWord[][] {
  const pieces = words.flatMap((word) => toPhrase(word.form).map((text) => ({ text, word })));
  const found: QuotedWord[][] = [];
  for (let start = 0; start + phrase.length <= pieces.length; start++) {
    const run = pieces.slice(start, start + phrase.length);
    if (run.every(({ text, word }, i) => isSameWord(phrase[i] ?? "", text, word)))
      found.push(run.map(({ word }) => word));
  }
  return found;
}

function isSameWord(wanted: string, piece: string, word: QuotedWord): boolean {
  if (wanted === piece) return true;
  const lemma = piece === lowerForm(word) ? lemmaOf(word) : piece;
  // Names keep their plural as their lemma, and other producers give none.
  return wanted === lemma || withS(lemma).includes(wanted) || withS(wanted).includes(piece);
}

/** With `anyParticle`, "log" also finds "log out". */
export function isSameVerb(wanted: string, { statement, predicate, assertion }: Source, anyParticle: boolean): boolean {
  const [verb = "", ...particle] = toPhrase(wanted);
  const [lemma = "", ...ownParticle] = toPhrase(statement.predicate);
  if (toPhrase(wanted).join("") === toPhrase(predicate.words.map(lowerForm).join(" ")).join("")) return true;
  if (particle.join(" ") !== ownParticle.join(" ") && !(anyParticle && particle.length === 0)) return false;
  const lacksLemma = assertion.predicate.lemma === undefined;
  return isFormOf(verb, lemma) || (lacksLemma && isFormOf(lemma, verb));
}

function withS(base: string): string[] {
  if (base.length < 3) return [];
  if (/[^aeiou]y$/.test(base)) return [`${base.slice(0, -1)}ies`];
  return /(s|x|z|ch|sh|o)$/.test(base) ? [`${base}es`, `${base}s`] : [`${base}s`];
}

/** Regular forms, and those of "be". */
function isFormOf(form: string, base: string): boolean {
  if (form === base || withS(base).includes(form)) return true;
  if (base === "be") return FORMS_OF_BE.has(form);
  const stems = [base, base.replace(/e$/, ""), base.replace(/y$/, "i"), base + base.slice(-1)];
  return stems.some((stem) => form === `${stem}ed` || form === `${stem}ing`);
}

/** Whether a text without lemmas holds these whole words in a row, in either number. Articles do not count. */
export function holdsWords(text: string, words: string): boolean {
  const [pieces, wanted] = [withoutArticles(text), withoutArticles(words)];
  const isAlike = (a: string, b = ""): boolean => a === b || withS(a).includes(b) || withS(b).includes(a);
  return wanted.length > 0 && pieces.some((_, start) => wanted.every((word, at) => isAlike(word, pieces[start + at])));
}

function withoutArticles(text: string): string[] {
  const pieces = toPhrase(text);
  // The "A" of "Party A" is a name.
  return pieces.filter((piece, at) => !/^(?:the|an?)$/.test(piece) || at === pieces.length - 1);
}
