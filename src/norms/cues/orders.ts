// "Lock the door.", "Do not share it.", and an item under "Banned activities".
import { lowerForm, quote, type QuotedSentence, type QuotedWord } from "../../document/quotes.ts";
import { CONDITION_WORDS } from "../../lexicon/connectives.ts";
import { forbidsItems } from "../../lexicon/forbidding.ts";
import { RULE_MODALS } from "../../lexicon/modals.ts";
import { NOT } from "../../lexicon/negatives.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import { type Clause, formAt, tagOf, wordBefore } from "../clauses.ts";
import type { Cue, Finding } from "./cue.ts";

/** They point the reader somewhere, and ask for nothing. */
const POINTING = wordSet(
  "see note refer cf learn remember consider suppose assume imagine let thank welcome click visit feel",
);

const FARTHEST_MODAL = 60;

function isOrder({ verb, subjects, group, holder }: Clause): boolean {
  const first = group[0]!.verb;
  const before = wordBefore(first);
  const isBare =
    (tagOf(verb) === "VB" || tagOf(verb) === "VBP") &&
    tagOf(first) === "VB" &&
    (!before || !/^(?:to|than|except)$/.test(lowerForm(before)));
  return (
    isBare &&
    !/^(?:does|did)$/.test(before ? lowerForm(before) : "") &&
    subjects.length === 0 &&
    !holder &&
    !verb.clause?.noun
  );
}

/** "To pay the rent.", "Not to keep pets.", as a lease lists them. */
function isCovenant({ group, subjects, holder, verb }: Clause): boolean {
  const opening = verb.sentence.words.slice(0, group[0]!.verb.index).map(lowerForm).join(" ");
  return /^(?:not |never )?to(?: \w+ly| not)?$/.test(opening) && subjects.length === 0 && !holder;
}

/** "Force Majeure", "Accepting Warranty." */
function isTitle({ words, section }: QuotedSentence): boolean {
  if (section !== null && words.length < 40 && section.endsWith(quote(words).replace(/\.$/, ""))) return true;
  const isTitleCase =
    words.slice(1).some(({ form }) => /^[A-Z]/.test(form)) &&
    words.every(({ form }) => !/^[a-z]{4}|^(?:the|THE|!)$/.test(form));
  return words.length < 8 && isTitleCase;
}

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

const isInBrackets = ({ sentence: { words }, index }: QuotedWord): boolean =>
  words[0]!.form !== "(" && words.slice(0, index).findLast(({ form }) => /^[()]$/.test(form))?.form === "(";

const pointsElsewhere = ({ lemma, own }: Clause): boolean =>
  POINTING.has(lemma) || own.slice(0, 5).some((word) => lowerForm(word) === "mind");

/** The force of an order that is not negated itself. */
function forceOfOrder(clause: Clause, title: string | undefined): Pick<Finding, "force" | "cue" | "doubt"> {
  const { verb, group } = clause;
  if (title !== undefined)
    return {
      force: "must not",
      cue: [verb],
      doubt: `Its force comes only from the words that it stands under: "${title}".`,
    };
  const ban = banBefore(verb);
  if (ban.length > 0)
    return { force: "must not", cue: ban, doubt: "It stands far from its verb, to which it may not apply." };
  if (isCovenant(clause) && group[0]!.statement.negated) return { force: "must not", cue: group[0]!.source.negation };
  const first = group[0]!.verb;
  const goesOn =
    /^[a-z]/.test(first.form) && /^[;:]$/.test(formAt(first, -1)) && !CONDITION_WORDS.has(formAt(first, -first.index));
  return {
    force: "must",
    cue: [verb],
    doubt: goesOn || isInBrackets(verb) ? "It may only go on from the words before it." : undefined,
  };
}

export const orders: Cue = {
  name: "orders",
  find(clause) {
    const { verb, statement, subjects, holder, source } = clause;
    const { leadIn, section, words } = verb.sentence;
    const title = [leadIn ?? "", section ?? ""].find(forbidsItems);
    const isListedAct =
      title !== undefined && tagOf(verb) === "VBG" && subjects.length === 0 && !holder && !verb.clause?.noun;
    if (!isListedAct && !isOrder(clause) && !isCovenant(clause)) return undefined;
    if (title === undefined && !statement.negated && (isTitle(verb.sentence) || pointsElsewhere(clause))) return [];
    const stated = statement.negated
      ? { force: "must not" as const, cue: source.negation }
      : forceOfOrder(clause, title);
    const isFragment = isCovenant(clause) || /^[a-z]/.test(words[0]!.form);
    return [{ ...stated, party: [], action: clause, clauses: [clause], isFragment }];
  },
};
