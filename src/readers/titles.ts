import { startsLower } from "../text/word-classes.ts";
import { countModals } from "./omissions.ts";

const LONGEST_TITLE = 200;

/** Contracts set whole clauses in the style of a heading, to have them numbered. Those are no titles. */
export function isTitle(text: string): boolean {
  const title = text.trim();
  if (title.length > LONGEST_TITLE || /[;,]$|[;,] (?:and|or)$|[a-z]{3}\. +[A-Z].*[.:]$/.test(title)) return false;
  return !/[.:]$/.test(title) || (countModals(title) === 0 && !startsLower(title) && title.split(" ").length <= 8);
}
