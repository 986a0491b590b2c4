import { ESCAPE_EXPRESSIONS, ESCAPES } from "../../lexicon/loose-wording.ts";
import { anyOf } from "../../lexicon/word-set.ts";
import { hitsInDuties } from "../duties.ts";
import { patternOf } from "../phrases.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

const OPENER =
  "(?:if|where|wherever|when|whenever|(?:as|so) (?:far|much|little) as|to the (?:\\w+ )?extent(?: that)?|as(?! possible)(?<!\\bas \\w+ as))";
const HEDGE = "(?: (?:it is|is|at all|deemed|considered|reasonably|technically|commercially)){0,3}";
/** "as required by law" and "if necessary to stop an attack" say what decides. */
const NOTHING_DECIDES = "(?! (?:by|to|for|of|under|in|per)\\b)";
const ESCAPE = `${OPENER}${HEDGE} (?:${anyOf(ESCAPES)}${NOTHING_DECIDES}|possible|practicable|feasible)`;

export const escapeClause: Rule = {
  name: "escape-clause",
  description: "A duty holds only when its party thinks so.",
  preset: "requirements",
  severity: "warning",
  takesExpressions: true,
  start(expressions) {
    const pattern = patternOf([...ESCAPE_EXPRESSIONS, ...expressions], ESCAPE);
    return {
      *read(text) {
        for (const { match, words, norm, before } of hitsInDuties(text, pattern)) {
          const last = words.at(-1)!;
          // "if required fields are empty", "mark it as required"
          const isOfNoun = last.token.flags?.deprel === "amod" && (text.governorOf(last)?.index ?? 0) > last.index;
          if (
            isOfNoun ||
            (/^as /i.test(match[0]) && /\b(?:mark|flag|treat|list|defin|identif)\w*(?: \S+){0,4} $/.test(before))
          )
            continue;
          // "A or B, as applicable" means whichever applies.
          if (/^as applicable$/i.test(match[0]) && /\bor /.test(before)) continue;
          const message = `${quoted(match[0])} lets the party decide whether the duty holds. State the condition, or remove the words.`;
          yield { at: text.mark(words), message, norms: [norm] };
        }
      },
    };
  },
};
