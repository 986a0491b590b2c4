import type { CheckedText } from "../checked-text.ts";
import { fixedValuesOf, type Valued } from "../gists/fixed-values.ts";
import { gistsOf } from "../gists/gist.ts";
import { spelt } from "../gists/keys.ts";
import { IN_DIGITS, IN_WORDS, valueOf } from "../gists/numbers.ts";
import type { Value } from "../gists/values.ts";
import { hitsOf } from "../phrases.ts";
import type { Fault, Rule } from "../rule.ts";
import { quoted, whereIs } from "../wording.ts";

const MOST_VALUES = 8;

/** "thirty (30) days", "Five Hundred Dollars ($500)" */
const SAID_TWICE = new RegExp(
  `(?<![\\w-]|(?:\\d|point|and|half|half of|${IN_WORDS}) )(${IN_WORDS})(?: (?:dollars|euros|pounds|percent|per cent))? \\([$€£]?(${IN_DIGITS})%?\\)`,
  "gi",
);

function* wordsAgainstDigits(text: CheckedText): Iterable<Fault> {
  for (const { match, words } of text.sentences.flatMap((sentence) => hitsOf(sentence, SAID_TWICE))) {
    if (valueOf(match[1]!) === valueOf(match[2]!)) continue;
    yield {
      at: text.mark(words),
      message: `The words and the digits of ${quoted(match[0])} differ. Correct one of them.`,
    };
  }
}

export const conflictingValues: Rule = {
  name: "conflicting-values",
  description: "The same norm has two different amounts or deadlines.",
  severity: "error",
  start() {
    /** By a norm without one of its values. Where two values differ, as with instalments, the norms are two. */
    const earlier = new Map<string, { gist: Valued; value: Value }>();
    return {
      *read(text) {
        yield* wordsAgainstDigits(text);
        for (const gist of [...gistsOf(text, conflictingValues.name), ...fixedValuesOf(text, conflictingValues.name)]) {
          const { whole } = gist;
          for (const [at, value] of whole.values.slice(0, MOST_VALUES).entries()) {
            const key = [gist.parties, gist.force, spelt(whole, at), gist.circumstances].join("\n");
            const other = earlier.get(key);
            if (!other) earlier.set(key, { gist, value });
            if (!other || other.value.amount === value.amount || other.gist.sentence === gist.sentence) continue;
            const message = `${gist.inWords} has ${quoted(value.text)}, where ${whereIs(other.gist.at, gist.at)} has ${quoted(other.value.text)}. Keep one value, or say when each holds.`;
            yield { at: gist.at, message, related: [other.gist.at], norms: [gist, other.gist] };
            break;
          }
        }
      },
    };
  },
};
