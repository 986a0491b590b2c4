// What follows a list and belongs to its lead-in: "If (a) it rains; or (b) it snows, _the match is off_."
import { SUBORDINATORS } from "../../lexicon/connectives.ts";
import { DETERMINERS, FINITE_VERBS, PRONOUNS, RELATIVE_PRONOUNS } from "../../lexicon/function-words.ts";
import { MODALS } from "../../lexicon/modals.ts";
import { PREPOSITIONS } from "../../lexicon/prepositions.ts";
import type { Word } from "../sentence.ts";
import { lowerForms } from "./block.ts";

const LONGEST_SUBJECT = 14;
const OPENS_CONDITION = /^(?:in the event|provided|to the extent|so long|as long|in case|should) /;

/** Whether the sentence's main verb is still to come after the list. */
export function lacksMainClause(leadIn: Word[]): boolean {
  const forms = lowerForms(leadIn.slice(-120));
  if (SUBORDINATORS.has(forms[0] ?? "") || OPENS_CONDITION.test(`${forms.slice(0, 4).join(" ")} `)) {
    const comma = forms.findIndex((form, at) => form === "," && forms.slice(0, at).some(mayBeFinite));
    if (
      forms.some((form, at) => form === "," && PRONOUNS.has(forms[at + 1] ?? "") && at > 2) &&
      /^(?:to|not|:)$/.test(forms.at(-1)!)
    )
      return false;
    return comma < 0 || !forms.slice(comma).some((form) => FINITE_VERBS.has(form));
  }
  const end = forms.findIndex((form) => RELATIVE_PRONOUNS.has(form) || SUBORDINATORS.has(form));
  const main = end < 0 ? forms : forms.slice(0, end);
  const startsAsNoun = DETERMINERS.has(forms[0] ?? "") || PREPOSITIONS.has(forms[0] ?? "");
  return startsAsNoun && !main.some(mayBeFinite) && (end >= 0 || !forms.includes("following"));
}

const mayBeFinite = (form: string, at: number): boolean =>
  FINITE_VERBS.has(form) ||
  (at > 0 && /[^su]s$|ed$|^(?:agree|include|mean|warrant|represent|acknowledge|reserve)$/.test(form));

function opensMainClause(words: Word[], at: number): boolean {
  const forms = lowerForms(words.slice(at, at + LONGEST_SUBJECT));
  const first = forms[0] ?? "";
  if (first === "then" || MODALS.has(first)) return true;
  const verb = forms.findIndex((form) => FINITE_VERBS.has(form));
  const opensSubject = DETERMINERS.has(first) || PRONOUNS.has(first) || /^[A-Z]/.test(words[at]?.form ?? "");
  const subject = forms.slice(0, Math.max(0, verb));
  return (
    verb > 0 &&
    opensSubject &&
    !subject.some((form) => form === "," || form === ")" || RELATIVE_PRONOUNS.has(form) || SUBORDINATORS.has(form))
  );
}

/** Where in the list's last item its tail starts. */
export function tailStart(leadIn: Word[], item: Word[], hasSemicolons: boolean): number | undefined {
  const ends: number[] = [];
  for (let at = 2, depth = 0; at < item.length - 2; at++) {
    const { form } = item[at]!;
    depth += Number(form === "(") - Number(form === ")");
    if (depth <= 0 && /^[,;:]$/.test(form)) ends.push(at + 1);
  }
  const isOpen = lacksMainClause(leadIn);
  const afterSemicolon = ends.find((at) => item[at - 1]!.form === ";" || (isOpen && item[at - 1]!.form === ":"));
  if (hasSemicolons && afterSemicolon !== undefined && !/^(?:and|or)$/.test(item[afterSemicolon]!.form))
    return afterSemicolon;
  if (!isOpen)
    return ends.find((at) =>
      /^in (?:each|either|all) (?:such )?cases?\b/.test(lowerForms(item.slice(at, at + 4)).join(" ")),
    );
  return ends.find((at) => item[at]!.form === "then") ?? ends.find((at) => opensMainClause(item, at));
}
