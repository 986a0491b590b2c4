// Whether a list completes the words before it, or is a list of sentences of its own.
import { CONDITION_WORDS, SUBORDINATORS } from "../../lexicon/connectives.ts";
import { forbids } from "../../lexicon/forbidding.ts";
import { DETERMINERS, FINITE_VERBS, PRONOUNS, RELATIVES } from "../../lexicon/function-words.ts";
import { MODALS } from "../../lexicon/modals.ts";
import { NEGATIVES, NOT, VERB_NEGATORS } from "../../lexicon/negatives.ts";
import { PREPOSITIONS } from "../../lexicon/prepositions.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import type { Word } from "../sentence.ts";
import { needsMore, startsLower } from "../word-classes.ts";
import { firstForm, lowerForms } from "./block.ts";

const INTRODUCER = /^(?::|-{1,2}|[\u2013\u2014\u2026\uFF1A]|\.\.\.)$/;
const ADVERB = /^(?:also|only|always|either|neither|both|then|first|further|still|[a-z]{3,}(?<!p|re)ly)$/;
const LISTING_VERB =
  /^(?:includ|contain|compris|support|requir|collect|provid|cover|mean|accept|need|use|stor|offer|return|list|allow|hold|record|receiv|send|keep|exclud|specif|display|show|involv)(?:e|es|s|y|ies)?$/;
const TITLE_NOUN =
  /^(?:step|note|example|requirement|feature|option|limitation|checklist|change|todo|rule|instruction|procedure|task|goal|tip|warning|summary|usage|prerequisite|action|agenda|issue|criteria|guideline|responsibilitie|pro|con)s?$/;
const isAdverb = (form: string): boolean => VERB_NEGATORS.has(form) || ADVERB.test(form);
const POINTERS = wordSet("following follows below");
const SETTINGS = wordSet("after before upon during in for on");

/** The lead-in without its colon or dash, and whether it had one. */
function readLeadIn(words: Word[]): { forms: string[]; hasColon: boolean } {
  const forms = lowerForms(words.slice(-120));
  const { length } = forms;
  while (INTRODUCER.test(forms.at(-1) ?? "")) forms.pop();
  // A slip for the colon: "Users must not;"
  if (forms.at(-1) === ";" && MODALS.has(forms.at(NOT.has(forms.at(-2) ?? "") ? -3 : -2) ?? "")) forms.pop();
  return { forms, hasColon: forms.length < length };
}

/** "must not", "agrees to", "shall, at its own cost,": the verb is still to come. */
function awaitsVerb(forms: string[]): boolean {
  if (forms.at(-1) === "." || forms.slice(-4).some((form) => POINTERS.has(form))) return false;
  return forms.some((form, at) => {
    const isModal = MODALS.has(form) || (/^(?:do|does)$/.test(form) && NEGATIVES.has(forms[at + 1] ?? ""));
    if (!isModal && form !== "to" && !(at === 0 && VERB_NEGATORS.has(form))) return false;
    let next = at + 1;
    while (isAdverb(forms[next] ?? "")) next += 1;
    const following = forms[next];
    if (following === undefined) return true;
    const isAside =
      following === "," ||
      following === "(" ||
      (isModal && (PREPOSITIONS.has(following) || SUBORDINATORS.has(following)));
    // After "must, on request, provide", the verb has come.
    const closes = forms.findLastIndex((each) => each === "," || each === ")");
    return isAside && (closes <= next || closes === forms.length - 1 || needsMore(forms[closes + 1]!));
  });
}

/** "… if", "… confirms that", or a condition that still lacks its main clause. */
function awaitsClause(forms: string[]): boolean {
  const last = forms.findLast((form) => !/^(?:,|either|both)$/.test(form)) ?? "";
  if (SUBORDINATORS.has(last) || RELATIVES.has(last) || last === "provided") return true;
  const hasMainClause = forms.slice(0, -2).includes(",");
  return SUBORDINATORS.has(forms[0] ?? "") && last !== "." && (!hasMainClause || last === "then");
}

/** Whether the words cannot be a sentence without what follows them. */
export function awaitsItems(words: Word[]): boolean {
  const { forms, hasColon } = readLeadIn(words);
  if (hasColon) return awaitsVerb(forms) || awaitsClause(forms);
  const last = forms.findLast((form) => !isAdverb(form)) ?? "";
  return forms.length > 1 && (MODALS.has(last) || VERB_NEGATORS.has(forms.at(-1)!)) && !forms.includes("or");
}

/** "If it fails, the following applies:": the condition holds for every item. */
export function statesCondition(leadIn: Word[]): boolean {
  const { forms, hasColon } = readLeadIn(leadIn);
  const isExample = /^(?:example|e\.g\.|instance|this)$/.test(forms.at(-1) ?? "");
  return (
    hasColon &&
    !isExample &&
    (CONDITION_WORDS.has(forms[0] ?? "") || /^in (?:the event|case)\b/.test(forms.slice(0, 3).join(" ")))
  );
}

export const endsInColon = (words: Word[]): boolean => INTRODUCER.test(words.at(-1)!.form);

/** Whether the last clause of a lead-in denies or forbids. */
export function deniesOrForbids(words: Word[]): boolean {
  const forms = lowerForms(words.slice(-120));
  const startsClause = (form: string, at: number) =>
    PRONOUNS.has(form) && /^(?:,|that)$/.test(forms[at - 1] ?? "") && !forms.slice(at, -2).includes(",");
  const mainClause = SUBORDINATORS.has(forms[0] ?? "") ? forms.indexOf(",") : 0;
  const start = Math.max(0, mainClause, forms.findLastIndex(startsClause));
  return forms
    .slice(start)
    .some((form, at, clause) => forbids(form) || (NEGATIVES.has(form) && clause[at + 1] !== "limited"));
}

/** Whether an item has a subject and a finite verb of its own, as far as closed classes show. */
export function isClause(words: Word[]): boolean {
  const forms = lowerForms(words.slice(0, 16));
  if (PRONOUNS.has(forms[0] ?? "")) return true;
  for (const [at, form] of forms.entries()) {
    if (FINITE_VERBS.has(form)) return at > 0 && forms[at - 1] !== "to";
    if (at > 0 && (RELATIVES.has(form) || SUBORDINATORS.has(form) || PRONOUNS.has(form) || form === "(")) return false;
  }
  return false;
}

function most(items: Word[][], test: (item: Word[]) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}

const isLowerCase = (item: Word[]): boolean => startsLower(firstForm(item));
const isWrittenAsSentence = (item: Word[]): boolean => !isLowerCase(item) && item.at(-1)!.form === ".";
const startsWithDeterminer = (item: Word[]): boolean => DETERMINERS.has(firstForm(item).toLowerCase());

/** "The service:" before "must log…" or "Watches the folder". */
function isSubjectOf(forms: string[], items: Word[][]): boolean {
  if (forms.some((form) => FINITE_VERBS.has(form))) return false;
  const first = (item: Word[]) => firstForm(item).toLowerCase();
  if (most(items, (item) => FINITE_VERBS.has(first(item)) && first(item) !== "do")) return true;
  const isThirdPerson = (item: Word[]) => /[^s]s$|^never$/.test(first(item)) && item.length > 2 && !isClause(item);
  return DETERMINERS.has(forms[0]!) && items.every(isThirdPerson);
}

/** `context` is what the lead-in itself completes, if anything. */
export function completes(leadIn: Word[], items: Word[][], context: "none" | "plain" | "negative"): boolean {
  const { forms, hasColon } = readLeadIn(leadIn);
  const last = forms.at(-1);
  if (last === undefined) return false;
  const areClauses = most(items, isClause);
  if (awaitsVerb(forms)) return hasColon || !areClauses;
  if (awaitsClause(forms) && (hasColon || most(items, isLowerCase))) return true;

  if (hasColon && statesCondition(leadIn) && !most(items, (item) => item.length <= 3 && !isLowerCase(item)))
    return true;

  const pointsAhead = forms.some((form) => POINTERS.has(form));
  const negative = context === "negative" || deniesOrForbids(leadIn);
  // Left alone, the items of "must not do the following" would read as commands.
  if (pointsAhead) return negative && !areClauses;
  if (/^[.!?]+$/.test(last)) return false;
  if (areClauses) return hasColon && most(items, isLowerCase) && SETTINGS.has(forms[0]!);

  const areSentences = most(
    items,
    (item) => isWrittenAsSentence(item) && startsWithDeterminer(item) && item.length > 5,
  );
  if ((needsMore(last) || LISTING_VERB.test(last)) && (forms.length > 1 || context !== "none")) {
    return (negative || !areSentences) && (hasColon || needsMore(last) || most(items, isLowerCase));
  }
  if (!hasColon) {
    const runsOn = most(items, (item) => /^(?:[;,]|and|or)$/.test(item.at(-1)!.form)) || last === ",";
    return most(items, isLowerCase) && (runsOn || (context !== "none" && forms.length <= 2));
  }
  if (negative || isSubjectOf(forms, items)) return true;
  const hasVerb = forms.some((form) => FINITE_VERBS.has(form));
  if (forms.includes("these") || (TITLE_NOUN.test(last) && !hasVerb)) return false;
  const endsInVerb = forms
    .slice(-3, -1)
    .some((form, at, before) => MODALS.has(form) && (at === before.length - 1 || needsMore(before[1]!)));
  return most(items, isLowerCase) || (endsInVerb && !areSentences);
}
