import type { QuotedSentence } from "../../document/quotes.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import type { Norm } from "../../norms/norm.ts";
import type { CheckedText } from "../checked-text.ts";
import { binds, lacksSubject } from "../duties.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

/** Their passive says what a thing is like, or how to read it. Nobody does anything. */
const OF_A_STATE = wordSet(`base locate situate limit compose comprise relate associate equip encode format
  express represent name prefix order sort align nest interpret treat consider regard understand note set
  define bind enclose separate follow precede accompany mark prepare license`);

/** An order ("Log each request") speaks to its reader, and "Smoking is prohibited" to everyone. */
function lacksDoer(text: CheckedText, norm: Norm): boolean {
  if (norm.party.length > 0 || !binds(norm) || lacksSubject(text, norm)) return false;
  if (norm.cue.some((cue) => cue.text === "will")) return false;
  const head = text.headOf(norm);
  const isState = OF_A_STATE.has(norm.action.lemma);
  return /^VB[ND]$/.test(head.token.pos?.tag ?? "") && !isState && !/\bby (?!default|\d)/.test(norm.action.text);
}

export const noParty: Rule = {
  name: "no-party",
  description: "A duty has no one to bear it.",
  preset: "requirements",
  severity: "warning",
  start: () => ({
    *read(text) {
      const reported = new Set<QuotedSentence>();
      for (const norm of text.norms.filter((each) => lacksDoer(text, each))) {
        const head = text.headOf(norm);
        if (reported.size === reported.add(head.sentence).size) continue;
        const message = `The text does not say who ${norm.force} ${quoted(norm.action.text)}. Name the party, as the subject or after "by".`;
        yield { at: text.mark([head]), message, norms: [norm] };
      }
    },
  }),
};
