import { ElementaryAssertionsError } from "../document/errors.ts";
import { INVISIBLE } from "./characters.ts";

/** In UTF-16 code units of the canonical text. */
export const MAX_TEXT_LENGTH = 1_000_000;

const VISIBLE = new RegExp(`[^\\s\\u0085${INVISIBLE}]`);
const LONE_SURROGATE = /[\uD800-\uDFFF]/gu;
// Normalising a run of combining marks takes quadratic time, and no script stacks this many.
const STACKED_MARKS = /(?<!\p{M})\p{M}{1000}/u;

/** Without a length, reading stopped at the limit. */
export function tooLong(length?: number): ElementaryAssertionsError {
  const message = `The text has ${length ?? "too many"} characters; the limit is ${MAX_TEXT_LENGTH}. Split it into several documents.`;
  return new ElementaryAssertionsError("EA_INPUT_TOO_LARGE", message);
}

/** No byte-order mark, LF line ends, NFC, and U+FFFD for half a surrogate pair, which no file can hold. */
export function normalizeText(text: string): string {
  const unixText = text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
  if (!/[\u0300-\uFFFF]/.test(unixText)) return unixText;
  if (STACKED_MARKS.test(unixText)) {
    throw new ElementaryAssertionsError("EA_INPUT_TOO_LARGE", "The text stacks 1000 or more accents on one letter.");
  }
  return unixText.replace(LONE_SURROGATE, "\uFFFD").normalize("NFC");
}

/** The text that all spans point into. Refuses text that is empty or too long. */
export function canonicalText(input: string): string {
  // Composing shrinks a text to a quarter at most.
  if (input.length > 4 * MAX_TEXT_LENGTH) throw tooLong(input.length);
  const text = normalizeText(input);
  if (text.length > MAX_TEXT_LENGTH) throw tooLong(text.length);
  if (!VISIBLE.test(text)) throw new ElementaryAssertionsError("EA_INPUT_EMPTY", "The text is empty.");
  return text;
}

/** The line, from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line += 1;
  return line;
}
