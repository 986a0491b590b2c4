// What a document says of each clause, in the shape in which the cues ask for it.
import { addTo, groupBy } from "../document/group.ts";
import {
  inReadingOrder,
  lemmaOf,
  lowerForm,
  type QuotedSentence,
  type QuotedWord,
  wordsIn,
} from "../document/quotes.ts";
import { FORMS_OF_BE } from "../lexicon/function-words.ts";
import { operatorWords } from "../statements/operators.ts";
import type { Resolution, Resolved } from "../statements/resolve.ts";
import type { Part } from "../statements/roles.ts";
import type { Statement } from "../statements/statement.ts";

export interface Clause {
  source: Resolved;
  statement: Statement;
  verb: QuotedWord;
  /** Of the verb alone, without a particle. */
  lemma: string;
  parts: Part[];
  isPassive: boolean;
  /** What stands before the verb as its subject, in either voice. */
  subjects: Part[];
  /** The words of its modal. */
  modal: QuotedWord[];
  /** The clause that holds it. */
  holder: Clause | undefined;
  /** The conjoined clauses, this one among them, in reading order. */
  group: Clause[];
  /** Its index in `group`. */
  place: number;
  /** Its words, without those of the clauses inside it. */
  own: QuotedWord[];
}

export type Clauses = ReadonlyMap<QuotedWord, Clause>;

export const tagOf = (word: QuotedWord | undefined): string => word?.token.pos?.tag ?? "";

/** The word so many places after this one, or before it. */
export const wordAt = (word: QuotedWord, step: number): QuotedWord | undefined =>
  word.sentence.words[word.index + step];

export const formAt = (word: QuotedWord, step: number): string => wordAt(word, step)?.form.toLowerCase() ?? "";

export const partsIn = ({ parts }: Pick<Clause, "parts">, role: string): Part[] =>
  parts.filter((part) => part.role === role);

/** The word before the verb, adverbs aside: its last auxiliary, or "to". */
export function wordBefore(verb: QuotedWord): QuotedWord | undefined {
  let step = -1;
  while (tagOf(wordAt(verb, step)).startsWith("RB") || /^(?:either|both)$/.test(formAt(verb, step))) step -= 1;
  return wordAt(verb, step);
}

/** Its modal and its negation, and the "is" of "is prohibited". */
export function moodOf({ modal, source, verb }: Clause): QuotedWord[] {
  const before = wordBefore(verb);
  return inReadingOrder([
    ...modal,
    ...source.negation,
    ...(before && FORMS_OF_BE.has(lowerForm(before)) ? [before] : []),
  ]);
}

/** "consent, such consent not to be unreasonably _withheld_" */
export function isWithholdingBarred({ group }: Clause): boolean {
  const { verb, lemma } = group[0]!;
  const be = wordBefore(verb);
  return (
    lemma === "withhold" && be !== undefined && [-2, -1, 0].map((step) => formAt(be, step)).join(" ") === "not to be"
  );
}

export const attributeOf = (clause: Clause): QuotedWord | undefined => partsIn(clause, "attribute")[0]?.head;

function clauseOf(source: Resolved, { index }: Resolution): Clause {
  const { statement, parts, assertion } = source;
  const verb = source.predicate.head;
  const before = (role: string): Part[] => partsIn(source, role).filter(({ head }) => head.index < verb.index);
  const lemma = lemmaOf(verb);
  const isParticiple = /^VB[ND]$|^JJ$/.test(tagOf(verb)) && lemma !== "be";
  const isPassive = isParticiple && before("actor").length === 0;
  const subjects = !isPassive
    ? partsIn(source, "actor")
    : before("recipient").length > 0
      ? before("recipient")
      : before("theme");
  const modal = assertion.operators.flatMap((operator) =>
    operator.kind === "modality" ? operatorWords(operator, index) : [],
  );
  return {
    source,
    statement,
    verb,
    lemma,
    parts,
    isPassive,
    subjects,
    modal,
    holder: undefined,
    group: [],
    place: 0,
    own: [],
  };
}

function assignWords(sentence: QuotedSentence, clauses: Clause[]): void {
  const size = ({ verb }: Clause): number =>
    (verb.clause?.words ?? []).reduce((sum, [first, last]) => sum + last - first + 1, 0);
  const owners = new Map<QuotedWord, Clause>();
  for (const clause of clauses.toSorted((a, b) => size(b) - size(a)))
    for (const word of wordsIn(sentence, clause.verb.clause?.words ?? [])) owners.set(word, clause);
  for (const word of sentence.words) owners.get(word)?.own.push(word);
}

/** By verb, in reading order. */
export function clausesOf(resolution: Resolution): Clauses {
  const clauses = resolution.resolved.map((source) => clauseOf(source, resolution));
  const byId = new Map(clauses.map((clause) => [clause.statement.id, clause]));
  const groups = new Map<QuotedWord, Clause[]>();
  for (const clause of clauses) {
    const first = clause.verb.clause?.first ?? clause.verb;
    addTo(groups, first, clause);
    clause.group = groups.get(first)!;
    clause.place = clause.group.length - 1;
    clause.holder = byId.get(clause.statement.embedded?.id ?? "");
  }
  for (const [sentence, members] of groupBy(clauses, ({ verb }) => verb.sentence)) assignWords(sentence, members);
  return new Map(clauses.map((clause) => [clause.verb, clause]));
}
