import type { QuotedWord } from "../../document/quotes.ts";
import type { Part } from "../../statements/roles.ts";
import { type Clause, type Clauses, formAt, moodOf, partsIn, tagOf, wordAt, wordBefore } from "../clauses.ts";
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
const DENIED: Record<Force, Force> = {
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

/** How many words may stand between a cue and its "to": "the right, but not the obligation, at any time to". */
const REACH = 24;

function opensWith(inner: Clause, marker: string, isShared: boolean): boolean {
  let before = wordBefore(inner.verb);
  if (before && /^(?:be|being|have)$/i.test(before.form)) before = wordBefore(before);
  if (before?.form.toLowerCase() === marker) return true;
  // "to, at its own cost, repair", "to: (a) repair"
  return (
    before !== undefined &&
    /^[,:)]$/.test(before.form) &&
    (isShared || inner.statement.modality === null) &&
    /^VBG?$/.test(tagOf(inner.verb))
  );
}

/** The conjoined verbs that "to", "from" or "for" opens after a word. */
export function verbsAfter(word: QuotedWord, marker: string, clauses: Clauses): Clause[] {
  let hasMarker = false;
  for (let step = 1; step <= REACH && wordAt(word, step) && formAt(word, step) !== ";"; step++) {
    hasMarker ||= formAt(word, step) === marker;
    const inner = clauses.get(wordAt(word, step)!);
    if (!inner || (!hasMarker && (tagOf(inner.verb) === "VBN" || inner.group.includes(clauses.get(word)!)))) continue;
    if (
      !hasMarker ||
      !opensWith(
        inner,
        marker,
        inner.group.some(({ own }) => own.includes(word)) && inner.modal.some(({ index }) => index < word.index),
      )
    )
      return [];
    return inner.group.filter(
      (member) => member === inner || (member.verb.index > inner.verb.index && !hasOwnMood(member, inner)),
    );
  }
  return [];
}

function hasOwnMood(member: Clause, first: Clause): boolean {
  const isOwn = ({ index }: QuotedWord): boolean => index > first.verb.index;
  return member.modal.some(isOwn) || tagOf(member.verb) === "VBZ" || member.subjects.some(({ head }) => isOwn(head));
}

/** The clauses that complete a clause, by the link that the document gives. */
export const linked = (clause: Clause, role: string, clauses: Clauses): Clause[] =>
  partsIn(clause, role).flatMap(({ predicates }) => predicates.flatMap((verb) => clauses.get(verb) ?? []));

/** A norm for each of the verbs under a cue. A "not" before one of them turns its force. */
export function onEach(verbs: Clause[], outer: Clause, force: Force, cue: QuotedWord[], party: Part[]): Finding[] {
  return verbs.map((inner) => {
    const isOwnMood = inner.group === outer.group;
    const negation = isOwnMood
      ? []
      : inner.source.negation.filter(
          (word) => !outer.source.negation.includes(word) && !(word.form === "nor" && outer.statement.negated),
        );
    return {
      force: negation.length > 0 ? OF_NOT_DOING[force] : force,
      cue: [...moodOf(outer), ...cue, ...negation],
      party:
        inner.isPassive && partsIn(inner, "actor").length > 0
          ? partsIn(inner, "actor")
          : inner.isPassive && inner.lemma !== "bind" && force !== "may" && !outer.statement.negated
            ? []
            : party,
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
