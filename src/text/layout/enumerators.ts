// The numbers of a list inside a paragraph: "(a) … ; (b) …", "1. …, 2. …", "• … • …".
import { wordSet } from "../../lexicon/word-set.ts";
import type { Word } from "../sentence.ts";
import { type Block, fuse, type Numbering } from "./block.ts";
import { counterNumberings } from "./markers.ts";

/** After these, "(a)" or "(2)" is a reference or repeats a number. */
const REFERRERS =
  wordSet(`section subsection paragraph subparagraph clause subclause item point article part step option
  note see regulation subregulation rule subdivision one two three four five six seven eight nine ten eleven twelve`);
const COUNTER = /^(?:\d{1,2}|[a-zA-Z]|[ivx]{2,6}|[IVX]{2,6}|aa|bb|cc|dd)$/;
/** What is left of a bullet or a quotation mark when lines are joined. */
const DEBRIS = /^(?:[>*+\u2022\u00B7]+|-{3,})$/;
/** "4.2.1", "4.2.a" */
const DOTTED = /^(\d+(?:\.\w{1,3})+)\.(\d{1,2}|[a-z]|[ivx]+)$/;
const BEFORE_AN_ITEM = /^(?:[:;,.\u2013\u2014]|-{1,2}|and|or)$/;

interface Enumerator {
  start: number;
  end: number;
  numberings: Numbering[];
  /** It can open a list only after a colon or dash: "1." could as well end a sentence. */
  weak: boolean;
}

function followsReference(words: Word[], start: number): boolean {
  let at = start - 1;
  // "subsection (1) or (2)", "section 4(a), (b)"
  for (let steps = 0; steps < 8 && /^(?:,|and|or|to|through)$/.test(words[at]?.form ?? ""); steps++) {
    const close = at - (words[at - 1]?.form === "," ? 2 : 1);
    if (
      /\d\(\w+\)$/.test(words[close]?.form ?? "") &&
      !words[at - 1]!.form.startsWith(",") &&
      /^(?:[,.;]|of|applies)$/.test(words[start + 3]?.form ?? "")
    )
      return true;
    if (words[close]?.form !== ")" || words[close - 2]?.form !== "(" || !COUNTER.test(words[close - 1]!.form))
      return false;
    at = close - 3;
  }
  return REFERRERS.has(words[at]?.form.toLowerCase().replace(/s$/, "") ?? "");
}

/** The enumerator whose last word is at `close`. */
function enumeratorAt(words: Word[], close: number): Enumerator | null {
  const { form, spaceAfter } = words[close]!;
  const [counter, after] = [words[close - 1], words[close + 1]];
  if (after === undefined) return null;
  const isDash =
    /^[-*]$/.test(form) &&
    spaceAfter &&
    counter?.spaceAfter &&
    (form === "*" || /^(?:[:;.]|and|or)$/.test(counter.form));
  if (form === "\u2022" || isDash)
    return /^[(\d]/.test(after.form) && isDash
      ? null
      : { start: close, end: close + 1, numberings: [{ style: "bullet", value: NaN }], weak: true };
  const [, stem, last] = DOTTED.exec(form) ?? [];
  if (last && BEFORE_AN_ITEM.test(counter?.form ?? "") && !/^[,.;:)]$/.test(after.form))
    return {
      start: close,
      end: close + 1,
      numberings: counterNumberings(last, ".").map(({ style, value }) => ({ style: `${stem} ${style}`, value })),
      weak: true,
    };
  if (/^[A-Z]\.$/.test(form) && BEFORE_AN_ITEM.test(counter?.form ?? ""))
    return { start: close, end: close + 1, numberings: counterNumberings(form[0]!, "."), weak: true };
  if ((form !== ")" && form !== ".") || counter?.kind !== "word" || counter.spaceAfter || !COUNTER.test(counter.form))
    return null;
  const isOpened = form === ")" && words[close - 2]?.form === "(";
  const start = close - (isOpened ? 2 : 1);
  const before = words[start - 1];
  if (!spaceAfter && !(isOpened && /^[A-Za-z("]/.test(after.form))) return null;
  const isSetOff = before === undefined || BEFORE_AN_ITEM.test(before.form) || DEBRIS.test(before.form);
  if (/^(?:[,.;:]|and|or|above|below|through|hereof)$/.test(after.form) || (after.form === "of" && !isSetOff))
    return null;
  if ((before && !before.spaceAfter && !isSetOff && before.form !== ")") || followsReference(words, start)) return null;
  if (form === "." && !isSetOff) return null;
  const numberings = counterNumberings(counter.form, isOpened ? "()" : form);
  return { start, end: close + 1, numberings, weak: form === "." };
}

function mayOpenList({ start, weak }: Enumerator, { style, value }: Numbering, words: Word[]): boolean {
  if (!weak)
    return value === 1 || (value === 24 && style.includes("letter")) || (value === 23 && style.includes("letter"));
  const before = words.slice(Math.max(0, start - 5), start).findLast(({ form }) => !DEBRIS.test(form));
  return (value === 1 || Number.isNaN(value)) && /^(?:[:\u2013\u2014]|-{1,2})$/.test(before?.form ?? "");
}

/** Only those that count up from the first, or from the item's own number, and do so at least once. */
function findEnumerators({ words, numberings }: Block): Map<Enumerator, Numbering> {
  const found = new Map<Enumerator, Numbering>();
  const latest = new Map<string, { numbering: Numbering; enumerator?: Enumerator }>(
    numberings.map((numbering) => [numbering.style, { numbering }]),
  );
  for (let at = 1; at < words.length; at++) {
    const enumerator = words[at]!.form.length <= 2 || DOTTED.test(words[at]!.form) ? enumeratorAt(words, at) : null;
    if (!enumerator) continue;
    for (const numbering of enumerator.numberings) {
      const previous = latest.get(numbering.style);
      const isNext =
        previous &&
        (previous.numbering.value === numbering.value - 1 || (previous.enumerator && Number.isNaN(numbering.value)));
      if (isNext) {
        // "(h), (i), (ii)": the "(i)" opened a list of its own after all.
        if (previous.enumerator) found.set(previous.enumerator, previous.numbering);
        if (!found.has(enumerator)) found.set(enumerator, numbering);
      } else if (!mayOpenList(enumerator, numbering, words)) continue;
      latest.set(numbering.style, { numbering, enumerator });
    }
  }
  return found;
}

/** The block's words, with each enumerator as one marker, and how each of those markers counts. */
export function markEnumerators(block: Block): { words: Word[]; counts: Map<Word, Numbering> } {
  const counts = new Map<Word, Numbering>();
  const enumerators = [...findEnumerators(block)].sort(([a], [b]) => a.start - b.start);
  if (enumerators.length === 0) return { words: block.words, counts };
  const words: Word[] = [];
  let at = 0;
  for (const [enumerator, numbering] of enumerators) {
    let { start } = enumerator;
    const isDebris = ({ form }: Word, before?: Word) =>
      DEBRIS.test(form) || (form === "-" && /^[>:;,]|^(?:and|or)$/.test(before?.form ?? ""));
    while (
      start > at &&
      block.words[start - 1]!.kind === "word" &&
      isDebris(block.words[start - 1]!, block.words[start - 2])
    )
      start -= 1;
    while (at < start) words.push(block.words[at++]!);
    words.push(fuse(block.words.slice(start, (at = enumerator.end))));
    counts.set(words.at(-1)!, numbering);
  }
  return { words: words.concat(block.words.slice(at)), counts };
}
