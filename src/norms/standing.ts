// Where a modal binds, and where it only helps to describe a case: "if the server cannot parse it".
import { conditionWord } from "../document/assertions.ts";
import { lowerForm, type QuotedWord } from "../document/quotes.ts";
import { RELATIVES } from "../lexicon/function-words.ts";
import { wordSet } from "../lexicon/word-set.ts";
import { hasAgent } from "./agents.ts";
import { type Clause, formAt, isWithholdingBarred, tagOf, wordAt } from "./clauses.ts";

/** `doubtful`: it is embedded, but worded as a rule, so that the sentence may have been misread. */
export type Standing = "binds" | "describes" | "doubtful";

/** What follows their "that" holds as if the text said it outright. */
const AFFIRMING = wordSet(
  "agree understand acknowledge covenant undertake provide stipulate note mean accept promise remember confirm express",
);
/** "warrants that it will not sell" promises. "warrants that the goods will last" does not. */
const ASSURING = wordSet("warrant represent assure guarantee certify");
const CONCEDING = wordSet("although though whereas while but except save however so");

const firstWordOf = ({ verb }: Clause): QuotedWord =>
  verb.sentence.words[verb.clause?.words[0]?.[0] ?? verb.index] ?? verb;

const isRule = ({ statement, modal }: Clause): boolean =>
  statement.modality === "shall" || statement.modality === "must" || modal.some(({ form }) => /^[A-Z]+$/.test(form));

/** "; provided, however, that Buyer shall…" states a rule of its own. "provided that it remains" is a condition. */
function isProviso(clause: Clause): boolean {
  const opening = firstWordOf(clause.group[0]!);
  const isSetOff =
    /^[;:(]$/.test(formAt(opening, -1)) ||
    [1, 2].some((step) => /^(?:however|further|always)$/.test(formAt(opening, step)));
  return (
    clause.statement.modality !== null &&
    (isSetOff || clause.modal.some(({ form }) => /^(?:shall|may|must|will)$/.test(form)))
  );
}

/** "consent, which shall not be withheld" */
function isAside(clause: Clause): boolean {
  const opening = firstWordOf(clause.group[0]!);
  const isRelative = [0, 1, 2, 3].some(
    (step) => RELATIVES.has(formAt(opening, step)) && formAt(opening, step) !== "that",
  );
  return isRelative && (/^[,(]$/.test(formAt(opening, -1)) || opening.form === "(");
}

/** A later conjunct with a "shall" that the first one lacks is more likely a main clause. */
const breaksAway = (clause: Clause): boolean => isRule(clause) && !isRule(clause.group[0]!);

/** "It is a condition of this licence that …" */
function isDeclaredRule({ group, verb }: Clause): boolean {
  const opening = firstWordOf(group[0]!);
  const before = verb.sentence.words
    .slice(0, Math.min(opening.index + 1, 16))
    .map(lowerForm)
    .join(" ");
  return /^it (?:is|shall be) (?:\S+ ){1,3}(?:condition|requirement|policy|rule|term) (?:of (?:\S+ ){1,6})?that(?: \S+)?$/.test(
    before,
  );
}

export function standingOf(clause: Clause): Standing {
  const { holder, statement, verb } = clause;
  const opensWithCondition = clause.own
    .slice(0, 2)
    .some((word) => /^(?:if|unless)$/.test(lowerForm(word)) && /^(?:PRP|DT|NN)/.test(tagOf(wordAt(word, 1))));
  if (
    opensWithCondition &&
    clause.place > 0 &&
    !clause.own.some(({ form, index }) => form === "," && index < verb.index)
  )
    return "describes";
  if (isDeclaredRule(clause) || isWithholdingBarred(clause)) return "binds";
  if (verb.clause?.noun && !holder) {
    if (isAside(clause)) return "binds";
    const opening = firstWordOf(clause.group[0]!);
    const isRelative = [0, 1, 2].some(
      (step) => RELATIVES.has(formAt(opening, step)) || /^(?:as|when|where)$/.test(formAt(opening, step)),
    );
    return breaksAway(clause) || (isRule(clause) && !isRelative && lowerForm(opening) !== "if")
      ? "doubtful"
      : "describes";
  }
  if (!holder || !statement.embedded) return "binds";
  const { link } = statement.embedded;
  const word = conditionWord(link)?.split(" ")[0];
  if (link === "complement_clause") {
    const isFinite =
      statement.modality !== null ||
      clause.source.assertion.operators.every(({ kind }) => kind !== "control_inherit_subject");
    if (!isFinite) return "describes";
    const isPromised =
      ASSURING.has(holder.lemma) && /^(?:will|shall)$/.test(statement.modality ?? "") && hasAgent(clause);
    if ((AFFIRMING.has(holder.lemma) || isPromised) && !holder.statement.negated)
      return holder.lemma === "understand" || standingOf(holder) !== "describes" ? "binds" : "describes";
    const isWarranted = ASSURING.has(holder.lemma) && isRule(clause) && !holder.statement.negated;
    return breaksAway(clause) || isWarranted ? "doubtful" : "describes";
  }
  if (word === "provided") return isProviso(clause) ? "binds" : "describes";
  if (word !== undefined && CONCEDING.has(word) && !/ (?:as|where|when|if|to)\b|^clause:so /.test(link))
    return word === "while" && statement.modality === null ? "describes" : standingOf(holder);
  return breaksAway(clause) || (isRule(clause) && (word === "" || word === "that")) ? "doubtful" : "describes";
}
