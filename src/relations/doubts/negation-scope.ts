import { childOf, childrenOf, hasChild, type Node } from "../../syntax/node.ts";
import type { Clause } from "../model.ts";
import { isFinite } from "../words.ts";
import { type DoubtRule, someOf } from "./rule.ts";
import { isNegativeWord, type Survey } from "./survey.ts";

/** After "must not store or", a verb that took no negation may owe that to a wrong tag. */
function missedNegation({ verb, group, place }: Clause, { negated, core }: Survey): Node[] | false {
  const previous = group[place - 1];
  if (!previous || !negated.has(previous.verb) || negated.has(verb) || hasChild(verb, "nsubj", "expl")) return false;
  const hasOwnTense = childrenOf(verb, "aux").some(isFinite) || verb.xpos === "VBZ";
  if (childOf(verb, "cc")?.text !== "or" || hasOwnTense) return false;
  return (core.get(previous.verb) ?? []).flatMap(({ label, dep }) => (label === "negation" ? dep : []));
}

/** "may read the log but not the keys": a negative word in a phrase may concern the verb. */
export const negationScope: DoubtRule = {
  reason: "negation_scope",
  find(clause, own, survey) {
    const { explained, negated } = survey;
    const loose = own.filter(
      (node) =>
        isNegativeWord(node) &&
        !explained.has(node) &&
        !(node.text === "nor" && negated.has(clause.verb)) &&
        !childOf(node, "fixed"),
    );
    return someOf(loose) || missedNegation(clause, survey);
  },
  message: (words, verb) => `It is not clear whether ${words} applies to ${verb}.`,
};
