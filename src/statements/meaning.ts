import { COMPLEMENT, conditionWord, isLink } from "../document/assertions.ts";
import { type Part } from "./roles.ts";
import { isPunctuation, lemmaOf, lowerForm, squeeze, type QuotedWord } from "../document/quotes.ts";
import { type Statement } from "./statement.ts";

/** The keys of a statement that carry meaning, the gravest first. */
export const MEANING_FIELDS = [
  "negated",
  "modality",
  "predicate",
  "roles",
  "operators",
  "conditions",
  "embedded",
] as const;

export type MeaningField = (typeof MEANING_FIELDS)[number];

/** Each field as a string that is the same in any order, voice, letter case, markup and place; `whole` has all. */
export type Meaning = Record<MeaningField | "whole", string>;

interface Content {
  statement: Statement;
  parts: readonly Part[];
}

/** A pronoun changes its case with the voice. */
const SAME_WORD = new Map([
  ["an", "a"],
  ["me", "i"],
  ["us", "we"],
  ["him", "he"],
  ["her", "she"],
  ["them", "they"],
]);

const VOICE_WORD = /^(be|by|do|that)$/;

export function meaningOf(
  content: Content,
  link: string | undefined,
  inner: ReadonlyMap<QuotedWord, Content>,
): Meaning {
  const { statement, parts } = content;
  const links = parts.filter(({ role }) => isLink(role));
  const clauseKeys = (complement: boolean): string[] =>
    links.filter(({ role }) => (role === COMPLEMENT) === complement).map((part) => clauseKey(part, inner));
  const fields = {
    negated: String(statement.negated),
    modality: statement.modality ?? "",
    predicate: statement.predicate.toLowerCase(),
    roles: setKey([...phraseKeys(content), ...clauseKeys(true)]),
    operators: setKey(statement.operators.map((op) => (op.kind === "alternative" ? "or" : `${op.role}=${op.words}`))),
    conditions: setKey(clauseKeys(false)),
    // The holder's condition has the word, so that "unless" to "if" is one change and not two.
    embedded: link === undefined ? "" : conditionWord(link) === undefined ? link : "clause",
  };
  return { ...fields, whole: MEANING_FIELDS.map((field) => fields[field]).join("\n") };
}

const setKey = (keys: string[]): string => keys.toSorted().join("\t");

function phraseKeys({ statement, parts }: Content): string[] {
  const conjunctions = Object.entries(statement.roles).flatMap(([role, fillers]) =>
    fillers.flatMap(({ conjunction }) => (conjunction === undefined ? [] : `${role}&${conjunction}`)),
  );
  const phrases = parts
    .filter(({ role }) => !isLink(role))
    .map(
      ({ role, words, restriction, apposition }) =>
        `${role}=${wording(words)} (${lemmaBag(restriction)})${wording(apposition.filter((word) => !isPunctuation(word) || isMinus(word)))}`,
    );
  return [...conjunctions, ...phrases];
}

function isMinus({ form, sentence, index }: QuotedWord): boolean {
  const [before, next] = [sentence.words[index - 1], sentence.words[index + 1]];
  const isFree = sentence.words[index]!.separator !== "" || before?.form === "(";
  return /^[-–]$/.test(form) && isFree && next?.separator === "" && /^[\d\p{Sc}]/u.test(next.form);
}

/** Who does what in the clause, and all its words, since the parser may have missed some. */
function clauseKey({ role, head, words }: Part, inner: ReadonlyMap<QuotedWord, Content>): string {
  const held = inner.get(head);
  return `${role}=${lemmaBag(words)} [${held ? phraseKeys(held).toSorted().join(", ") : ""}]`;
}

export function wording(words: readonly QuotedWord[]): string {
  return squeeze(words, plainForm);
}

function plainForm(word: QuotedWord): string {
  const form = lowerForm(word);
  return SAME_WORD.get(form) ?? form;
}

function lemmaBag(words: readonly QuotedWord[]): string {
  return words
    .filter((word) => !isPunctuation(word) && !VOICE_WORD.test(lemmaOf(word)))
    .map((word) => (/^(VERB|AUX|PART)$/.test(String(word.token.flags?.upos)) ? lemmaOf(word) : plainForm(word)))
    .toSorted()
    .join(" ");
}
