// Marks around a word or in it belong to the word. They must not hide it, least of all a "not".
import { MODALS } from "../lexicon/modals.ts";
import { NEGATIVES } from "../lexicon/negatives.ts";
import { takesFullStop } from "./abbreviations.ts";
import type { Word } from "./sentence.ts";

const MAY_HAVE_MARKS = /[_*~`^=+<\u00B2\u00B3\u00B9]|[\u0300-\uFFFF]|[a-z][.]\d|[/-]n[oe]|\bn[^\w\s]o/i;
const EMPHASIS = /^(?:\*{1,3}|~{1,2}|`|==|\+\+|\^)$/;
const INLINE_TAG = /^(?:b|i|u|em|strong|mark|ins|span)$/i;
const LONGEST_EMPHASIS = 40;
const FOOTNOTE_DIGITS = /[\u00B2\u00B3\u00B9\u2070\u2074-\u2079]+$/;
const LOOK_ALIKES = new Map(
  Object.entries({ "\u043E": "o", "\u03BF": "o", "\u0435": "e", "\u041E": "O", "\u0422": "T" }),
);

const isDecisive = (form: string): boolean => NEGATIVES.has(form.toLowerCase()) || MODALS.has(form.toLowerCase());
const hasLetter = (word: Word | undefined): boolean => word !== undefined && /[\p{L}\p{N}\uFFFC]/u.test(word.form);

/** One word in place of several, which reads as `form`. */
function fused(words: readonly Word[], form: string): Word {
  const [first, last] = [words[0]!, words.at(-1)!];
  return { span: { start: first.span.start, end: last.span.end }, form, spaceAfter: last.spaceAfter, kind: "word" };
}

/** "_not_", "/not/", "n̲o̲t̲", "ｎｏｔ": the letters alone. */
const bareLetters = (form: string): string =>
  Array.from(form.normalize("NFKD"), (letter) => LOOK_ALIKES.get(letter) ?? letter)
    .join("")
    .replace(/[^\p{L}\p{N}']/gu, "");

function split(word: Word, at: number, first: string, second: string): Word[] {
  const { start, end } = word.span;
  return [
    { span: { start, end: start + at }, form: first, spaceAfter: true, kind: "word" },
    { span: { start: start + at, end }, form: second, spaceAfter: word.spaceAfter, kind: "word" },
  ];
}

function unmarkWord(word: Word, next: Word | undefined): Word[] {
  const { form } = word;
  if (/^[A-Za-z]+$/.test(form) || form.length > 60) return [word];
  const bare = bareLetters(form);
  // "no." numbers something, and "n't" is already what it should be.
  if (isDecisive(bare) && !/^[A-Za-z]+[.']$|^[#$@.]|^--|\(\)$/.test(form) && !/^(?:ca|wo|sha|nt)$/i.test(bare))
    return [{ ...word, form: bare }];
  const [, modal = "", negative = ""] = /^_*([A-Za-z]+)_+([A-Za-z]+)_*$/.exec(form) ?? [];
  if (MODALS.has(modal.toLowerCase()) && NEGATIVES.has(negative.toLowerCase()))
    return split(word, form.indexOf(modal) + modal.length, modal, negative);
  // "parcels.12 Customs officers": the number is a footnote's.
  const noted = /^([A-Za-z]{3,})\.\d{1,3}$/.exec(form)?.[1];
  if (
    noted &&
    word.spaceAfter &&
    /^["(]|^[A-Z]/.test(next?.form ?? "A") &&
    /[a-z]$/.test(noted) &&
    !takesFullStop(noted, "1")
  )
    return split(word, noted.length, noted, ".").map((part, at) => (at === 0 ? { ...part, spaceAfter: false } : part));
  return /^[A-Za-z]{3,}\W+$/.test(form) && FOOTNOTE_DIGITS.test(form)
    ? [{ ...word, form: form.replace(FOOTNOTE_DIGITS, "") }]
    : [word];
}

/** The length of the emphasis mark or tag at `at`, in words, and its name. */
function markAt(words: readonly Word[], at: number): { length: number; name: string } | undefined {
  const { form } = words[at]!;
  if (EMPHASIS.test(form) || form === "_" || form === "__") return { length: 1, name: form };
  if (form !== "<") return undefined;
  const tag = /^<\/?(\w+)>/.exec(
    words
      .slice(at, at + 4)
      .map((word) => word.form)
      .join(""),
  );
  if (!tag || !INLINE_TAG.test(tag[1]!)) return undefined;
  const length = words.slice(at, at + 4).findIndex((word) => word.form === ">") + 1;
  return length > 0 ? { length, name: tag[1]!.toLowerCase() } : undefined;
}

/** Gives each mark of a pair to the word inside it. */
function foldEmphasis(words: Word[]): Word[] {
  const kept: Word[] = [];
  const open = new Map<string, { at: number; length: number }>();
  for (let at = 0; at < words.length; at++) {
    const mark = markAt(words, at);
    const parts = words.slice(at, at + (mark?.length ?? 1));
    const opener = mark && open.get(mark.name);
    const before = kept.at(-1);
    at += parts.length - 1;
    if (opener && before && !before.spaceAfter && kept.length - opener.at <= LONGEST_EMPHASIS) {
      kept[kept.length - 1] = fused([before, ...parts], before.form);
      const first = kept.slice(opener.at, opener.at + opener.length + 1);
      kept.splice(opener.at, first.length, fused(first, first.at(-1)!.form));
      for (const [name, other] of open) if (other.at >= opener.at) open.delete(name);
      continue;
    }
    const opens = mark && !parts.at(-1)!.spaceAfter && (!hasLetter(before) || before!.spaceAfter) && words[at + 1];
    if (opens) open.set(mark.name, { at: kept.length, length: parts.length });
    kept.push(...parts);
  }
  return kept;
}

/** "_do not share_": the tokenizer leaves underscores on their words. A lone one is a part of a name: "_id". */
function dropUnderscores(words: Word[]): void {
  let opener: number | undefined;
  words.forEach((word, at) => {
    if (/^_{1,2}[A-Za-z]+_{0,2}$/.test(word.form)) opener = at;
    if (opener === undefined || at - opener > LONGEST_EMPHASIS || !/^_{0,2}[A-Za-z']*_$|^[A-Za-z']+__$/.test(word.form))
      return;
    for (const end of [words[opener]!, word]) end.form = end.form.replaceAll("_", "") || end.form;
    opener = undefined;
  });
}

/** "-not-", "n-o-t", and a footnote's number after a full stop. */
function joinLoose(words: Word[]): Word[] {
  const joined: Word[] = [];
  for (let at = 0; at < words.length; at++) {
    const forms = words
      .slice(at, at + 5)
      .map(({ form, spaceAfter }) => form + (spaceAfter ? " " : ""))
      .join("");
    const isFree = at === 0 || words[at - 1]!.spaceAfter;
    const [, , wrapped] = (isFree && /^([-/])(not|never|no)\1 /i.exec(forms)) || [];
    const before = joined.at(-1);
    if (wrapped && words[at + 1]?.form === wrapped) joined.push(fused(words.slice(at, (at += 2) + 1), wrapped));
    else if (isFree && /^n([-*])o\1t $/i.test(forms)) joined.push(fused(words.slice(at, (at += 4) + 1), "not"));
    else if (
      before &&
      !before.spaceAfter &&
      /^[.,;]$/.test(before.form) &&
      words[at]!.form.replace(FOOTNOTE_DIGITS, "") === ""
    )
      joined[joined.length - 1] = fused([before, words[at]!], before.form);
    else joined.push(words[at]!);
  }
  return joined;
}

const keyOf = ({ span, form }: Word): string => `${span.start} ${span.end} ${form}`;

/** The words of `text`, each reading as it would without its marks. Spans keep them. */
export function withoutMarks(words: Word[], text: string): Word[] {
  if (!MAY_HAVE_MARKS.test(text)) return words;
  const written = new Set(words.map(keyOf));
  dropUnderscores(words);
  const plain = joinLoose(foldEmphasis(words.flatMap((word, at) => unmarkWord(word, words[at + 1]))));
  for (const word of plain) if (!written.has(keyOf(word))) word.respelt = true;
  return plain;
}
