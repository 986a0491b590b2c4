import { INVISIBLE, UNSEEN } from "./characters.ts";
import type { Word } from "./sentence.ts";

const HAS_UNSEEN = new RegExp(`[${INVISIBLE}]`);

export interface VisibleText {
  text: string;
  /** Moves the spans of all its words, given in order, back to the full text. */
  restore: (words: Iterable<Word>) => void;
}

/** The text without its invisible characters. Each is later given to the word that it touches. */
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

  function restore(words: Iterable<Word>): void {
    let taken = 0;
    for (const { span } of words) {
      span.start = origins[span.start]!;
      span.end = origins[span.end - 1]! + 1;
      while (span.start > taken && HAS_UNSEEN.test(full.charAt(span.start - 1))) span.start -= 1;
      while (HAS_UNSEEN.test(full.charAt(span.end))) span.end += 1;
      taken = span.end;
    }
  }
  return { text: full.replace(UNSEEN, ""), restore };
}
