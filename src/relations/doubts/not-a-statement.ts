import { childrenOf, firstConjunct, hasChild } from "../../syntax/node.ts";
import type { DoubtRule } from "./rule.ts";

/** "May I share it?" permits nothing, and neither do "If it is shared" and "Sharing passwords" on their own. */
export const notAStatement: DoubtRule = {
  reason: "not_a_statement",
  find({ verb }, _, { analysis: { nodes } }) {
    const top = firstConjunct(verb);
    if (top.head) return false;
    const isQuestion = nodes.slice(-2).some((node) => node.text.startsWith("?"));
    const isBareGerund = top.xpos === "VBG" && !hasChild(top, "aux", "nsubj");
    const isCondition = childrenOf(top, "mark").some((mark) => /^(?:if|unless|whether)$/.test(mark.text));
    return (isQuestion || isBareGerund || isCondition) && [verb];
  },
  message: (words) => `${words} stands in a question or an unfinished sentence, which states nothing.`,
};
