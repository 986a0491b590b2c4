import { groupBy } from "../../document/group.ts";
import type { Norm } from "../../norms/norm.ts";
import { quote } from "../../document/quotes.ts";
import type { CheckedText } from "../checked-text.ts";
import { binds } from "../duties.ts";
import { idsOf } from "../references/ids.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

const MOST_SHOWN = 4;

function restates(text: CheckedText, norm: Norm): boolean {
  const { sentence, index } = text.headOf(norm);
  return /\b(?:i\.e|that is,|in other words)/i.test(quote(sentence.words.slice(Math.max(0, index - 8), index)));
}

/** "must accept or reject" is one duty, and so is "must stop (i.e. not retry)". */
function dutiesAmong(text: CheckedText, norms: readonly Norm[]): Norm[] {
  const counted = new Set<string>();
  return norms.filter(
    (norm) =>
      binds(norm) && !restates(text, norm) && !norm.alternatives.some((id) => counted.has(id)) && counted.add(norm.id),
  );
}

export const compound: Rule = {
  name: "compound",
  description: "Several duties stand under one id.",
  preset: "requirements",
  severity: "error",
  start: () => ({
    *read(text) {
      for (const { id, norms } of idsOf(text)) {
        // Items with numbers of their own can be cited one by one.
        for (const duties of groupBy(dutiesAmong(text, norms), ({ place }) => place.clause).values()) {
          if (duties.length < 2) continue;
          const [first, ...others] = duties.slice(0, MOST_SHOWN).map((norm) => text.markAction(norm));
          const verbs = duties.slice(0, MOST_SHOWN).map(({ action }) => quoted(action.lemma));
          const shown = [...verbs, ...(duties.length > MOST_SHOWN ? ["…"] : [])].join(", ");
          const message = `${id} has ${duties.length} duties (${shown}), so it can be half met. Give each an id of its own.`;
          yield { at: first!, message, related: others, norms: duties };
        }
      }
    },
  }),
};
