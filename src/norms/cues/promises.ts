// "agrees to", "undertakes not to", "needs to", "is to".
import { lowerForm } from "../../document/quotes.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import { hasAgent } from "../agents.ts";
import { type Clause, formAt, isWithholdingBarred, moodOf, partsIn, tagOf, wordAt, wordBefore } from "../clauses.ts";
import { isEffect } from "../non-norms.ts";
import { type Cue, type Finding, forceOf, linked, onEach } from "./cue.ts";
import { verbsAfter } from "./verbs-after.ts";

const PROMISING = wordSet("agree undertake covenant promise commit pledge");

/** "The fee is to be paid" */
function isArranged({ verb, isPassive }: Clause): boolean {
  const be = isPassive ? wordBefore(verb) : undefined;
  const is =
    be && lowerForm(be) === "be" && formAt(be, -1) === "to" ? wordBefore(be.sentence.words[be.index - 1]!) : undefined;
  return is !== undefined && /^(?:is|are)$/.test(lowerForm(is));
}

/** "is never to be written down or _shared_" */
function goesOnArranging(clause: Clause): boolean {
  const first = clause.group[0]!;
  return (
    clause.isPassive &&
    isArranged(first) &&
    clause.subjects[0]?.head === first.subjects[0]?.head &&
    moodOf(clause).every(({ index }) => index < first.verb.index)
  );
}

/** "agrees not to keep pets, but _to pay_": a new "to" after "and" or "but" ends the reach of the "not". */
function forceInRefusal({ verb }: Clause, place: number): Pick<Finding, "force" | "doubt"> {
  const before = wordBefore(verb);
  const joint = place > 0 && before?.form === "to" ? formAt(before, -1) : "";
  if (joint === "but") return { force: "must", doubt: undefined };
  return joint === "and"
    ? { force: "must", doubt: 'The "not" before the first verb may reach this one too.' }
    : { force: "must not", doubt: undefined };
}

export const promises: Cue = {
  name: "promises",
  find(clause, clauses) {
    const { verb, lemma, statement, subjects } = clause;
    if (
      statement.modality === null &&
      (isArranged(clause) || goesOnArranging(clause) || (statement.negated && isWithholdingBarred(clause)))
    ) {
      if (isEffect(clause)) return [];
      const cue = [
        ...clause.own.filter(
          (word) => word.index < verb.index && word.index >= verb.index - 4 && /^(?:is|are|to)$/.test(lowerForm(word)),
        ),
        ...clause.source.negation,
      ];
      return [
        {
          force: statement.negated ? "must not" : "must",
          cue,
          party: partsIn(clause, "actor"),
          action: clause,
          clauses: [clause],
        },
      ];
    }
    // In "agrees not to", the "not" is the inner verb's, wherever the document has it.
    const isDenied = clause.source.negation.some(({ index }) => index < verb.index);
    const isPromise = PROMISING.has(lemma) && statement.modality === null && !isDenied && tagOf(verb) !== "VBD";
    const isNeed =
      lemma === "need" &&
      !clause.isPassive &&
      partsIn(clause, "theme").length === 0 &&
      (statement.modality === null || statement.modality === "will");
    const isBound =
      /^(?:is|are)$/.test(lowerForm(verb)) &&
      hasAgent(clause) &&
      partsIn(clause, "attribute").length === 0 &&
      /^(?:to|not|never)$/.test(formAt(verb, 1));
    const near = isPromise || isNeed || isBound ? verbsAfter(verb, "to", clauses) : [];
    const isRefusal = isPromise && (statement.negated || (formAt(verb, 1) === "not" && formAt(verb, 2) === "to"));
    const verbs = near.length === 0 && isRefusal ? linked(clause, "complement_clause", clauses) : near;
    if (isRefusal && verbs.length > 0) {
      const cue = [verb, ...(formAt(verb, 1) === "not" ? [wordAt(verb, 1)!] : [])];
      return onEach(verbs, clause, "must not", cue, subjects).map((finding, at) => ({
        ...finding,
        ...forceInRefusal(verbs[at]!, at),
      }));
    }
    // In "agrees to be bound", "covenants and agrees to pay", the last of the verbs gives the norm.
    const isRepeated = clause.group.some(
      (other) =>
        other.verb.index > verb.index && other.verb.index < (verbs[0]?.verb.index ?? 0) && PROMISING.has(other.lemma),
    );
    if (verbs.length === 0 || isRepeated) return undefined;
    return onEach(verbs, clause, isBound && statement.negated ? "must not" : forceOf("must", clause), [verb], subjects);
  },
};
