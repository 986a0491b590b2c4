import { isLower, isSpace, isUpper, readableForm, straighten } from "./characters.ts";
import { absorbInvisible, visibleText } from "./invisible.ts";
import { withoutMarks } from "./marks.ts";
import type { Word } from "./sentence.ts";
import { tokenEnd } from "./token-patterns.ts";

/** Two words written as one, and the length of the first. */
const FUSED = new Map(
  (
    "can|not must|not shall|not gon|na wan|na got|ta out|ta do|nt does|nt did|nt is|nt are|nt was|nt were|nt wo|nt " +
    "ca|nt ai|nt could|nt would|nt should|nt must|nt has|nt have|nt had|nt i|ve that|s there|s what|s you|re they|re he|s"
  )
    .split(" ")
    .map((pair) => [pair.replace("|", ""), pair.indexOf("|")]),
);
const FUSED_ENDINGS = new Set([...FUSED.keys()].map((word) => endingOf(word, word.length)));
const CLITIC = /(?:n't|'(?:s|d|m|re|ve|ll))$/i;

function endingOf(text: string, end: number): number {
  return ((text.charCodeAt(end - 2) | 32) << 16) | (text.charCodeAt(end - 1) | 32);
}

function push(words: Word[], text: string, start: number, end: number): void {
  const spaceAfter = end === text.length || isSpace(text.charCodeAt(end));
  words.push({ span: { start, end }, form: text.slice(start, end), spaceAfter, kind: "word" });
}

function pushFused(words: Word[], text: string, start: number, end: number): void {
  const mayBeFused = end - start <= 8 && FUSED_ENDINGS.has(endingOf(text, end));
  const cut = mayBeFused ? FUSED.get(text.slice(start, end).toLowerCase()) : undefined;
  if (cut !== undefined) push(words, text, start, start + cut);
  push(words, text, start + (cut ?? 0), end);
}

/** `should|n't|'ve`: at most two clitics come off a word. */
function pushWithClitics(words: Word[], text: string, start: number, end: number, room = 2): void {
  const clitic = room > 0 ? CLITIC.exec(text.slice(Math.max(start + 1, end - 3), end)) : null;
  if (clitic === null || /^\d+0's$/.test(text.slice(start, end))) return pushFused(words, text, start, end);
  pushWithClitics(words, text, start, end - clitic[0].length, room - 1);
  push(words, text, end - clitic[0].length, end);
}

/** "can´t", "can`t", "don ' t", and what a wrong encoding makes of the apostrophe. */
const DAMAGED_CONTRACTION = new RegExp(
  String.raw`_{0,2}(ca|wo|sha|ai|do|does|did|is|are|was|were|has|have|had|must|need|may|might|[cw]ould|should)` +
    String.raw`n(?:[^\w\s.-]{1,3} ?|â€™|_)t_{0,2}(?![\w'-])`,
  "iy",
);

/** The end of such a contraction, whose two words it adds; else 0. */
function pushContraction(words: Word[], text: string, start: number): number {
  DAMAGED_CONTRACTION.lastIndex = start;
  const [whole, stem = ""] = DAMAGED_CONTRACTION.exec(text) ?? [];
  if (whole === undefined) return 0;
  const cut = start + whole.indexOf(stem) + stem.length;
  push(words, text, start, cut);
  push(words, text, cut, start + whole.length);
  words.at(-2)!.form = stem;
  words.at(-1)!.form = text[cut] === "N" ? "N'T" : "n't";
  return start + whole.length;
}

function scan(text: string): Word[] {
  const words: Word[] = [];
  for (let start = 0; start < text.length;) {
    let code = text.charCodeAt(start);
    if (isSpace(code)) {
      start += 1;
      continue;
    }
    let end = start;
    while (isLower(code) || isUpper(code)) code = text.charCodeAt(++end);
    // Most tokens are plain letters before a space or a comma, and need no pattern.
    if (end > start && (code === 32 || code === 10 || code === 44)) pushFused(words, text, start, end);
    else if ((end = pushContraction(words, text, start)) === 0)
      pushWithClitics(words, text, start, (end = tokenEnd(text, start)));
    start = end;
  }
  return words;
}

/** Splits text into words as the English Web Treebank does. Only white space falls between them. */
export function tokenize(text: string): Word[] {
  const visible = visibleText(straighten(text));
  const words = withoutMarks(scan(visible.text), visible.text);
  visible.restore(words);
  if (visible.text.length < text.length) absorbInvisible(words, text);
  if (/[\uFB00-\uFB06]/.test(text)) {
    for (const word of words) word.form = readableForm(word.form);
  }
  return words;
}
