// Markers inside a paragraph: "(a) … ; (b) …", and a requirement tag before a later sentence.
import type { Word } from "../sentence.ts";
import { DETERMINERS, PREPOSITIONS, wordSet } from "../word-classes.ts";
import { type Block, isContent, type Numbering, spell } from "./block.ts";
import { counterNumberings, isRequirementId, leadingMarkers } from "./markers.ts";

/** After these, "(a)" or "(2)" is a reference or repeats a number. */
const REFERRERS = wordSet(
  "section subsection paragraph subparagraph clause subclause item point article part step option note see " +
    "one two three four five six seven eight nine ten",
);

interface Enumerator {
  start: number;
  end: number;
  numberings: Numbering[];
}

function fuse(words: Word[]): Word {
  const span = { start: words[0]!.span.start, end: words.at(-1)!.span.end };
  return { span, form: spell(words), spaceAfter: words.at(-1)!.spaceAfter, kind: "marker" };
}

/** The enumerator whose closing bracket is the word at `close`. */
function enumeratorAt(words: Word[], close: number): Enumerator | null {
  const counter = words[close - 1];
  const after = words[close + 1];
  if (counter?.kind !== "word" || counter.spaceAfter || !words[close]!.spaceAfter || after === undefined) return null;
  if (
    !/^(?:\d{1,2}|[a-zA-Z]|[ivx]{2,5})$/.test(counter.form) ||
    /^(?:[,.;:]|and|or|of|above|below|through)$/.test(after.form)
  )
    return null;
  const isOpened = words[close - 2]?.form === "(";
  const start = close - (isOpened ? 2 : 1);
  const before = words[start - 1];
  if (before && (!before.spaceAfter || REFERRERS.has(before.form.toLowerCase().replace(/s$/, "")))) return null;
  return { start, end: close + 1, numberings: counterNumberings(counter.form, isOpened ? "()" : ")") };
}

/** Only those that count up from the first, or from the item's own number, and do so at least once. */
function findEnumerators({ words, numberings }: Block): Enumerator[] {
  const found = new Set<Enumerator>();
  const latest = new Map<string, { value: number; enumerator?: Enumerator }>(
    numberings.map((each) => [each.style, each]),
  );
  for (let at = 1; at < words.length; at++) {
    const enumerator = words[at]!.form === ")" ? enumeratorAt(words, at) : null;
    for (const { style, value } of enumerator?.numberings ?? []) {
      const previous = latest.get(style);
      if (previous?.value === value - 1) found.add(previous.enumerator ?? enumerator!).add(enumerator!);
      else if (value !== 1) continue;
      latest.set(style, { value, enumerator: enumerator! });
    }
  }
  return [...found].sort((a, b) => a.start - b.start);
}

/** The block's words, with each inline enumerator as one marker. */
export function markEnumerators(block: Block): Word[] {
  const enumerators = findEnumerators(block);
  if (enumerators.length === 0) return block.words;
  const words: Word[] = [];
  let at = 0;
  for (const { start, end } of enumerators) {
    while (at < start) words.push(block.words[at++]!);
    words.push(fuse(block.words.slice(start, (at = end))));
  }
  return words.concat(block.words.slice(at));
}

/** Turns a requirement tag at the start of a sentence into a marker, and returns its id. */
export function takeTag(words: Word[]): string | null {
  if (words.length < 4 || !isContent(words[0]!) || !/\d/.test(words[0]!.form + words[1]!.form)) return null;
  const [marker] = leadingMarkers(spell(words.slice(0, 6)));
  if (!marker?.label) return null;
  const length = [1, 2, 3, 4].find((count) => spell(words.slice(0, count)).length === marker.end);
  if (length === undefined || !words.slice(length).some(isContent)) return null;
  words.splice(0, length, fuse(words.slice(0, length)));
  return marker.label;
}

/** "The client shall [SEC-4] reject it" has a tag; "as in [SEC-4]" names a requirement, and keeps it as words. */
function isInlineTag(words: Word[], at: number): boolean {
  if (words[at]!.form !== "[" || words[at + 2]?.form !== "]" || !isRequirementId(words[at + 1]!.form)) return false;
  const before = words[at - 1]!.form.toLowerCase();
  return !PREPOSITIONS.has(before) && !DETERMINERS.has(before) && !/^(?:see|per|and|or|that|if)$/.test(before);
}

/** The words, with each requirement tag after the first word as one marker. */
export function markInlineTags(words: Word[]): Word[] {
  if (!words.some(({ form }) => form === "[")) return words;
  const first = words.findIndex(isContent);
  const marked: Word[] = [];
  for (let at = 0; at < words.length;) {
    marked.push(at > first && isInlineTag(words, at) ? fuse(words.slice(at, (at += 3))) : words[at++]!);
  }
  return marked;
}
