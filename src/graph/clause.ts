// A statement in the voice of its text: the subject, the words of the verb, and the rest.
import { conditionWord } from "../document/assertions.ts";
import type { DocumentIndex } from "../document/document-index.ts";
import { inReadingOrder, lemmaOf, lowerForm, type QuotedWord } from "../document/quotes.ts";
import { MEANS_AND_PURPOSE } from "../lexicon/means-and-purpose.ts";
import { FORMS_OF_BE, FORMS_OF_HAVE_AND_DO } from "../lexicon/function-words.ts";
import { operatorWords } from "../statements/operators.ts";
import type { Source } from "../statements/resolve.ts";
import { type Slot, slotsOf } from "./phrases.ts";
import { before, labelOf, tagOf } from "./words.ts";

export interface Clause {
  source: Source;
  subject: Slot | undefined;
  verb: QuotedWord[];
  objects: Slot[];
  conditions: Slot[];
  flagged: boolean;
}

function isAuxiliary(word: QuotedWord): boolean {
  const form = lowerForm(word);
  return (
    word.clause === undefined &&
    (FORMS_OF_BE.has(form) || FORMS_OF_HAVE_AND_DO.has(form) || labelOf(word) === "aux:pass")
  );
}

function verbWords({ assertion, predicate, parts }: Source, index: DocumentIndex): QuotedWord[] {
  const wordsOf = (name: string): QuotedWord[] =>
    assertion.operators.flatMap((operator) => (operator.kind === name ? operatorWords(operator, index) : []));
  const inPhrases = new Set(parts.flatMap(({ words, predicates }) => (predicates.length === 0 ? words : [])));
  const helpers = [...index.words(assertion.evidence.token_ids).filter(isAuxiliary), ...wordsOf("negation")];
  const verb = [...predicate.words, ...wordsOf("modality"), ...helpers.filter((word) => !inPhrases.has(word))];
  const to = verb.flatMap((word) => before(word) ?? []).filter((word) => lowerForm(word) === "to");
  return inReadingOrder([...verb, ...to]);
}

function subjectAmong(slots: readonly Slot[], verb: QuotedWord): Slot | undefined {
  const inRole = (name: string): Slot | undefined => slots.find(({ role }) => role === name);
  const actor = inRole("actor");
  if (actor && actor.members[0].preposition.length === 0) return actor;
  if (!actor && lemmaOf(verb) === "be") return inRole("theme");
  if (!actor && tagOf(verb) !== "VBN" && tagOf(verb) !== "VBD") return undefined;
  // The subject of a passive is what comes last before its verb: "the roles that _users_ are given".
  const candidates = slots.filter(({ role }) => role === "theme" || role === "recipient");
  return candidates.findLast(({ members }) => members[0].part.head.index < verb.index) ?? inRole("theme");
}

/** "is _also_ used" */
function standsInVerb({ role, members }: Slot, from: QuotedWord, to: QuotedWord): boolean {
  const [word, ...more] = members.flatMap(({ words }) => words);
  return role === "modifier" && more.length === 0 && from.index < word!.index && word!.index < to.index;
}

/** "if late" and "before paying" say when a clause holds; "to save space" and "by paying" are part of it. */
function isCondition({ role }: Slot): boolean {
  const word = conditionWord(role);
  return word !== undefined && !MEANS_AND_PURPOSE.has(word);
}

export const isCore = ({ role }: Slot): boolean => role === "theme" || role === "recipient" || role === "attribute";

export function clauseOf(source: Source, index: DocumentIndex): Clause {
  const slots = slotsOf(source, index);
  const { head } = source.predicate;
  const subject = subjectAmong(slots, head);
  const verb = verbWords(source, index);
  const start = subject?.members.at(-1)!.part.head ?? verb[0]!;
  const adverbs = new Set(slots.filter((slot) => standsInVerb(slot, start, head)));
  const rest = slots.filter((slot) => slot !== subject && !adverbs.has(slot));
  const isFronted = (slot: Slot): number => Number(!isCore(slot) && slot.members[0].part.head.index < head.index);
  return {
    source,
    subject,
    verb: inReadingOrder([...verb, ...[...adverbs].flatMap(({ members }) => members[0].words)]),
    objects: rest.filter((slot) => !isCondition(slot)).sort((a, b) => isFronted(a) - isFronted(b)),
    conditions: rest.filter(isCondition),
    flagged: source.statement.flagged,
  };
}
