// Requirement tags inside a paragraph.
import { DETERMINERS } from "../../lexicon/function-words.ts";
import { PREPOSITIONS } from "../../lexicon/prepositions.ts";
import type { Word } from "../sentence.ts";
import { fuse, isContent, spell } from "./block.ts";
import { isRequirementId, leadingMarkers } from "./markers.ts";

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
