import { hitsOf } from "../phrases.ts";
import type { Rule } from "../rule.ts";

const PLACEHOLDER = /\b(?:TB[DC]|TODO)\b|\[[Ii]nsert\b[^[\]]{0,200}\]/g;

export const placeholder: Rule = {
  name: "placeholder",
  description: "A gap that was left to be filled in.",
  severity: "error",
  start: () => ({
    *read(text) {
      for (const { words, match } of text.sentences.flatMap((sentence) => hitsOf(sentence, PLACEHOLDER)))
        yield { at: text.spot(words), message: `"${match[0]}" is a placeholder. Fill it in, or remove it.` };
    },
  }),
};
