import { SUBORDINATORS } from "../lexicon/connectives.ts";
import { FINITE_VERBS } from "../lexicon/function-words.ts";
import { MODALS } from "../lexicon/modals.ts";
import { PREPOSITIONS } from "../lexicon/prepositions.ts";
import { wordSet } from "../lexicon/word-set.ts";
import { leadsOn } from "./abbreviations.ts";
import type { Word } from "./sentence.ts";
import { STARTERS, startsLower, startsUpper } from "./word-classes.ts";

const STOP = /^(?:[.!?]+|[\u2026\u3002\uFF01\uFF1F])$/;
const ELLIPSIS = /^(?:\.{2,}|\u2026)$/;
const CLOSER = /^(?:["')\]\u00BB*]|'')$/;
const OPENER = /^["'([\u00AB]$/;
const EMOTICON = /^[:;=]-?[()DP]+$/;
const ABBREVIATION = /^[A-Za-z][A-Za-z.]*\.$/;
const LETTERED =
  wordSet(`annex appendix exhibit schedule section part class type table option plan level attachment zone
  area building block wing room gate site lot unit form category group series tier phase stage grade band model item
  chapter division subpart title article clause paragraph figure column party company vitamin plan drive mode key port`);
const CONTINUERS = wordSet("of or nor not to from with by than unless");

/** A subject and its verb, as in "Acme Inc. Customers must pay". */
function startsClause(words: Word[], at: number): boolean {
  return /^[A-Z][a-z]+s$/.test(words[at]!.form) && FINITE_VERBS.has(words[at + 1]?.form ?? "");
}

/** "must not enter Sector C. Contractors may": with a modal on each side, the letter is no initial. */
function endsInLetter(words: Word[], start: number, at: number, next: number): boolean {
  const before = words.slice(Math.max(start, at - 30), at).map(({ form }) => form);
  const modal = before.findLastIndex((form) => MODALS.has(form));
  const opensClause = before
    .slice(modal)
    .some((form) => /^(?:that|and|or|but|,)$/.test(form) || SUBORDINATORS.has(form));
  return modal >= 0 && !opensClause && words.slice(next + 1, next + 4).some(({ form }) => MODALS.has(form));
}

function endsAfterAbbreviation(words: Word[], start: number, at: number, next: number): boolean {
  const { form } = words[at]!;
  const following = words[next]!.form;
  if (leadsOn(form) || !startsUpper(following)) return false;
  if (STARTERS.has(following.toLowerCase())) return following.length === 1 || following !== following.toUpperCase();
  if (/^(?:etc|[ap]\.m)\.$/.test(form)) return /^[A-Z][a-z]/.test(following) && !/day$|ern$|^Pacific/.test(following);
  if (form.length === 2)
    return LETTERED.has(words[at - 1]?.form.toLowerCase() ?? "") || endsInLetter(words, start, at, next);
  const recent = words.slice(Math.max(start, at - 30), at);
  return startsClause(words, next) && recent.some((word) => FINITE_VERBS.has(word.form));
}

/** Careless writers start sentences in lower case, but "the mgr. must not" is an abbreviation that we do not know. */
function runsOn(before: string, following: string): boolean {
  if (!startsLower(following)) return false;
  return (
    (before.length <= 6 && (FINITE_VERBS.has(following) || CONTINUERS.has(following))) ||
    /^[b-df-hj-np-tv-xz]{2,5}$/.test(before)
  );
}

/** "signs the form.Managers check it" is two sentences; "wraps http.Client and retries" holds a name. */
function lacksSpace(words: Word[], start: number, at: number, next: number): boolean {
  const [first = "", second = "", third = ""] = words.slice(next, next + 3).map(({ form }) => form);
  if (startsUpper(first) && STARTERS.has(first.toLowerCase())) return true;
  const before = words[at - 1]!.form;
  const endsClause = at - start > 2 && /^[a-z]{3,30}$/.test(before) && /[aeiouy]/.test(before);
  const goesOn = startsLower(second) && !PREPOSITIONS.has(second) && !/^(?:and|or)$/.test(second) && /^\w/.test(third);
  return endsClause && /^[A-Z][a-z]+$/.test(first) && goesOn;
}

/** `at` is the stop, and `last` the last quote or bracket that closes after it. */
function endsSentence(words: Word[], start: number, at: number, last: number): boolean {
  const { form } = words[at]!;
  const next = OPENER.test(words[last + 1]!.form) && last + 2 < words.length ? last + 2 : last + 1;
  const following = words[next]!.form;
  const spaced = words[last]!.spaceAfter;
  if (!STOP.test(form)) return spaced && ABBREVIATION.test(form) && endsAfterAbbreviation(words, start, at, next);
  if (/^[,;:.!?)\]]$/.test(following)) return false;
  if (!spaced) return form > "\u3000" || (form === "." && lacksSpace(words, start, at, next));
  if (ELLIPSIS.test(form)) return startsUpper(following) && following !== "I";
  if (words[next]!.kind !== "word") return true;
  if (last > at) return !startsLower(following) || EMOTICON.test(words[last]!.form);
  return !runsOn(words[at - 1]!.form, following);
}

function mayStop({ form, kind }: Word): boolean {
  const final = form.charCodeAt(form.length - 1);
  return kind === "word" && (final === 46 || final === 33 || final === 63 || final >= 0x2026);
}

/** The sentences of a paragraph. */
export function splitSentences(words: Word[]): Word[][] {
  const sentences: Word[][] = [];
  let start = 0;
  let first = 0;
  for (let at = 0; at < words.length - 1; at++) {
    if (at === first && words[at]!.kind === "marker") first += 1;
    if (!mayStop(words[at]!)) continue;
    let last = at;
    while (last + 1 < words.length && !words[last]!.spaceAfter && CLOSER.test(words[last + 1]!.form)) last += 1;
    if (last + 1 < words.length && EMOTICON.test(words[last + 1]!.form)) last += 1;
    const isNumbering = at === first || (at === first + 1 && /^\d+$/.test(words[first]!.form));
    if (last + 1 < words.length && !isNumbering && endsSentence(words, first, at, last)) {
      sentences.push(words.slice(start, last + 1));
      first = start = last + 1;
    }
    at = last;
  }
  sentences.push(start === 0 ? words : words.slice(start));
  return sentences;
}

/** A sentence that ends in an abbreviation takes its full stop, as in the treebank. */
export function releaseFullStop(words: Word[], text: string): void {
  const last = words.at(-1)!;
  const { start, end } = last.span;
  if (last.kind !== "word" || text.slice(end - 2, end) !== last.form.slice(-2) || !ABBREVIATION.test(last.form)) return;
  words.pop();
  words.push(
    { ...last, span: { start, end: end - 1 }, form: last.form.slice(0, -1), spaceAfter: false },
    { ...last, span: { start: end - 1, end }, form: "." },
  );
}
