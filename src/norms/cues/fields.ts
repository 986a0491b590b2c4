// "name (string, REQUIRED)": a field of a specification, with its name as the action.
import { isPunctuation, type QuotedSentence } from "../../document/quotes.ts";
import { formAt } from "../clauses.ts";
import type { Force } from "../norm.ts";
import type { Finding } from "./cue.ts";

const FORCES = new Map<string, Force>([
  ["required", "must"],
  ["recommended", "should"],
  ["optional", "may"],
]);
const LONGEST_TYPE = 8;

export function fieldsIn({ words }: QuotedSentence): Finding[] {
  return words.flatMap((word): Finding[] => {
    const force = FORCES.get(word.form.toLowerCase());
    if (!force || !/^[(,:.]$/.test(formAt(word, -1)) || !/^[),.]$/.test(formAt(word, 1))) return [];
    const before = words.slice(Math.max(0, word.index - LONGEST_TYPE), word.index);
    const opening = before.findLast(({ form }) => form === "(" || form === ")");
    const end = opening?.form === "(" ? opening.index : word.index <= 4 && /^[A-Z]+$/.test(word.form) ? word.index : 0;
    const head = words.slice(Math.max(0, end - 3), end).findLast((each) => !isPunctuation(each));
    return head
      ? [{ force, cue: [word], party: [], action: { head, words: [head], opening: "have" }, clauses: [] }]
      : [];
  });
}
