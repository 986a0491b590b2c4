import { isNot } from "../words.ts";
import { type DoubtRule, someOf } from "./rule.ts";

/** How many words from its verb a "not" may stand. */
const REACH = 12;

/** The parser was unsure where a "not" belongs, so it may belong to any verb near it. */
export const weakNegation: DoubtRule = {
  reason: "negation_scope",
  find({ verb, group }, _, { analysis: { tree, nodes, inert }, core }) {
    const least = tree.parser?.thresholds.negation ?? 0;
    const near = [group[0]!.verb, verb].flatMap(({ index }) => nodes.slice(Math.max(0, index - REACH), index + 3));
    const own = (core.get(verb) ?? []).flatMap(({ label, dep }) => (label === "negation" ? dep : []));
    return someOf([...near, ...own].filter((node) => isNot(node) && !inert.has(node) && node.confidence < least));
  },
  message: (words, verb) => `It is not clear whether ${words} applies to ${verb}.`,
};
