// Headings that have no mark of their own.
import { FINITE_VERBS } from "../../lexicon/function-words.ts";
import { VERB_NEGATORS } from "../../lexicon/negatives.ts";
import type { Word } from "../sentence.ts";
import { needsMore, startsLower, startsUpper } from "../word-classes.ts";
import { type Block, firstForm, isContent } from "./block.ts";

const styleOf = (block: Block | undefined): string | undefined => block?.numberings[0]?.style;
const isNumbered = (block: Block): boolean => /^(?:1\.|clause|named|upper)/.test(styleOf(block) ?? "");

function isTitleCase(words: Word[]): boolean {
  return words.every(({ form }) => !startsLower(form) || needsMore(form) || form.length <= 3 || form === "this");
}

/** Short, capitalised, and without a finite verb. */
function titleWords(words: Word[]): Word[] | null {
  if (words.length > 16 || !startsUpper(firstForm(words).replace(/^\d[\d.]*$/, "N"))) return null;
  const content = words.filter(isContent);
  return content.some(({ form }) => FINITE_VERBS.has(form.toLowerCase())) ? null : content;
}

/** Whether a block of one sentence is a heading. */
export function isHeading(block: Block, before: Block | undefined, after: Block | undefined): boolean {
  const words = titleWords(block.words);
  if (words === null || after === undefined) return false;
  const ending = words.at(-1)!.form;
  if (/^[,;:!?]/.test(ending)) return false;
  if (styleOf(block) === undefined) return !ending.endsWith(".") && (isTitleCase(words) || words.length <= 6);
  if (!isNumbered(block) || styleOf(after) === styleOf(block)) return false;
  if (isTitleCase(words)) return styleOf(before) !== styleOf(block) || before!.words.at(-1)!.form === ".";
  return ending !== "." && words.length <= 8 && styleOf(before) !== styleOf(block);
}

const isBold = (words: Word[]): boolean => words.every(({ form, layout }) => layout?.bold || !/\w/.test(form));

/** Where headings have marks of their own, a block still is one in bold type, or as the title above "4.1". */
export function isMarkedAsHeading(block: Block, after: Block | undefined): boolean {
  const words = titleWords(block.words);
  if (words === null || after === undefined || /^[,;:!?]/.test(words.at(-1)!.form)) return false;
  if (styleOf(block)?.startsWith("bullet")) return false;
  if (isBold(words)) return isTitleCase(words) || (words.at(-1)!.form !== "." && !isOrder(words));
  const isAboveClauses = styleOf(after)?.startsWith("clause") === true && styleOf(after) !== styleOf(block);
  return isTitleCase(words) && (styleOf(block) === "named" || (isNumbered(block) && isAboveClauses));
}

const isOrder = (words: Word[]): boolean => VERB_NEGATORS.has(words[0]!.form.toLowerCase());

/** "2. Grant of Copyright License. Subject to…": whether the first of a clause's sentences is its title. */
export function isRunInHeading(block: Block, sentence: Word[]): boolean {
  const words = titleWords(sentence);
  if (words === null || words.at(-1)!.form !== "." || isOrder(words)) return false;
  const hasNumber = /^(?:\d|clause|named|upper|lower)/.test(styleOf(block) ?? "");
  const isSetOff = words.every(({ form, layout }) => layout?.bold || layout?.italic || !/\w/.test(form));
  return hasNumber ? isTitleCase(words) || (isSetOff && words.length <= 9) : isBold(words) && isTitleCase(words);
}
