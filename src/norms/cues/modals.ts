// "must", "shall not", "may", "cannot", and a "will" that promises.
import { lemmaOf, type QuotedWord } from "../../document/quotes.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import { hasAgent, hasSystem, speaksOfInstrument } from "../agents.ts";
import { attributeOf, type Clause, formAt, partsIn, tagOf } from "../clauses.ts";
import { isEffect, isPossibility, mayBeAct } from "../non-norms.ts";
import type { Force } from "../norm.ts";
import type { Cue, Finding } from "./cue.ts";

/** Its force, and its force when it is negated. */
const FORCES = new Map<string, [Force, Force]>([
  ["must", ["must", "must not"]],
  ["shall", ["must", "must not"]],
  ["will", ["must", "must not"]],
  ["have to", ["must", "need not"]],
  ["need", ["must", "need not"]],
  ["should", ["should", "should not"]],
  ["ought to", ["should", "should not"]],
  ["may", ["may", "must not"]],
  ["can", ["may", "must not"]],
]);

const FORECAST = wordSet("receive get lose");
/** In "the product will not infringe", they warrant. Of a person, they promise. */
const WARRANTED = wordSet("violate infringe meet");

const BINDS = true;
const MAY_FORECAST = "It may be a promise, or only a forecast.";
const MAY_BE_EFFECT = "It may bind someone, or only state an effect of the text.";
const MAY_BE_POSSIBLE = "It may say what is allowed, or only what is possible.";

export const isKeyword = (words: readonly QuotedWord[]): boolean =>
  words.some(
    ({ form, sentence }) =>
      /^(?:MUST|SHALL|SHOULD|MAY|REQUIRED|RECOMMENDED|OPTIONAL)$/.test(form) &&
      sentence.words.slice(0, 60).filter((word) => /[a-z]/.test(word.form)).length * 2 >
        Math.min(60, sentence.words.length) - 4,
  );

/** True, false, or why that is open. */
type Verdict = boolean | string;

/** "No fee shall be payable", "shall have no claim": these deny a debt or a right, and may forbid nothing. */
const deniesClaim = (clause: Clause): boolean =>
  clause.statement.negated &&
  (clause.lemma === "owe" ||
    /^(?:payable|due|owing|chargeable)$/.test(attributeOf(clause)?.form ?? "") ||
    (clause.lemma === "have" &&
      partsIn(clause, "theme").some(({ head }) =>
        /^(?:claim|right|interest|recourse|remedy|title)$/.test(lemmaOf(head)),
      )));

function shallBinds(clause: Clause): Verdict {
  if (deniesClaim(clause)) return "It may forbid this, or only say that nothing is owed.";
  const gets =
    clause.lemma === "receive" ||
    (clause.lemma === "have" && partsIn(clause, "theme").some(({ head }) => head.form === "access"));
  if (isEffect(clause)) return mayBeAct(clause) && (hasSystem(clause) || MAY_BE_EFFECT);
  return gets && !clause.statement.negated ? "It may be a right of this party, and a duty of another." : BINDS;
}

function willBinds(clause: Clause): Verdict {
  const { lemma, isPassive, statement } = clause;
  const isOfAgent = hasAgent(clause);
  const isStateOfAgent = isOfAgent && /^(?:be|have)$/.test(lemma) && !attributeOf(clause)?.form.endsWith("able");
  // "will not suffer any lien" is "will not allow".
  if (isOfAgent && statement.negated && /^(?:suffer|expose|harm|reveal)$/.test(lemma)) return BINDS;
  if (isEffect(clause) || FORECAST.has(lemma) || (isPossibility(clause) && !isStateOfAgent)) return false;
  // "You will be asked", but "You will not copy it".
  const isReader = partsIn(clause, "actor")[0]?.head.form.toLowerCase() === "you" && !statement.negated;
  if (WARRANTED.has(lemma) && !isOfAgent) return false;
  if (isOfAgent) return isReader ? MAY_FORECAST : BINDS;
  const listsContents = /^(?:include|contain|specify)$/.test(lemma) && !speaksOfInstrument(clause);
  const setsBound = statement.negated && lemma === "exceed";
  return (listsContents || setsBound || hasSystem(clause) || isPassive) && MAY_FORECAST;
}

function mayBinds(clause: Clause): Verdict {
  const { isPassive, statement, source, verb } = clause;
  const isBan = statement.negated && source.negation.every(({ index }) => index < verb.index);
  const isBounded = statement.operators.some(({ words }) => /^(?:no|not) (?:more|less|fewer) than$/.test(words));
  if (isBounded && !isPossibility(clause)) return "It may allow so much, or forbid more.";
  // "may not have more than one account", "may not be longer than a year"; not "may not be able to"
  const isState =
    /^(?:be|have|become|increase|change|vary|apply|cause|result)$/.test(clause.lemma) &&
    tagOf(verb) === "VB" &&
    !/(?:ble|ary|cal|aware|sure|true|clear|enough|sufficient|appropriate|accurate)$/.test(
      attributeOf(clause)?.form ?? "",
    );
  if (isBan && isState && isPossibility(clause)) return MAY_BE_POSSIBLE;
  // "The landlord may have the work done", but not "You may have questions", nor "may have left".
  const isReader = clause.subjects.some(({ head }) => /^(?:you|we|they)$/i.test(head.form));
  if (clause.lemma === "have" && tagOf(verb) === "VB" && !statement.negated && hasAgent(clause) && !isReader)
    return MAY_BE_POSSIBLE;
  // "The name may not contain spaces" forbids; "The list may not show all" warns.
  const setsBounds =
    isBan &&
    (hasSystem(clause) ||
      /^(?:contain|exceed|use|extend)$/.test(clause.lemma) ||
      formAt(clause.modal[0] ?? verb, 1) !== "not");
  return !isPossibility(clause) && (hasAgent(clause) || isPassive || setsBounds || MAY_BE_POSSIBLE);
}

function canBinds(clause: Clause): Verdict {
  const { isPassive, statement, lemma } = clause;
  if (isPossibility(clause) && !(statement.negated && lemma === "be")) return false;
  return (hasAgent(clause) || hasSystem(clause) || isPassive || statement.negated) && MAY_BE_POSSIBLE;
}

/** "Should the buyer fail to pay" is a condition, and "should have received it" a guess. */
function shouldBinds({ subjects, modal, verb, statement, lemma, isPassive }: Clause): Verdict {
  if (isPassive && lemma === "construe") return false;
  const isInverted = subjects.some(({ head }) => head.index > (modal[0] ?? verb).index && head.index < verb.index);
  return formAt(verb, -1) !== "have" && (statement.negated || !isInverted);
}

const TESTS = new Map<string, (clause: Clause) => Verdict>([
  ["shall", shallBinds],
  ["will", willBinds],
  ["may", mayBinds],
  ["can", canBinds],
  ["should", shouldBinds],
]);

const binds = (modal: string, clause: Clause): Verdict =>
  isKeyword(clause.modal) || (TESTS.get(modal)?.(clause) ?? BINDS);

function findingOf(modal: string, isNegated: boolean, clause: Clause): Finding[] {
  // "has to not share" is no "does not have to share".
  const isOfTheAct = modal === "have to" && clause.source.negation.some((word) => formAt(word, -1) === "to");
  const force = FORCES.get(isOfTheAct ? "must" : modal)?.[Number(isNegated)];
  const verdict = force !== undefined && binds(modal, clause);
  if (!force || verdict === false) return [];
  const cue = [...clause.modal, ...clause.source.negation];
  return [
    {
      force,
      cue,
      party: partsIn(clause, "actor"),
      action: clause,
      clauses: [clause],
      doubt: verdict === BINDS ? undefined : verdict,
    },
  ];
}

export const modals: Cue = {
  name: "modals",
  find(clause) {
    const { modality, negated } = clause.statement;
    if (modality === null) return undefined;
    const all: string[] = modality.match(/(?:have|ought) to|\w+/g) ?? [];
    // "may, but need not, send"
    if (negated && all.length === 2 && all.includes("may") && all.includes("need"))
      return [...findingOf("may", false, clause), ...findingOf("need", true, clause)];
    // "may have to pay" binds no one yet, "had to pay" no longer, and "will have to pay" does.
    if (all.includes("have to"))
      return clause.modal[0]?.form === "had" || all.some((modal) => /^(?:may|might|could|would)$/.test(modal))
        ? []
        : findingOf("have to", negated, clause);
    // "can and should" gives two norms, and "cannot and will not" one.
    const distinct = new Map(all.map((modal) => [FORCES.get(modal)?.[Number(negated)], modal]));
    return [...distinct.values()].flatMap((modal) => findingOf(modal, negated, clause));
  },
};
