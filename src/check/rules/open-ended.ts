import { LAST_OPEN_ENDS, OPEN_ENDS } from "../../lexicon/loose-wording.ts";
import { anyOf } from "../../lexicon/word-set.ts";
import { hitsInDuties } from "../duties.ts";
import { patternOf } from "../phrases.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

/** The duty is whole without its examples. */
const IN_EXAMPLES = /\((?:e\.g\.?|for example|for instance|such as|like)[ ,][^()]*$/i;

export const openEnded: Rule = {
  name: "open-ended",
  description: "A duty has a list without an end.",
  preset: "requirements",
  severity: "warning",
  takesExpressions: true,
  start(expressions) {
    const pattern = patternOf([...OPEN_ENDS, ...expressions], `${anyOf(LAST_OPEN_ENDS)}(?=$|[.;)])`);
    return {
      *read(text) {
        for (const { match, words, norm, before } of hitsInDuties(text, pattern)) {
          if (IN_EXAMPLES.test(before)) continue;
          const message = `${quoted(match[0])} leaves the list open, so no one can tell when the duty is met. List every item.`;
          yield { at: text.mark(words), message, norms: [norm] };
        }
      },
    };
  },
};
