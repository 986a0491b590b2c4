// "The law requires X to", "We recommend that", "Nothing prevents X from".
import { lowerForm } from "../../document/quotes.ts";
import { hasAgent, hasSystem, isInstrument } from "../agents.ts";
import { type Clause, type Clauses, moodOf, partsIn } from "../clauses.ts";
import type { Force } from "../norm.ts";
import { type Cue, type Finding, forceOf, linked, onEach, thingOf } from "./cue.ts";
import { verbsAfter } from "./verbs-after.ts";

const FORCES = new Map<string, Force>([
  ...["require", "oblige", "obligate", "compel"].map((verb) => [verb, "must"] as const),
  ...["prohibit", "forbid", "bar", "ban", "prevent", "preclude", "restrict"].map((verb) => [verb, "must not"] as const),
  ...["recommend", "encourage", "advise", "urge", "expect", "suggest", "ask"].map((verb) => [verb, "should"] as const),
  ["discourage", "should not"],
  ...["permit", "allow", "authorize", "authorise", "entitle"].map((verb) => [verb, "may"] as const),
]);

/** The text or its author speaks. "The lock prevents thieves from entering" is no rule. */
function isSpokenByAuthority({ subjects, lemma, statement, verb }: Clause, clause: Clause): boolean {
  if (subjects.some(({ head }) => isInstrument(head))) return statement.modality !== "may";
  // "Such notice shall not require it to pay"
  if (
    statement.modality === "shall" &&
    statement.negated &&
    !hasAgent(clause) &&
    !hasSystem(clause) &&
    !subjects.some(({ head }) => /^(?:it|they)$/.test(lowerForm(head)))
  )
    return true;
  if (statement.modality !== null || (!/^VB[PZ]$/.test(verb.token.pos?.tag ?? "") && !statement.negated)) return false;
  if (/^(?:prevent|restrict|preclude)$/.test(lemma)) return false;
  const isAuthor = subjects.some(({ head }) => /^(?:we|i)$/.test(lowerForm(head)));
  return isAuthor || (hasAgent(clause) && !/^(?:allow|ask|suggest)$/.test(lemma));
}

/** In "Nothing shall be construed to require X to pay", the outer clause holds the subject and the negation. */
function construedBy(clause: Clause, clauses: Clauses): Clause[] {
  if (!clause.isPassive || !/^(?:construe|deem|interpret|read|take)$/.test(clause.lemma) || !clause.statement.negated)
    return [];
  return [...verbsAfter(clause.verb, "to", clauses), ...verbsAfter(clause.verb, "as", clauses)];
}

function commanded(verb: Clause, outer: Clause, clauses: Clauses): Finding[] | undefined {
  const plain = FORCES.get(verb.lemma);
  if (!plain || verb.isPassive) return undefined;
  const force = outer.statement.negated && /^(?:expect|ask)$/.test(verb.lemma) ? "need not" : forceOf(plain, outer);
  const objects = [...partsIn(verb, "recipient"), ...partsIn(verb, "theme")];
  const inner = [...linked(verb, "complement_clause", clauses), ...linked(verb, "clause:from", clauses)];
  if (inner.length > 0)
    return inner.flatMap((each) => {
      const doers = partsIn(each, "actor").filter(({ head }) => head.index > verb.verb.index);
      return onEach([each], outer, force, [verb.verb], doers.length > 0 ? doers : objects);
    });
  const action = /^(?:prohibit|forbid|ban|permit|allow|recommend|discourage)$/.test(verb.lemma) && thingOf(objects);
  return action ? [{ force, cue: [...moodOf(outer), verb.verb], party: [], action, clauses: [outer] }] : undefined;
}

export const commands: Cue = {
  name: "commands",
  find(clause, clauses) {
    const construed = construedBy(clause, clauses).flatMap((inner) => commanded(inner, clause, clauses) ?? []);
    if (construed.length > 0) return construed;
    return FORCES.has(clause.lemma) && isSpokenByAuthority(clause, clause)
      ? commanded(clause, clause, clauses)
      : undefined;
  },
};
