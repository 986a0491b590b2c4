import type { Node } from "../../syntax/node.ts";
import type { Clause } from "../model.ts";
import type { DoubtRule } from "./rule.ts";
import { signsOf } from "./signs.ts";
import type { Survey } from "./survey.ts";

/** If the clause is too likely to be misread: the word of the sign that weighs most. */
function riskyWord(clause: Clause, own: Node[], survey: Survey): Node[] | false {
  const thresholds = survey.analysis.tree.parser?.thresholds;
  if (!thresholds) return false;
  let [risk, heaviest] = [0, { word: clause.verb, weight: 0 }];
  for (const [name, { value, word }] of Object.entries(signsOf(clause, own, survey))) {
    const weight = value * (thresholds.weights[name] ?? 0);
    risk += weight;
    if (word && weight > heaviest.weight) heaviest = { word, weight };
  }
  return risk > thresholds.risk && [heaviest.word];
}

export const weakArc: DoubtRule = {
  reason: "weak_arc",
  find: riskyWord,
  message: (words, verb) =>
    words === verb
      ? `The sentence can be read in more than one way, and ${verb} may have been misread.`
      : `The sentence can be read in more than one way, and ${words} may not go with ${verb} as shown.`,
};
