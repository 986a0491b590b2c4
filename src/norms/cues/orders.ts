// "Lock the door.", "Do not share it.", and an item under "Banned activities".
import { lowerForm } from "../../document/quotes.ts";
import { forbidsItems } from "../../lexicon/forbidding.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import { type Clause, tagOf, wordBefore } from "../clauses.ts";
import type { Cue } from "./cue.ts";

/** They point the reader somewhere, and ask for nothing. */
const POINTING = wordSet(
  "see note refer cf learn remember consider suppose assume imagine let thank welcome click visit feel",
);

function isOrder({ verb, subjects, group, holder }: Clause): boolean {
  const first = group[0]!.verb;
  const before = wordBefore(first);
  const isBare =
    (tagOf(verb) === "VB" || tagOf(verb) === "VBP") && tagOf(first) === "VB" && (!before || lowerForm(before) !== "to");
  return isBare && subjects.length === 0 && !holder && !verb.clause?.noun;
}

/** "To pay the rent.", "Not to keep pets.", as a lease lists them. */
function isCovenant({ group, subjects, holder, verb }: Clause): boolean {
  const opening = verb.sentence.words.slice(0, group[0]!.verb.index).map(lowerForm).join(" ");
  return /^(?:not |never )?to(?: \w+ly| not)?$/.test(opening) && subjects.length === 0 && !holder;
}

export const orders: Cue = {
  name: "orders",
  find(clause) {
    const { verb, statement, subjects, holder, source } = clause;
    const titles = [verb.sentence.leadIn, verb.sentence.section].filter((title) => title !== null);
    const isBanned = !statement.negated && titles.some(forbidsItems);
    const isListedAct = isBanned && tagOf(verb) === "VBG" && subjects.length === 0 && !holder && !verb.clause?.noun;
    if (!isListedAct && !isOrder(clause) && !isCovenant(clause)) return undefined;
    if (
      !isBanned &&
      !statement.negated &&
      (POINTING.has(clause.lemma) || clause.own.some((word, at) => lowerForm(word) === "mind" && at < 5))
    )
      return [];
    const force =
      statement.negated || isBanned || (isCovenant(clause) && clause.group[0]!.statement.negated) ? "must not" : "must";
    const doubt = isBanned
      ? `Its force comes only from the words that it stands under: "${titles.find(forbidsItems)}".`
      : undefined;
    return [
      {
        force,
        cue: source.negation.length > 0 ? source.negation : [verb],
        party: [],
        action: clause,
        clauses: [clause],
        doubt,
        isFragment: isCovenant(clause) || /^[a-z]/.test(verb.sentence.words[0]!.form),
      },
    ];
  },
};
