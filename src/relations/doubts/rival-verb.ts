import { type DoubtRule, someOf } from "./rule.ts";

export const rivalVerb: DoubtRule = {
  reason: "rival_verb",
  find: (_, own, { analysis: { tree } }) =>
    someOf(own.filter(({ word }) => word.rivalVerb > (tree.parser?.thresholds.rivalry ?? 1))),
  message: (words) => `${words} could name a thing or an action here, and the wrong one may have been taken.`,
};
