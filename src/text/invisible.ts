import { INVISIBLE, UNSEEN } from "./characters.ts";
import type { Word } from "./sentence.ts";

const HAS_UNSEEN = new RegExp(`[${INVISIBLE}]`);

export interface VisibleText {
  text: string;
  /** Moves the spans of its words back to the full text. */
  restore: (words: Word[]) => void;
}

/** The text without its invisible characters. */
export function visibleText(full: string): VisibleText {
  if (!HAS_UNSEEN.test(full)) return { text: full, restore: () => {} };
  const origins = new Int32Array(full.length);
  let length = 0;
  let from = 0;
  for (const match of full.matchAll(UNSEEN)) {
    while (from < match.index) origins[length++] = from++;
    from += match[0].length;
  }
  while (from < full.length) origins[length++] = from++;

  function restore(words: Word[]): void {
    for (const { span } of words) {
      span.start = origins[span.start]!;
      span.end = origins[span.end - 1]! + 1;
    }
  }
  return { text: full.replace(UNSEEN, ""), restore };
}

/** Gives each invisible character to the word that it touches. `words` are all the words of `text`, in order. */
export function absorbInvisible(words: Word[], text: string): void {
  let taken = 0;
  for (const { span } of words) {
    while (span.start > taken && HAS_UNSEEN.test(text.charAt(span.start - 1))) span.start -= 1;
    while (HAS_UNSEEN.test(text.charAt(span.end))) span.end += 1;
    taken = span.end;
  }
}
