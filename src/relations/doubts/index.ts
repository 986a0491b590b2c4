import { groupBy } from "../../document/group.ts";
import { byIndex, type Node } from "../../syntax/node.ts";
import type { Analysis, Doubt } from "../model.ts";
import { CAVEAT_MESSAGES } from "./caveats.ts";
import { inconsistentTree, missingSubject } from "./inconsistent-tree.ts";
import { listUnderProhibition } from "./list-under-prohibition.ts";
import { negationScope } from "./negation-scope.ts";
import { notAStatement } from "./not-a-statement.ts";
import type { DoubtRule } from "./rule.ts";
import { splitSentence } from "./split-sentence.ts";
import { ownWords, surveyOf } from "./survey.ts";
import { unclearGap } from "./unclear-gap.ts";
import { weakArc } from "./weak-arc.ts";
import { weakCondition } from "./weak-condition.ts";
import { weakNegation } from "./weak-negation.ts";

const RULES: DoubtRule[] = [
  splitSentence,
  listUnderProhibition,
  notAStatement,
  negationScope,
  missingSubject,
  inconsistentTree,
  unclearGap,
  weakNegation,
  weakCondition,
  weakArc,
];

/** A message names no more words than this. */
const MOST_QUOTED = 3;

function doubtOf(reason: string, message: DoubtRule["message"], found: Node[], verb: Node): Doubt {
  const words = [...new Set(found)].toSorted(byIndex).slice(0, MOST_QUOTED);
  const quoted = (nodes: Node[]): string => nodes.map(({ word }) => `"${word.form}"`).join(" and ");
  return { reason, message: message(quoted(words), quoted([verb])), words };
}

/** Gives each clause its doubts, and marks the relations that they are about. */
export function markDoubts(analysis: Analysis): void {
  const { relations, clauses } = analysis;
  const survey = surveyOf(analysis);
  const caveats = groupBy(
    relations.filter(({ caveat }) => caveat !== undefined),
    ({ head }) => head,
  );
  for (const relation of relations) {
    relation.doubt = relation.caveat;
    const clause = relation.label === "predicate" ? clauses.get(relation.head) : undefined;
    if (!clause) continue;
    const { verb, doubts } = clause;
    const own = ownWords(verb, survey);
    for (const rule of RULES) {
      const words = rule.find(clause, own, survey);
      const isNew = words && !doubts.some(({ reason }) => reason === rule.reason);
      if (isNew) doubts.push(doubtOf(rule.reason, rule.message, words, verb));
    }
    relation.doubt = doubts[0]?.reason;
    for (const [caveat, about] of groupBy(caveats.get(verb) ?? [], (each) => each.caveat!)) {
      if (doubts.some(({ reason }) => reason === caveat)) continue;
      doubts.push(
        doubtOf(
          caveat,
          CAVEAT_MESSAGES[caveat],
          about.map(({ dep }) => dep),
          verb,
        ),
      );
    }
  }
}
