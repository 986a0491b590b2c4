import { MONTHS } from "../../lexicon/calendar.ts";
import { union, wordSet } from "../../lexicon/word-set.ts";
import { childrenOf, hasChild, type Node } from "../../syntax/node.ts";
import { isPassive } from "../clauses.ts";
import type { Clause } from "../model.ts";

const TIMES = union(
  MONTHS,
  wordSet(`monday tuesday wednesday thursday friday saturday sunday noon midnight midday today tomorrow tonight
  then now morning evening night day week month quarter year hour minute second date deadline time
  end start beginning close anniversary am pm a.m. p.m.`),
);
const AMOUNTS = wordSet("% percent half factor margin amount point");
/** Means and manners, when they stand without an article: "by email". */
const MEANS =
  wordSet(`default email e-mail mail post fax phone telephone text sms letter hand courier air sea road rail car
  cheque check card cash transfer debit wire design accident mistake chance name value reference number type size
  definition convention nature vote ballot consensus majority agreement consent notice writing request invitation
  application arbitration facsimile telecopier telecopy telex resolution operation conference teleconference delivery
  transmission consultation proclamation motion deduction category`);
const ARRANGING = wordSet("sort group order filter index multiply divide rank partition");

const CHANGING =
  wordSet(`increase decrease reduce raise lower extend shorten lengthen delay postpone exceed shift move cut
  multiply divide increment decrement adjust offset scale rotate`);

function isTimeOrAmount(noun: Node, verb: Node): boolean {
  if (noun.upos === "NUM")
    return !childrenOf(noun, "nmod").some((part) => hasChild(part, "case")) && noun.text !== "one";
  if (TIMES.has(noun.lemma) || TIMES.has(noun.text) || AMOUNTS.has(noun.lemma)) return true;
  return hasChild(noun, "nummod") && (noun.upos === "SYM" || CHANGING.has(verb.lemma));
}

/** Whether the noun of a by-phrase names who or what acts: not "by Friday", "by default", "by email", "by 10%". */
export function namesDoer(clause: Clause, noun: Node): boolean {
  if (!isPassive(clause) || isTimeOrAmount(noun, clause.verb) || noun.upos === "ADV" || /sel(f|ves)$/.test(noun.text))
    return false;
  if (/^(?:means|substitution|insertion|deletion)$/.test(noun.text)) return false;
  const isBare = !hasChild(noun, "det", "nmod:poss") && noun.xpos === "NN";
  return !isBare || !(MEANS.has(noun.lemma) || ARRANGING.has(clause.verb.lemma));
}
