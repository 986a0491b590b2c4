// Which clauses of a document state a norm, and which of its binding words are accounted for.
import { groupBy } from "../document/group.ts";
import { lowerForm, type QuotedSentence, type QuotedWord } from "../document/quotes.ts";
import { forbids } from "../lexicon/forbidding.ts";
import { RULE_MODALS } from "../lexicon/modals.ts";
import { isNegative } from "../lexicon/negatives.ts";
import type { Resolution } from "../statements/resolve.ts";
import { attributeOf, type Clause, clausesOf, formAt, tagOf } from "./clauses.ts";
import { type Finding, isClause } from "./cues/cue.ts";
import { fieldsIn } from "./cues/fields.ts";
import { findingsIn } from "./cues/index.ts";
import { LeadIns } from "./fragments.ts";
import { standingOf } from "./standing.ts";

export interface Findings {
  /** In reading order. */
  findings: Finding[];
  /** For each sentence that has some: the words that may bind, and that gave no norm and are not known to give none. */
  open: Map<QuotedSentence, QuotedWord[]>;
}

const MAY_BE_EMBEDDED = "It may be only a part of a condition or a description.";

export const headOf = ({ action }: Finding): QuotedWord => (isClause(action) ? action.verb : action.head);

function mayBind(word: QuotedWord): boolean {
  const form = lowerForm(word);
  if (RULE_MODALS.has(form)) return form !== "may" || word.form !== "May" || tagOf(word) === "MD";
  // Before its noun, a word only describes ("unlawful content"), unless it opens a list.
  return (
    (forbids(form) &&
      !/^(?:avoid|unsupported|inappropriate|improper|misuse|misconduct|prohibition)/.test(form) &&
      (word.token.flags?.deprel !== "amod" ||
        word.sentence.words.slice(word.index, word.index + 6).some(({ form }) => form === ":"))) ||
    word.form === "REQUIRED" ||
    (/^(?:permitted|allowed)$/.test(form) && [-1, -2, -3].some((step) => isNegative(formAt(word, step)))) ||
    (/^(?:due|payable)$/.test(form) && /^(?:is|are)$/.test(formAt(word, -1)) && formAt(word, 1) !== "to") ||
    (/^offen[cs]e$/.test(form) && formAt(word, -2) === "commits") ||
    /^(?:(?:required|obliged|obligated|agrees?|undertakes?|entitled) (?:to|not)|(?:responsible|liable) for)$/.test(
      `${form} ${formAt(word, 1)}`,
    )
  );
}

/** "is not allowed to, and shall not, sell" says one thing twice. */
function withoutRepeats(findings: Finding[]): Finding[] {
  const keyOf = (finding: Finding): string =>
    [finding.force, ...[headOf(finding), ...finding.party.map(({ head }) => head)].map(({ token }) => token.id)].join();
  return Array.from(groupBy(findings, keyOf).values(), ([first]) => first!);
}

export function findingsOf(resolution: Resolution): Findings {
  const clauses = clausesOf(resolution);
  const { sentences } = resolution.index;
  const findings = sentences.flatMap(fieldsIn);
  const accounted = new Set<QuotedWord | undefined>();
  const actions = new Set<Clause>();
  const unsure: QuotedWord[] = [];
  const leadIns = new LeadIns(sentences);
  for (const clause of clauses.values()) {
    const standing = standingOf(clause);
    const isTaken = actions.has(clause) && clause.modal.length === 0;
    const found = standing === "describes" || isTaken ? [] : findingsIn(clause, clauses);
    // A "shall" in a condition is known to be none only if the sentence was surely read right.
    const isUnsure = standing === "describes" && clause.statement.flagged && clause.statement.modality !== "may";
    if (isUnsure) unsure.push(...clause.modal);
    if (found) for (const word of [...clause.modal, clause.verb, attributeOf(clause)]) accounted.add(word);
    if (standing === "describes") for (const word of clause.own) if (tagOf(word) !== "MD") accounted.add(word);
    for (const finding of leadIns.complete(clause, found ?? [])) {
      findings.push(standing === "doubtful" ? { ...finding, doubt: MAY_BE_EMBEDDED } : finding);
      for (const inner of finding.clauses.slice(1)) actions.add(inner);
      for (const word of finding.clauses.flatMap(({ own }) => own)) if (tagOf(word) !== "MD") accounted.add(word);
    }
  }
  for (const { cue } of findings) for (const word of cue) accounted.add(word);
  const answered = new Set(findings.map((finding) => headOf(finding).sentence));
  for (const word of unsure) if (!answered.has(word.sentence)) accounted.delete(word);
  const open = sentences.map((sentence) => {
    const fragment = leadIns.bannedFragment(sentence);
    return [
      sentence,
      sentence.words.filter((word) => !accounted.has(word) && (word === fragment || mayBind(word))),
    ] as const;
  });
  return {
    findings: withoutRepeats(findings).toSorted((a, b) => headOf(a).token.span.start - headOf(b).token.span.start),
    open: new Map(open.filter(([, words]) => words.length > 0)),
  };
}
