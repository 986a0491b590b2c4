/** First and last index. */
export type Stretch = [first: number, last: number];

export const isPunctuationForm = (form: string): boolean => /^[.,;:!?"'()[\]\-–—…]+$/.test(form);

/**
 * Drops punctuation at both ends and the "and" that leads to the next item, but keeps brackets and quotes in pairs.
 * `formAt` gives "" for what is no word. Undefined if nothing is left.
 */
export function trimmed([from, to]: Stretch, formAt: (index: number) => string): Stretch | undefined {
  const isIdle = (index: number): boolean => formAt(index) === "" || isPunctuationForm(formAt(index));
  let [first, last] = [from, to];
  while (first <= last && isIdle(first)) first += 1;
  while (last >= first && (isIdle(last) || /^(?:and|or|\/)$/i.test(formAt(last)))) last -= 1;
  if (first > last) return undefined;
  let [open, quotes] = [0, 0];
  for (let index = first; index <= last; index++) {
    const form = formAt(index);
    if (form === '"') quotes += 1;
    else open += form === "(" ? 1 : form === ")" ? -1 : 0;
  }
  if (quotes % 2 === 1 && formAt(last + 1) === '"') last += 1;
  else if (quotes % 2 === 1 && formAt(first - 1) === '"') first -= 1;
  if (open < 0 && formAt(first - 1) === "(") first -= 1;
  for (; open > 0 && formAt(last + 1) === ")"; open--) last += 1;
  return [first, last];
}
