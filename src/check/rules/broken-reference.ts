import type { Mark } from "../checked-text.ts";
import { citationsOf } from "../references/citations.ts";
import { Numbering } from "../references/clauses.ts";
import { citedIds, familyOf, idsOf, namedIds } from "../references/ids.ts";
import type { Rule } from "../rule.ts";
import { quoted } from "../wording.ts";

const MEND = "Correct it, or name the document that it is in.";

export const brokenReference: Rule = {
  name: "broken-reference",
  description: "The text cites a clause or an id that it lacks.",
  severity: "error",
  start() {
    const [ids, families] = [new Set<string>(), new Set<string>()];
    const citedElsewhere: { id: string; at: Mark }[] = [];
    /** The clauses of the files that go on counting where another has stopped, and of the first files. */
    const [laterClauses, firstClauses] = [new Set<string>(), new Set<string>()];
    const missing: { name: string; number: string; at: Mark; isOwn: boolean; isLater: boolean }[] = [];
    return {
      read(text) {
        for (const { id } of idsOf(text)) families.add(familyOf(id));
        for (const id of namedIds(text)) ids.add(id);
        for (const { id, words } of citedIds(text)) if (!ids.has(id)) citedElsewhere.push({ id, at: text.mark(words) });

        const citations = citationsOf(text);
        const numbering = new Numbering(text, citations);
        const { isLater } = numbering;
        for (const number of numbering.numbers) (isLater ? laterClauses : firstClauses).add(number);
        for (const citation of citations.filter((each) => !each.isForeign && numbering.lacks(each))) {
          const { name, parts, words } = citation;
          missing.push({
            name,
            number: parts.join("."),
            at: text.mark(words),
            isOwn: numbering.numbers.has(parts[0]!),
            isLater,
          });
        }
        return [];
      },
      *end() {
        for (const { id, at } of citedElsewhere)
          if (!ids.has(id) && families.has(familyOf(id)))
            yield { at, message: `No requirement has the id ${id}. ${MEND}` };
        for (const { name, number, at, isOwn, isLater } of missing) {
          const isInOtherFile = !isOwn && (laterClauses.has(number) || (isLater && firstClauses.has(number)));
          if (!isInOtherFile) yield { at, message: `The text has no ${quoted(name)}. ${MEND}` };
        }
      },
    };
  },
};
