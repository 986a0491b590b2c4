import { isNot } from "../words.ts";
import type { DoubtRule } from "./rule.ts";

const weakestOf = <Item extends { confidence: number }>(items: readonly Item[]): Item | undefined =>
  items.reduce<Item | undefined>(
    (least, item) => (least && least.confidence <= item.confidence ? least : item),
    undefined,
  );

/**
 * Sureness is the weakest arc that the assertion rests on, times the weakest other arc of its clause, which could have
 * given it one more role. A doubtful sentence lowers both. Where a prepositional phrase hangs changes no core role.
 */
export const weakArc: DoubtRule = {
  reason: "weak_arc",
  find({ verb }, own, { analysis: { tree, nodes, inert }, core, meanConfidence }) {
    const thresholds = tree.parser?.thresholds;
    if (!thresholds) return false;
    const weakNegations = nodes.filter(
      (node) => isNot(node) && !inert.has(node) && node.confidence < thresholds.negation,
    );
    if (weakNegations.length > 0) return weakNegations;
    const role = weakestOf(core.get(verb) ?? []);
    const other = weakestOf(own.filter(({ label }) => label !== "punct" && label !== "obl" && label !== "nmod"));
    const sureness = (role?.confidence ?? 1) * (other?.confidence ?? 1) * meanConfidence * meanConfidence;
    return (
      sureness < thresholds.sureness && [
        role && role.confidence <= (other?.confidence ?? 1) ? role.dep : (other ?? verb),
      ]
    );
  },
  message: (words, verb) =>
    words === verb
      ? `The sentence can be read in more than one way, and ${verb} may belong to another part of it.`
      : `The sentence can be read in more than one way, and ${words} may not go with ${verb} as shown.`,
};
