import { leadsOn } from "./abbreviations.ts";
import type { Word } from "./sentence.ts";

const STOP = /^(?:[.!?]+|[\u2026\u3002\uFF01\uFF1F])$/;
const ELLIPSIS = /^(?:\.{2,}|\u2026)$/;
const CLOSER = /^(?:["')\]\u00BB*]|'')$/;
const OPENER = /^["'([\u00AB]$/;
const EMOTICON = /^[:;=]-?[()DP]+$/;
const ABBREVIATION = /^[A-Za-z][A-Za-z.]*\.$/;

/** Words that are seldom capitalised unless they start a sentence. */
const STARTERS = new Set(
  (
    "the a an this that these those it its he she they we you i his her their our your my there here if when unless " +
    "while where after before in on at for to as by with but and or however each every all any no some only such do " +
    "please then also otherwise what how why who which nothing neither never use see note once upon"
  ).split(" "),
);

const startsLower = (form: string): boolean => /^[a-z\u00DF-\u00FF]/.test(form);

function endsAfterAbbreviation(words: Word[], at: number, next: number): boolean {
  const { form } = words[at]!;
  const following = words[next]!.form;
  if (leadsOn(form) || !/^[A-Z]/.test(following)) return false;
  if (STARTERS.has(following.toLowerCase())) return following.length === 1 || following !== following.toUpperCase();
  if (/^(?:etc|[ap]\.m)\.$/.test(form)) return /^[A-Z][a-z]/.test(following) && !/day$|^Eastern|^Pacific/.test(following);
  return form.length === 2 && /^(?:annex|appendix|exhibit|schedule|section|part|class|type|table|option|plan|level)$/i.test(words[at - 1]?.form ?? "");
}

function endsSentence(words: Word[], at: number, last: number): boolean {
  const { form } = words[at]!;
  const next = OPENER.test(words[last + 1]!.form) && last + 2 < words.length ? last + 2 : last + 1;
  const following = words[next]!;
  if (!STOP.test(form)) return ABBREVIATION.test(form) && words[last]!.spaceAfter && endsAfterAbbreviation(words, at, next);
  if (/^[,;:.!?)\]]/.test(following.form) && following.form.length === 1) return false;
  if (!words[last]!.spaceAfter) return form > "\u3000" || (form === "." && /^[A-Z]/.test(following.form) && STARTERS.has(following.form.toLowerCase()));
  if (ELLIPSIS.test(form)) return /^[A-Z]/.test(following.form) && following.form !== "I";
  return last === at || following.kind === "code" || !startsLower(following.form);
}

/** The index after each sentence of a paragraph. */
export function sentenceEnds(words: Word[]): number[] {
  const ends: number[] = [];
  let start = 0;
  for (let at = 0; at < words.length - 1; at++) {
    const { form, kind } = words[at]!;
    const final = form.charCodeAt(form.length - 1);
    if (kind !== "word" || (final !== 46 && final !== 33 && final !== 63 && final < 0x2026)) continue;
    let last = at;
    while (last + 1 < words.length && !words[last]!.spaceAfter && CLOSER.test(words[last + 1]!.form)) last += 1;
    if (last + 1 < words.length && EMOTICON.test(words[last + 1]!.form)) last += 1;
    const isNumbering = at === start || (at === start + 1 && /^\d+$/.test(words[start]!.form));
    if (last + 1 < words.length && !isNumbering && endsSentence(words, at, last)) ends.push((start = last + 1));
    at = last;
  }
  if (words.length > 0) ends.push(words.length);
  return ends;
}

/** A sentence that ends in an abbreviation takes its full stop, as in the treebank. */
export function releaseFullStop(words: Word[], text: string): void {
  const last = words.at(-1)!;
  const { start, end } = last.span;
  if (last.kind !== "word" || text[end - 1] !== "." || !ABBREVIATION.test(last.form)) return;
  words[words.length - 1] = { span: { start, end: end - 1 }, form: last.form.slice(0, -1), spaceAfter: false, kind: "word" };
  words.push({ span: { start: end - 1, end }, form: ".", spaceAfter: last.spaceAfter, kind: "word" });
}
