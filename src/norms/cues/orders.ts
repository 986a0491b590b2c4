// "Lock the door.", "Do not share it.", and an item under "Banned activities".
import { lowerForm, type QuotedSentence, type QuotedWord } from "../../document/quotes.ts";
import { forbidsItems } from "../../lexicon/forbidding.ts";
import { RULE_MODALS } from "../../lexicon/modals.ts";
import { NOT } from "../../lexicon/negatives.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import { type Clause, tagOf, wordBefore } from "../clauses.ts";
import type { Cue } from "./cue.ts";

/** They point the reader somewhere, and ask for nothing. */
const POINTING = wordSet(
  "see note refer cf learn remember consider suppose assume imagine let thank welcome click visit feel",
);

const FARTHEST_MODAL = 60;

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

/** "Force Majeure", "Accepting Warranty." */
const isTitle = ({ words }: QuotedSentence): boolean =>
  words.length < 8 &&
  words.slice(1).some(({ form }) => /^[A-Z]/.test(form)) &&
  words.every(({ form }) => !/^[a-z]{4}|^(?:the|THE|!)$/.test(form));

/** In "shall not, without consent, do it", a misread verb must not pass for an order. */
function banBefore(verb: QuotedWord): QuotedWord[] {
  const before = verb.sentence.words.slice(Math.max(0, verb.index - FARTHEST_MODAL), verb.index);
  const at = before.findLastIndex(
    (word) => RULE_MODALS.has(lowerForm(word)) || /^(?:;|but|instead|please|so|if)$/.test(lowerForm(word)),
  );
  const [modal, not] = before.slice(Math.max(0, at));
  return modal &&
    not &&
    RULE_MODALS.has(lowerForm(modal)) &&
    NOT.has(lowerForm(not)) &&
    !/^(?:if|when)$/.test(lowerForm(before[0]!))
    ? [modal, not]
    : [];
}

export const orders: Cue = {
  name: "orders",
  find(clause) {
    const { verb, statement, subjects, holder, source } = clause;
    const titles = [verb.sentence.leadIn, verb.sentence.section].filter((title) => title !== null);
    const isBanned = !statement.negated && titles.some(forbidsItems);
    const isListedAct = isBanned && tagOf(verb) === "VBG" && subjects.length === 0 && !holder && !verb.clause?.noun;
    if (!isBanned && !statement.negated && isTitle(verb.sentence)) return undefined;
    if (!isListedAct && !isOrder(clause) && !isCovenant(clause)) return undefined;
    if (
      !isBanned &&
      !statement.negated &&
      (POINTING.has(clause.lemma) || clause.own.some((word, at) => lowerForm(word) === "mind" && at < 5))
    )
      return [];
    const ban = statement.negated ? [] : banBefore(verb);
    if (ban.length > 0) {
      const doubt = "It stands far from its verb, to which it may not apply.";
      return [{ force: "must not", cue: ban, party: [], action: clause, clauses: [clause], doubt }];
    }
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
