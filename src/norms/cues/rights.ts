// "has the right to", "grants X a licence to", "has no obligation to", "is under no duty to".
import { lemmaOf, lowerForm, type QuotedWord } from "../../document/quotes.ts";
import { NOT } from "../../lexicon/negatives.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import type { Part } from "../../statements/roles.ts";
import { speaksOfInstrument } from "../agents.ts";
import { type Clause, type Clauses, formAt, partsIn, tagOf, wordAt } from "../clauses.ts";
import { ownersOf } from "../owners.ts";
import type { Force } from "../norm.ts";
import { type Cue, DENIED, type Finding, forceOf, linked, onEach } from "./cue.ts";
import { verbsAfter } from "./verbs-after.ts";

const RIGHTS = wordSet(
  "right permission authority power option licence license sublicense freedom liberty discretion entitlement privilege",
);
const DUTIES = wordSet("obligation duty responsibility requirement need");
const HOLDING = wordSet("have reserve retain be assume lack");
const GRANTING = wordSet("grant give confer include");

const forceOfNoun = (word: QuotedWord): Force | undefined =>
  RIGHTS.has(lemmaOf(word)) ? "may" : DUTIES.has(lemmaOf(word)) ? "must" : undefined;

function holdersOf(clause: Clause, noun: QuotedWord): Part[] {
  if (GRANTING.has(clause.lemma) || (clause.lemma === "reserve" && clause.isPassive))
    return [
      ...partsIn(clause, "recipient"),
      ...partsIn(clause, "prep:to").filter(({ head }) => head.index < noun.index || clause.isPassive),
    ];
  const [subject] = clause.subjects;
  if (!subject || lowerForm(subject.head) !== "it" || clause.lemma !== "be") return clause.subjects;
  // "It is the tenant's responsibility to", "It is the duty of the owner to"
  return ownersOf(noun, clause);
}

/** "is _without_ authority to", "with _no_ right to" */
function lackOf(noun: QuotedWord): QuotedWord | undefined {
  let step = -1;
  while (/^(?:DT|JJ)/.test(tagOf(wordAt(noun, step))) && formAt(noun, step) !== "no") step -= 1;
  const isLack =
    /^(?:without|excluding)$/.test(formAt(noun, step)) ||
    (formAt(noun, step) === "no" && formAt(noun, step - 1) === "with");
  return isLack ? wordAt(noun, step) : undefined;
}

function verbsOf(clause: Clause, noun: QuotedWord, clauses: Clauses): Clause[] {
  const direct = verbsAfter(noun, formAt(noun, 1) === "of" && tagOf(wordAt(noun, 2)) === "VBG" ? "of" : "to", clauses);
  return direct.length > 0
    ? direct
    : linked(clause, "complement_clause", clauses).filter(({ verb }) => verb.clause?.noun === noun);
}

export const rights: Cue = {
  name: "rights",
  find(clause, clauses) {
    const { lemma, statement } = clause;
    // "does not include the right to", "Nothing shall give X the right to"
    const isWithheld = statement.negated && speaksOfInstrument(clause) && GRANTING.has(lemma);
    const isGrant =
      isWithheld || (GRANTING.has(lemma) && lemma !== "include" && (statement.modality === null || clause.isPassive));
    if (
      (!HOLDING.has(lemma) && !isGrant) ||
      /^(?:may|might|could|would|should|must|have to)$/.test(statement.modality ?? "")
    )
      return undefined;
    if (clause.parts.some(({ head }) => /^(?:relieved|excused|released|free)$/.test(lowerForm(head)))) return undefined;
    // "has full power and authority to sign" is a warranty.
    if (statement.modality === null && formAt(clause.verb, 1) === "full") return [];
    const nouns = clause.own.filter(
      (word) => forceOfNoun(word) && (word.index > clause.verb.index || clause.isPassive),
    );
    const [noun] = nouns;
    const verbs =
      noun && (isGrant || lemma === "reserve" || clause.parts.some(({ head }) => nouns.includes(head)))
        ? verbsOf(clause, noun, clauses)
        : [];
    if (!noun || verbs.length === 0 || (/^(?:requirement|need)$/.test(lemmaOf(noun)) && !statement.negated))
      return undefined;
    const party = holdersOf(clause, noun);
    const under = (right: QuotedWord, acts: Clause[]): Finding[] => {
      const lack = lemma === "lack" ? clause.verb : lackOf(right);
      const plain = forceOfNoun(right)!;
      const force = forceOf(lack ? DENIED[plain] : plain, clause);
      return onEach(acts, clause, force, [clause.verb, ...(lack ? [lack] : []), right], party);
    };
    // "a licence, without the right to sublicense, to use"
    const withheld = nouns.filter(
      (word) => word !== noun && forceOfNoun(word) === "may" && lackOf(word) && !statement.negated,
    );
    const found = [...under(noun, verbs), ...withheld.flatMap((word) => under(word, verbsAfter(word, "to", clauses)))];
    // "the right, but not the obligation, to"
    const waived = nouns.find(
      (word) =>
        word.index < verbs[0]!.verb.index &&
        forceOfNoun(word) === "must" &&
        word !== noun &&
        (NOT.has(formAt(word, -2)) || formAt(word, -1) === "no"),
    );
    return waived ? [...found, ...onEach(verbs, clause, "need not", [waived], party)] : found;
  },
};
