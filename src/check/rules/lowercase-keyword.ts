import { lowerForm, type QuotedWord } from "../../document/quotes.ts";
import { RULE_MODALS } from "../../lexicon/modals.ts";
import { lacksSubject } from "../duties.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

/** The source of an Internet-Draft has a macro for the paragraph that cites it. */
const CITES_RFC_8174 = /RFC[\s_-]{0,9}8174|\{::boilerplate bcp14/i;

export const lowercaseKeyword: Rule = {
  name: "lowercase-keyword",
  description: "A key word is in small letters, in a text that cites RFC 8174.",
  preset: "requirements",
  severity: "warning",
  start: () => ({
    *read(text) {
      if (!CITES_RFC_8174.test(text.source)) return;
      const bound = new Set(text.norms.flatMap(({ keyword, party }) => (keyword ? party.map(({ name }) => name) : [])));
      const seen = new Set<QuotedWord>();
      for (const norm of text.norms) {
        const cue = norm.cue.flatMap(({ span }) => text.wordsIn(span));
        const word = cue.find(
          (each) => RULE_MODALS.has(lowerForm(each)) || /^(?:required|recommended)$/.test(each.form),
        );
        if (
          !word ||
          lacksSubject(text, norm) ||
          norm.keyword ||
          !/[a-z]/.test(word.form) ||
          seen.size === seen.add(word).size
        )
          continue;
        // "may" and "is not required to" mostly explain.
        if (norm.force === "need not" || (norm.force === "may" && !norm.party.some(({ name }) => bound.has(name))))
          continue;
        const message = `${quoted(word.form)} binds no one under RFC 8174, since it is in small letters. Write ${quoted(norm.force.toUpperCase())}, or use another word.`;
        yield { at: text.mark([word]), message, norms: [norm] };
      }
    },
  }),
};
