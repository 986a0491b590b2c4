// "Sections 4.2(b) and 7", "Annex C", and whether they are those of another document.
import type { QuotedWord } from "../../document/quotes.ts";
import { type CheckedText, remembered } from "../checked-text.ts";
import { type Hit, hitsOf, wordsWithin } from "../phrases.ts";

export interface Citation {
  /** "Section 4.2(b)" */
  name: string;
  /** In the singular, and in small letters. */
  kind: string;
  parts: string[];
  words: QuotedWord[];
  isForeign: boolean;
}

export const ATTACHMENT = "appendix|annex|schedule|exhibit";

const NUMBER =
  "(?:\\d{1,4}[A-Z]?|[IVX]{1,6}|[A-Z])(?:\\.(?:\\d{1,3}|[A-Za-z](?![A-Za-z]))){0,6}(?:(?:\\.|(?<!\\)) )?\\(\\w{1,4}\\)){0,4}(?![\\w%]|[-.,/]\\d)";
const TITLE = "(?: ?[[(][^()[\\]]{1,80}[\\])])?";
const JOINT = "(?:,? (?:and/or|and|or|through|to) |, |–)";
const KINDS = `(?:sub-?)?(?:section|clause|paragraph)|article|${ATTACHMENT}`;
const KIND = `(?:\\b(?:${KINDS.replaceAll(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)})[sS]? |§§? ?)`;
const CITATION = new RegExp(
  `${KIND}${NUMBER}${TITLE}(?:${JOINT}(?:${KIND}?${NUMBER}|\\(\\w{1,4}\\))${TITLE}){0,30}`,
  "g",
);
const MEMBER = new RegExp(`(${KIND})?(?<![\\w.(])(${NUMBER})${TITLE}`, "g");

const ROMAN: Record<string, number> = { I: 1, V: 5, X: 10 };

/** The same for "Article IV" and "4", and for "2.01(a)" and "2.1.a". */
export function partsOf(number: string): string[] {
  return (number.replaceAll(/[A-Z][a-z]{2,}\.?/g, "").match(/[A-Za-z\d]+/g) ?? []).map((part, at) => {
    if (at > 0 || !/^[IVX]+$/.test(part)) return part.toLowerCase().replace(/^0+(?=\d)/, "");
    const digits = Array.from(part, (digit) => ROMAN[digit]!);
    return String(digits.reduce((sum, digit, place) => sum + (digit < (digits[place + 1] ?? 0) ? -digit : digit), 0));
  });
}

/** "the Agreement" is the text itself where it more often says "this Agreement". */
const ownNames = remembered(({ source }: CheckedText) => {
  const balance = new Map<string, number>();
  for (const [, article, name] of source.matchAll(/\b([Tt]his|[Tt]hese|[Tt]he)\s{1,9}([A-Z][a-z]+)/g))
    balance.set(name!, (balance.get(name!) ?? 0) + (/^the$/i.test(article!) ? -1 : 1));
  return balance;
});

/** A name before it: "RFC 9110, Section 4", "[TLS] Section 4", "42 U.S.C. § 9601". */
const AFTER_A_NAME =
  /(?:[\]}\ufffc]|\b[A-Z][A-Z.]*[A-Z]\.?(?:[ -]?\d[\d.:/-]*)?|[\w,:] [A-Z][a-z]+(?: \d+)?|\d{3}|\b(?:its|their|that|said))(?:'s)?,? \(?$/;

/** "Section 3.2, delete the last line" edits another document. */
const EDIT =
  /^(?:[,:] (?:delete|add|change|replace|insert)|(?: is| are| shall be)(?: hereby)? (?:deleted|amended|replaced))\b/;

export function isOfAnother(text: CheckedText, { before, after, words }: Hit): boolean {
  const end = words.at(-1)!.token.span.end;
  if (
    EDIT.test(after) ||
    after.startsWith("}}") ||
    /^[^[\]\n]{0,80}\](?:\((?!#)|\[)/.test(text.source.slice(end, end + 90))
  )
    return true;
  const owner = /^\.?,? ?(?:(?:above|below|et seq\.?|inclusive),? )?(?:of|in|to|under|from) (.*)/i.exec(after)?.[1];
  if (owner === undefined || /^(?:this|these)\b/i.test(owner)) {
    const isShouted = !/[a-z]/.test(before.slice(-20) + words[0]!.form);
    return (
      owner === undefined &&
      (/^,? (?:there(?:of|in|to)|et seq)/.test(after) || (!isShouted && AFTER_A_NAME.test(before)))
    );
  }
  const name = /^the ([A-Z][a-z]+)(?! [A-Z])/.exec(owner)?.[1];
  if (name !== undefined && (ownNames(text).get(name) ?? 0) > 0) return false;
  if (/^\W*of /i.test(after)) return true;
  // "in the Buyer's name" and "to the Buyer" name no document.
  return /^(?:[[{\ufffc]|(?:the )?[A-Z]{3}|(?:the )?(?:[A-Z]\w+ )*(?:Agreement|Contract|Lease|Act|Specification)\b)/.test(
    owner,
  );
}

function membersOf(hit: Hit, isForeign: boolean): Citation[] {
  const citations: Citation[] = [];
  let [kind, isPlural] = ["", false];
  for (const { 1: word, 2: number = "", index } of hit.match[0].matchAll(MEMBER)) {
    if (word) [kind, isPlural] = [word.trim().replace(/(?<=.)[sS§]$/, ""), /.[sS§] ?$/.test(word)];
    const parts = partsOf(number);
    // In "under Section 4, 30 days after", the second number is no clause.
    if (
      !word &&
      !(isPlural ? /^\d/.test(number) === /^\d/.test(citations[0]?.name.split(" ")[1] ?? "") : number.includes("."))
    )
      continue;
    // "Section 5, subsection 3" counts inside the first.
    if (citations.length > 0 && /^sub/i.test(kind) && !citations[0]!.kind.startsWith("sub")) continue;
    const isLast = index + number.length === hit.match[0].length;
    if (!word && isLast && /^ (?:business |calendar )?(?:hour|day|week|month|year)s?\b/.test(hit.after)) continue;
    citations.push({
      name: `${kind} ${number}`,
      kind: kind.toLowerCase(),
      parts,
      words: wordsWithin(hit, index, index + (word?.length ?? 0) + number.length),
      isForeign,
    });
  }
  return citations;
}

/** An amendment cites, and quotes, the clauses of what it amends. */
const amends = ({ source, words }: CheckedText): boolean =>
  /\bthis\s{1,9}(?:\w+\s{1,9})?(?:amendment|addendum)\b/i.test(source.slice(0, 5000)) ||
  words.slice(0, 40).some(({ form }) => /^(?:AMENDMENT|ADDENDUM|Amendment|Addendum)$/.test(form));

export function citationsOf(text: CheckedText): Citation[] {
  const isAmendment = amends(text);
  const all = text.sentences.flatMap((sentence) => {
    // "Annex B of [X] and its Section 6"
    let isAway = false;
    return hitsOf(sentence, CITATION).flatMap((hit) => {
      const isHere = /\bthis $/i.test(hit.before) || /^,? (?:of this|here|above|below)/.test(hit.after);
      isAway =
        isOfAnother(text, hit) ||
        (isAway && !isHere) ||
        (isAmendment && !/^ of this (?:Amendment|Addendum)/.test(hit.after));
      return membersOf(hit, isAway);
    });
  });
  // Once it has said "Section 12 of the Act", a text may say "Section 12".
  const foreign = new Set(all.flatMap(({ isForeign, name }) => (isForeign ? name.toLowerCase() : [])));
  for (const citation of all) citation.isForeign ||= foreign.has(citation.name.toLowerCase());
  return all;
}
