// Narrower than YAML allows, so that readers of version 1.1 and of 1.2 all see a string.
const PLAIN = /^[A-Za-z_](?:[\w.:/+ -]*[\w./+-])?$/;
const OTHER_TYPE = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+|_[\d_.]*)$/i;

/** What JSON leaves as it is, but YAML forbids or reads as a line break. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** Also white space at the end of a line, which editors trim. */
const UNFIT_FOR_BLOCK = /[^\t\n\P{Cc}]|[\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]|^[ \t\n]|[ \t](?:\n|$)|\n\n$/u;

export function isPlain(text: string): boolean {
  return PLAIN.test(text) && !OTHER_TYPE.test(text) && !text.includes(": ");
}

/** Whether the text can stand line by line under a `|`. */
export function fitsBlock(text: string): boolean {
  return !UNFIT_FOR_BLOCK.test(text);
}

export function inlineString(text: string): string {
  if (isPlain(text)) return text;
  return JSON.stringify(text).replace(UNPRINTABLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
