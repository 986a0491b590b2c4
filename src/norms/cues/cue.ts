import { lowerForm, type QuotedWord } from "../../document/quotes.ts";
import { COORDINATORS } from "../../lexicon/connectives.ts";
import { NOT } from "../../lexicon/negatives.ts";
import type { Part } from "../../statements/roles.ts";
import { isAgent } from "../agents.ts";
import { type Clause, type Clauses, formAt, moodOf, partsIn } from "../clauses.ts";
import type { Force } from "../norm.ts";

/** An action that has no verb: "is responsible for _all taxes_". */
export interface Thing {
  head: QuotedWord;
  words: QuotedWord[];
  /** What it needs before it, to read after the force: "be responsible for". */
  opening?: string;
}

/** One norm, as the words that state it. */
export interface Finding {
  force: Force;
  cue: QuotedWord[];
  party: Part[];
  action: Clause | Thing;
  /** The clauses that state it, from the outermost to the action's. */
  clauses: Clause[];
  /** Why the text leaves its force open. */
  doubt?: string | undefined;
  /** Its sentence goes on from an earlier one, which may name its party and its force. */
  isFragment?: boolean;
}

/** One family of words that state a force. */
export interface Cue {
  name: string;
  /** Nothing if the clause is not of this family; an empty list if it is, and binds no one. */
  find(clause: Clause, clauses: Clauses): Finding[] | undefined;
}

export const isClause = (action: Clause | Thing): action is Clause => "verb" in action;

/** "is not required to", "is not allowed to", "is not prohibited from" */
export const DENIED: Record<Force, Force> = {
  must: "need not",
  "must not": "may",
  should: "should not",
  "should not": "may",
  may: "must not",
  "need not": "must",
};

/** "is required not to", "is allowed not to" */
export const OF_NOT_DOING: Record<Force, Force> = {
  must: "must not",
  "must not": "must",
  should: "should not",
  "should not": "should",
  may: "need not",
  "need not": "may",
};

export const forceOf = (plain: Force, { statement }: Clause): Force => (statement.negated ? DENIED[plain] : plain);

/** The clauses that complete a clause, by the link that the document gives. */
export const linked = (clause: Clause, role: string, clauses: Clauses): Clause[] =>
  partsIn(clause, role).flatMap(({ predicates }) => predicates.flatMap((verb) => clauses.get(verb) ?? []));

/** The negation of a verb under a cue, without what it only shares with the cue or with a clause that interrupts. */
function ownNegation(inner: Clause, outer: Clause): QuotedWord[] {
  if (inner.group === outer.group) return [];
  return inner.source.negation.filter(
    (word) =>
      !outer.source.negation.includes(word) &&
      !(word.form === "nor" && outer.statement.negated) &&
      !isInterrupting(word, outer, inner),
  );
}

/** The second "not" of "is not allowed to, and shall not, sell". */
function isInterrupting(word: QuotedWord, outer: Clause, { group }: Clause): boolean {
  const isStranded = (each: QuotedWord): boolean =>
    each.form === "to" && formAt(each, 1) === "," && COORDINATORS.has(formAt(each, 2));
  return word.index < group[0]!.verb.index && word.sentence.words.slice(outer.verb.index, word.index).some(isStranded);
}

/** A right "not to accept" frees. A right "to use but not to alter", or "to share nothing", forbids. */
function turned(force: Force, negation: QuotedWord[], isFirst: boolean): Force {
  if (negation.length === 0) return force;
  const opts = isFirst || negation.every((word) => formAt(word, -1) === "or");
  return force === "may" && !(opts && negation.every((word) => NOT.has(lowerForm(word))))
    ? "must not"
    : OF_NOT_DOING[force];
}

/** A norm for each of the verbs under a cue. A "not" before one of them turns its force. */
export function onEach(verbs: Clause[], outer: Clause, force: Force, cue: QuotedWord[], party: Part[]): Finding[] {
  // "Staff are entitled to be paid" is theirs. "Staff are required to be paid" binds someone else.
  const staysParty = (force === "may" || outer.statement.negated) && party.some(isAgent);
  const partyOf = (inner: Clause): Part[] => {
    if (!inner.isPassive) return party;
    const doers = partsIn(inner, "actor");
    return doers.length === 0 && (staysParty || inner.lemma === "bind") ? party : doers;
  };
  return verbs.map((inner) => {
    const negation = ownNegation(inner, outer);
    const isFirst = negation.every((word) => verbs[0]!.source.negation.includes(word));
    return {
      force: turned(force, negation, isFirst),
      cue: [...moodOf(outer), ...cue, ...negation],
      party: partyOf(inner),
      action: inner,
      clauses: [outer, inner],
      doubt:
        negation.length > 0 && outer.statement.negated ? "It is negated twice, and the two may cancel out." : undefined,
    };
  });
}

export const thingOf = (parts: readonly Part[], opening?: string): Thing | undefined => {
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return undefined;
  const end = Math.max(...[last.words, last.restriction, last.apposition].map((words) => words.at(-1)?.index ?? 0));
  const words = first.head.sentence.words.slice(first.words[0]!.index, end + 1);
  return { head: first.head, words, ...(opening === undefined ? {} : { opening }) };
};
