import type { DoubtRule } from "./rule.ts";

export const splitSentence: DoubtRule = {
  reason: "split_sentence",
  find: ({ verb }, _, { analysis }) => analysis.tree.split && [verb],
  message: (words) => `The sentence is so long that it was read in pieces, so ${words} may lack what a far part says.`,
};
