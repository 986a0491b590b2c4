import { isLower, isSpace, isUpper, readableForm, straighten } from "./characters.ts";
import { absorbInvisible, visibleText } from "./invisible.ts";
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
    else pushWithClitics(words, text, start, (end = tokenEnd(text, start)));
    start = end;
  }
  return words;
}

/** Splits text into words as the English Web Treebank does. Only white space falls between them. */
export function tokenize(text: string): Word[] {
  const visible = visibleText(straighten(text));
  const words = scan(visible.text);
  visible.restore(words);
  if (visible.text.length < text.length) absorbInvisible(words, text);
  if (/[\uFB00-\uFB06]/.test(text)) {
    for (const word of words) word.form = readableForm(word.form);
  }
  return words;
}
