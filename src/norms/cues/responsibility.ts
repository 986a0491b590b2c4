// "is responsible for", "shall not be liable for", "has no liability for", "is exempt from".
import { lowerForm, type QuotedWord } from "../../document/quotes.ts";
import { type Clause, formAt, moodOf, partsIn, tagOf, wordAt } from "../clauses.ts";
import { ownersOf } from "../owners.ts";
import { type Cue, type Finding, forceOf, onEach, type Thing, thingOf } from "./cue.ts";
import { verbsAfter } from "./verbs-after.ts";

const ANSWERING = /^(?:responsible|liable|accountable|answerable|exempt|exempted)$/;
const BURDENS = /^(?:liability|responsibility)$/;
/** Only their denial is a norm: "has no obligation as to it". */
const DENIED_BURDENS = /^(?:liabilit(?:y|ies)|responsibilit(?:y|ies)|obligations?|duty|duties)$/;
/** How many words may stand before its "for": "liable to the buyer or to anyone else for". */
const REACH = 30;

function wordOfForce({ own, verb, lemma, parts, isPassive, statement }: Clause): QuotedWord | undefined {
  if (isPassive && (lemma === "exempt" || (lemma === "obligate" && formAt(verb, 1) === "for"))) return verb;
  const isNoun =
    /^(?:have|accept|assume|take|bear)$/.test(lemma) ||
    (statement.negated && lemma === "be" && /^(?:subject|under)$/.test(formAt(verb, 1))) ||
    (statement.negated && /^(?:incur|owe)$/.test(lemma));
  // "shall not incur any obligation in its name" is a ban.
  const burdens =
    statement.negated && statement.modality !== null && /^(?:have|owe)$/.test(lemma) ? DENIED_BURDENS : BURDENS;
  if (!isNoun && !/^(?:be|remain|become)$/.test(lemma) && !(isPassive && lemma === "hold")) return undefined;
  const isWanted = (word: QuotedWord): boolean => (isNoun ? burdens : ANSWERING).test(lowerForm(word));
  return (
    parts.find(({ head }) => head.index > verb.index && isWanted(head))?.head ??
    own.find((word) => word.index === verb.index + 1 && isWanted(word))
  );
}

/** The noun phrase after the preposition. Its head is the last noun of the first run of nouns. */
function burdenAfter(word: QuotedWord, preposition: string, clause: Clause): Thing | undefined {
  const { words } = word.sentence;
  const near = words.slice(word.index, word.index + REACH);
  const start =
    near.find((each) => lowerForm(each) === preposition) ??
    near.slice(1, 5).findLast((each) => /^(?:to|of|from)$/.test(lowerForm(each)));
  // "is responsible for and shall pay all taxes"
  const shared =
    start && formAt(start, formAt(start, 1) === "," ? 2 : 1) === "and" ? clause.group[clause.place + 1] : undefined;
  if (shared) return thingOf(partsIn(shared, "theme"), `be ${lowerForm(word)} for`);
  const end = clause.verb.clause?.words.at(-1)?.[1] ?? word.index;
  const rest = start ? words.slice(start.index + 1, end + 1) : [];
  const isNoun = (each: QuotedWord | undefined): boolean => /^(?:NN|PRP$)/.test(tagOf(each));
  const isHead = (each: QuotedWord): boolean =>
    isNoun(each) &&
    !/^(?:compound|nmod:poss|amod)/.test(each.token.flags?.deprel ?? "") &&
    !/^(?:'s?|-)$/.test(formAt(each, 1));
  const head = rest.find(isHead) ?? rest[0];
  const opening = `${ANSWERING.test(lowerForm(word)) || word === clause.verb ? "be" : "bear"} ${words
    .slice(word.index, (start?.index ?? 0) + 1)
    .map(({ form }) => form)
    .join(" ")}`;
  return head && { head, words: rest, opening: preposition === "from" ? "follow" : opening.replaceAll(" ,", ",") };
}

/** "is liable on conviction to a fine" states an effect of the law. */
const isPenalty = ({ head, opening = "" }: Thing): boolean =>
  /^be liable\b.*\bto$/.test(opening) &&
  /^(?:fines?|imprisonment|penalty|prosecution|forfeiture)$/.test(lowerForm(head));

/** "Repairs are the tenant's responsibility", "Taxes shall be the sole responsibility of the buyer" */
function assigned(clause: Clause): Finding[] | undefined {
  const burden = partsIn(clause, "attribute").find(({ head }) =>
    /^(?:responsibilit|obligation$|duty$)/.test(lowerForm(head)),
  );
  const action = thingOf(clause.subjects, "be responsible for");
  if (!burden || !action || clause.verb.clause?.noun || !/^(?:be|remain|become)$/.test(clause.lemma)) return undefined;
  if (!/^(?:|shall|will|must)$/.test(clause.statement.modality ?? "")) return undefined;
  const party = ownersOf(burden.head, clause);
  if (party.length === 0) return undefined;
  const cue = [...moodOf(clause), clause.verb, burden.head];
  return [{ force: forceOf("must", clause), cue, party, action, clauses: [clause] }];
}

export const responsibility: Cue = {
  name: "responsibility",
  find(clause, clauses) {
    const word = wordOfForce(clause);
    if (!word) return assigned(clause);
    if (/^(?:may|might|could|would|can)$/.test(clause.statement.modality ?? "") && !clause.statement.negated) return [];
    const isExempt = lowerForm(word).startsWith("exempt");
    const force = forceOf(isExempt ? "need not" : "must", clause);
    const preposition = isExempt ? "from" : "for";
    const burden = burdenAfter(word, preposition, clause);
    if (burden && isPenalty(burden)) return [];
    const opensWithVerb =
      burden === undefined ||
      burden.words.slice(0, 3).some((each) => clauses.has(each) && each.index <= burden.head.index);
    const verbs =
      formAt(word, 1) === "to" && tagOf(wordAt(word, 2)) === "VB"
        ? verbsAfter(word, "to", clauses)
        : opensWithVerb
          ? verbsAfter(word, preposition, clauses)
          : [];
    if (verbs.length > 0) return onEach(verbs, clause, force, [clause.verb, word], clause.subjects);
    return [
      {
        force,
        cue: [...moodOf(clause), clause.verb, ...(burden ? [word] : [])],
        party: clause.subjects,
        action: burden ?? clause,
        clauses: [clause],
      },
    ];
  },
};
