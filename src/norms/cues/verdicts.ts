// "is required to", "is prohibited from", "It is unlawful to", "Smoking is not permitted".
import { lemmaOf, lowerForm, type QuotedWord } from "../../document/quotes.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import type { Part } from "../../statements/roles.ts";
import { type Clause, type Clauses, formAt, moodOf, partsIn, wordBefore } from "../clauses.ts";
import type { Force } from "../norm.ts";
import { type Cue, type Finding, forceOf, linked, onEach, thingOf } from "./cue.ts";
import { verbsAfter } from "./verbs-after.ts";

const WORDS: [Force, ReadonlySet<string>][] = [
  [
    "must",
    wordSet(
      "required obliged obligated bound mandatory compulsory obligatory mandated compelled directed instructed necessary needed imperative essential",
    ),
  ],
  [
    "must not",
    wordSet(
      "prohibited forbidden banned barred disallowed unlawful illegal impermissible unacceptable precluded restricted enjoined prevented unauthorized unauthorised ineligible disqualified offence offense violation breach",
    ),
  ],
  [
    "should",
    wordSet(
      "recommended encouraged advised expected urged advisable supposed suggested requested asked preferred reminded important",
    ),
  ],
  ["need not", wordSet("relieved excused released")],
  ["should not", wordSet("discouraged inadvisable")],
  [
    "may",
    wordSet(
      "allowed permitted authorized authorised entitled free empowered optional permissible allowable welcome eligible lawful acceptable tolerated ok okay",
    ),
  ],
];

/** These say something else when no verb follows: "is bound by", "is free". */
const NEEDS_A_VERB = wordSet(
  "bound compelled directed restricted advised expected urged supposed suggested requested asked preferred free empowered welcome eligible unauthorized unauthorised ineligible obliged obligated precluded enjoined instructed reminded prevented offence offense violation breach released acceptable ok okay important imperative essential",
);
/** "is necessary" and "is prevented" describe. Denied, they free someone. */
const ONLY_IF_DENIED = wordSet("necessary needed prevented acceptable tolerated ok okay");

/** "It is essential that you reply", but not "Water is essential to live". */
const ONLY_OF_IT = wordSet("important imperative essential");

function verdictOf(clause: Clause): [Force, QuotedWord] | undefined {
  const words = clause.isPassive
    ? [clause.verb]
    : /^(?:be|remain|feel)$/.test(clause.lemma)
      ? partsIn(clause, "attribute").map(({ head }) => head)
      : [];
  for (const word of words) {
    const force = WORDS.find(([, known]) => known.has(lowerForm(word)))?.[0];
    if (force && (clause.statement.negated || !ONLY_IF_DENIED.has(lowerForm(word)))) return [force, word];
  }
  return undefined;
}

const isDummy = ({ head }: Part): boolean => lowerForm(head) === "it";

/** "The following are prohibited: …", "It is recommended that…", "Sharing keys is forbidden" */
function judgedClauses(clause: Clause, clauses: Clauses): Clause[] {
  const gerunds = clause.subjects.flatMap(({ head }) => clauses.get(head) ?? []);
  return gerunds.length > 0 ? gerunds : linked(clause, "complement_clause", clauses);
}

function onThing(clause: Clause, word: QuotedWord, force: Force): Finding[] {
  // "The content is not illegal" warrants, and allows nothing.
  if (force === "may" && /^(?:illegal|unlawful|lawful)$/.test(lowerForm(word))) return [];
  // "is not allowed _access_"
  const gets = /^(?:allowed|permitted)$/.test(lowerForm(word));
  const objects = ["prep:to", "prep:from", "prep:of", ...(gets ? ["theme", "attribute"] : [])]
    .flatMap((role) => partsIn(clause, role))
    .filter(
      // A lone letter is the number of the next item: "It is prohibited to: a."
      ({ head }) => head.index > word.index && !/^[a-z]$/.test(lowerForm(head)),
    );
  const hasObject =
    objects.length > 0 &&
    (gets
      ? !objects[0]!.role.startsWith("prep:")
      : /^(?:entitled|prohibited|barred|banned|disqualified|relieved|excused)$/.test(lowerForm(word)));
  const action = hasObject
    ? thingOf(
        objects,
        gets || lowerForm(word) === "entitled" ? "have" : force === "need not" ? "be held to" : undefined,
      )
    : thingOf(clause.subjects);
  if (!action || (!hasObject && /^(?:it|this|that|which|you)$/.test(lemmaOf(action.head)))) return [];
  return [
    { force, cue: [...moodOf(clause), word], party: hasObject ? clause.subjects : [], action, clauses: [clause] },
  ];
}

export const verdicts: Cue = {
  name: "verdicts",
  find(clause, clauses) {
    const [plain, word] = verdictOf(clause) ?? [];
    if (!plain || !word) return undefined;
    const { modality } = clause.statement;
    if (modality !== null && /^(?:may|might|could|would|can)$/.test(modality) && !clause.statement.negated) return [];
    if (/^(?:was|were)$/.test(lowerForm(wordBefore(word) ?? word))) return [];
    if (lowerForm(word) === "advised" && formAt(word, 1) === "against")
      return onEach(verbsAfter(word, "against", clauses), clause, "should not", [word], clause.subjects);
    if (modality === "will" && /^(?:asked|reminded)$/.test(lowerForm(word))) return [];
    const force =
      clause.statement.negated && /^(?:expected|asked|requested)$/.test(lowerForm(word))
        ? "need not"
        : forceOf(plain, clause);
    // "is excused" and "is not excused" alone say only what follows from a failure.
    if (plain === "need not" && (clause.statement.negated || !/^(?:from|of)$/.test(formAt(word, 1)))) return undefined;
    const marker = plain === "must not" || plain === "should not" || plain === "need not" ? ["from", "to"] : ["to"];
    const direct = marker.map((each) => verbsAfter(word, each, clauses)).find((verbs) => verbs.length > 0) ?? [];
    const cue = [word, ...(marker.includes(formAt(word, 1)) ? [word.sentence.words[word.index + 1]!] : [])];
    if (ONLY_OF_IT.has(lowerForm(word)) && (!clause.subjects.some(isDummy) || clause.statement.negated))
      return undefined;
    if (direct.length > 0 && !clause.subjects.some(isDummy)) return onEach(direct, clause, force, cue, clause.subjects);
    const judged = direct.length > 0 ? direct : judgedClauses(clause, clauses);
    if (
      judged.length === 0 ||
      (NEEDS_A_VERB.has(lowerForm(word)) &&
        direct.length === 0 &&
        plain !== "should" &&
        !ONLY_OF_IT.has(lowerForm(word)))
    )
      return NEEDS_A_VERB.has(lowerForm(word)) || modality === "must" ? undefined : onThing(clause, word, force);
    return judged.flatMap((inner) => {
      const doers = partsIn(inner, "actor").filter((part) => !clause.subjects.some(({ head }) => head === part.head));
      const isPronoun =
        direct.length > 0 && /^(?:required|obliged|obligated|entitled|authori[sz]ed)$/.test(lowerForm(word));
      return onEach(
        [inner],
        clause,
        force,
        cue,
        doers.length > 0 ? doers : isPronoun ? clause.subjects : partsIn(clause, "prep:for"),
      );
    });
  },
};
