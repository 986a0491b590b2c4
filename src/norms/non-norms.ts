// Modals that bind no one: a definition, an effect that the text itself brings about, a possibility.
import { lemmaOf, lowerForm } from "../document/quotes.ts";
import { wordSet } from "../lexicon/word-set.ts";
import { hasAgent, hasSystem, isInstrument, speaksOfInstrument } from "./agents.ts";
import { attributeOf, type Clause, formAt, partsIn, tagOf } from "./clauses.ts";

const DEFINING = wordSet("mean denote constitute survive prevail inure supersede lapse vest accrue");
const TAKING_EFFECT =
  wordSet(`apply terminate expire continue affect govern control bind cease commence renew operate relieve
  limit prejudice preclude waive attach arise result impair end extend refer release restrict prevent invalidate create
  imply confer derogate excuse alter modify diminish exclude override replace run count entitle rank convert revert
  impose estop toll preempt`);
const DEEMING = wordSet(
  "deem construe interpret govern consider regard presume understand excuse render affect define waive count release restate imply",
);
const DEEMING_A_TEXT = wordSet("read treat amend extend renew terminate limit modify sever replace cite know take");
const LEGAL_STATES =
  wordSet(`void null binding effective ineffective unaffected invalid final enforceable unenforceable subject applicable conclusive
  cumulative immune relevant severable irrevocable inapplicable operative guilty punishable`);
const LEGAL_FORCE = wordSet("force effect addition meaning precedence jurisdiction default breach lieu prejudice");
const AGREED = wordSet("period fee price rent rate amount salary date notice");
const HAPPENING =
  wordSet(`vary differ change result cause occur happen arise exist lead become affect need want wish find
  apply seem appear fail depend involve increase decrease fluctuate experience encounter notice suffer learn see
  know help benefit mean indicate reveal expose impact harm constitute entail inform work function`);

const isQuotedTerm = ({ subjects }: Clause): boolean =>
  subjects.some(
    ({ head, words }) =>
      formAt(head, 1) === '"' ||
      words.some(({ form }) => form === '"') ||
      /^(?:term|word|reference|singular|plural|expression)$/.test(lemmaOf(head)),
  );

function statesLegalState(clause: Clause): boolean {
  const nouns = clause.parts.filter(
    ({ role }) =>
      role === "theme" || role === "prep:in" || role === "prep:of" || role === "prep:into" || role === "prep:without",
  );
  if (
    /^(?:be|remain|become|take|have|come|enter|continue|stay)$/.test(clause.lemma) &&
    nouns.some(({ head }) => LEGAL_FORCE.has(lemmaOf(head)))
  )
    return true;
  if (!/^(?:be|remain|become)$/.test(clause.lemma)) return false;
  const attribute = attributeOf(clause);
  if (!attribute)
    return speaksOfInstrument(clause) && !nouns.some(({ head }) => /^(?:writing|form)$/.test(lowerForm(head)));
  // "shall not be assignable" forbids, and "shall be in writing" and "shall be a maximum of" demand.
  if (/^(?:assignable|transferr?able|maximum|minimum|writing|form)$/.test(lowerForm(attribute))) return false;
  // "The timeout shall be 15 minutes" is a requirement, and "The fee shall be $5" an effect.
  const isMeasure =
    partsIn(clause, "attribute")[0]!.words.some((word) => tagOf(word) === "CD") &&
    !clause.subjects.some(({ head }) => AGREED.has(lemmaOf(head)));
  if (isMeasure && tagOf(attribute) === "NNS" && !speaksOfInstrument(clause)) return false;
  const isNoun =
    /^(?:NN|CD|\$|JJ[RS])/.test(tagOf(attribute)) &&
    !hasSystem(clause) &&
    (!clause.statement.negated || /^(?:waiver|breach|default|admission|defen[cs]e)$/.test(lemmaOf(attribute))) &&
    clause.statement.operators.every(({ kind }) => !kind.startsWith("compare"));
  return (
    LEGAL_STATES.has(lowerForm(attribute)) ||
    (lowerForm(attribute) === "valid" && clause.lemma === "be") ||
    isNoun ||
    clause.lemma === "become" ||
    speaksOfInstrument(clause)
  );
}

/** For "shall" and "will". */
export function isEffect(clause: Clause): boolean {
  const { lemma, isPassive } = clause;
  if (isPassive)
    return (
      (DEEMING.has(lemma) && (lemma === "govern" || !hasAgent(clause))) ||
      (DEEMING_A_TEXT.has(lemma) &&
        (speaksOfInstrument(clause) ||
          (/^(?:treat|read|cite|know|take)$/.test(lemma) &&
            /^(?:as|to)$/.test(formAt(clause.verb, 1)) &&
            !clause.subjects.some(({ head }) => /^(?:care|step|measure|action|precaution)$/.test(lemmaOf(head)))))) ||
      (lemma === "bind" && !/^in(?:to)?$/.test(formAt(clause.verb, 1))) ||
      (lemma === "limit" &&
        (clause.statement.negated || clause.subjects.some(({ head }) => /^(?:liability|remedy)$/.test(lemmaOf(head)))))
    );
  if (DEFINING.has(lemma) || statesLegalState(clause)) return true;
  // "For the purposes of this Act, goods shall not include…"
  if (
    lemma === "include" &&
    partsIn(clause, "prep:for").some(({ head }) => lemmaOf(head) === "purpose" && head.index < clause.verb.index)
  )
    return true;
  // "nor shall they affect any right": the pronoun stands for a text.
  const isOfThings =
    clause.subjects.some(({ head }) => lowerForm(head) === "they") && /^(?:affect|prejudice)$/.test(lemma);
  if (hasAgent(clause) && !isOfThings) return false;
  return (
    TAKING_EFFECT.has(lemma) ||
    (isQuotedTerm(clause) && lemma !== "exceed") ||
    (speaksOfInstrument(clause) &&
      !/^(?:contain|include|specify|state|provide|set|exceed|identify|describe|comply|name|list|cover|bear|show|address|be)$/.test(
        lemma,
      ))
  );
}

const ALSO_ACTS = wordSet(
  "operate limit extend release restrict prevent create alter modify exclude override replace run impose convert render",
);
/** What an effect is of, or on. */
const LEGAL_MATTER =
  wordSet(`right obligation liability duty remedy responsibility claim waiver failure delay termination expiration
  expiry breach default invalidity unenforceability exercise acceptance heading caption warranty guaranty guarantee
  covenant indemnity limitation restriction lien interest relationship partnership validity this it`);

/** "Shall not modify" is an effect of a waiver, but an act of a device. */
export function mayBeAct(clause: Clause): boolean {
  const { lemma, verb, parts, subjects, isPassive } = clause;
  if (
    !ALSO_ACTS.has(lemma) ||
    (isPassive && lemma === "limit") ||
    isQuotedTerm(clause) ||
    /^(?:as|so|to|from|or)$/.test(formAt(verb, 1))
  )
    return false;
  const things = [...subjects, ...partsIn(clause, "theme")];
  return (
    !things.some(({ head }) => isInstrument(head) || LEGAL_MATTER.has(lemmaOf(head))) &&
    !parts.some(({ role }) => role === "prep:from" || (isPassive && role === "attribute"))
  );
}

/** For "may" and "can". */
export function isPossibility(clause: Clause): boolean {
  const { lemma, isPassive, verb } = clause;
  if (isPassive)
    return (
      /^(?:find|see|affect|need|cause|lose|expose|subject|limit|condition|deem|consider|refer)$/.test(lemma) ||
      formAt(verb, -1) === "been"
    );
  if (lemma === "be" || lemma === "have" || tagOf(verb) === "VBG" || tagOf(verb) === "VBN") return true;
  const isAct =
    hasAgent(clause) &&
    /^(?:change|apply|increase|decrease|vary|cause|indicate|reveal|become|work|inform)$/.test(lemma);
  return (HAPPENING.has(lemma) && !isAct) || (lemma === "read" && /^(?:about|more)$/.test(formAt(verb, 1)));
}
