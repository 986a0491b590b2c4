// "has the right to", "grants X a licence to", "has no obligation to", "is under no duty to".
import { lemmaOf, lowerForm, type QuotedWord } from "../../document/quotes.ts";
import { NOT } from "../../lexicon/negatives.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import type { Part } from "../../statements/roles.ts";
import { type Clause, type Clauses, formAt, partsIn, tagOf, wordAt } from "../clauses.ts";
import type { Force } from "../norm.ts";
import { type Cue, forceOf, linked, onEach, verbsAfter } from "./cue.ts";

const RIGHTS = wordSet(
  "right permission authority power option licence license sublicense freedom liberty discretion entitlement privilege",
);
const DUTIES = wordSet("obligation duty responsibility requirement");
const HOLDING = wordSet("have reserve retain be assume");
const GRANTING = wordSet("grant give");

const forceOfNoun = (word: QuotedWord): Force | undefined =>
  RIGHTS.has(lemmaOf(word)) ? "may" : DUTIES.has(lemmaOf(word)) ? "must" : undefined;

function holdersOf(clause: Clause, noun: QuotedWord): Part[] {
  if (GRANTING.has(clause.lemma))
    return [
      ...partsIn(clause, "recipient"),
      ...partsIn(clause, "prep:to").filter(({ head }) => head.index < noun.index || clause.isPassive),
    ];
  const [subject] = clause.subjects;
  if (!subject || lowerForm(subject.head) !== "it" || clause.lemma !== "be") return clause.subjects;
  // "It is the tenant's responsibility to", "It is the duty of the owner to"
  const { words } = noun.sentence;
  const owner =
    formAt(noun, 1) === "of"
      ? words.slice(
          noun.index + 2,
          words.findIndex((word) => word.index > noun.index && lowerForm(word) === "to"),
        )
      : words.slice(clause.verb.index + 1, noun.index).filter((word) => !/^(?:'s?|sole|own)$/.test(lowerForm(word)));
  const head = owner.at(-1);
  return head && lowerForm(head) !== "the" ? [{ ...subject, head, words: owner }] : [];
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
    const isGrant = GRANTING.has(lemma) && (statement.modality === null || clause.isPassive);
    if ((!HOLDING.has(lemma) && !isGrant) || /^(?:may|might|could|would|should|must)$/.test(statement.modality ?? ""))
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
    if (!noun || verbs.length === 0 || (lemmaOf(noun) === "requirement" && !statement.negated)) return undefined;
    const party = holdersOf(clause, noun);
    const found = onEach(verbs, clause, forceOf(forceOfNoun(noun)!, clause), [clause.verb, noun], party);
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
