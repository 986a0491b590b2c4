import { escapeHtml } from "../../document/escape.ts";
import type { Comparison } from "../../query/comparison.ts";
import type { Mark } from "../../query/marks.ts";
import { type Entry, sectionsOf, summaryOf } from "../comparison/outline.ts";
import { span } from "./markup.ts";

const TAGS: Record<Mark["kind"], string> = { same: "span", removed: "del", added: "ins" };

/** A terminal's "old 12 (3.1)" becomes "old 3.1", and its "12" becomes "line 12". */
const citation = (place: string): string =>
  place.replace(
    /^(old )?(\d+)(?: \((.*)\))?$/,
    (_, old = "", line, cited?: string) => `${old}${cited ?? `line ${line}`}`,
  );

function entryHtml({ kind, place, note, marks }: Entry): string {
  const words = marks.map(({ kind: side, text, spaceBefore }) => {
    return `${spaceBefore ? " " : ""}<${TAGS[side]}>${escapeHtml(text)}</${TAGS[side]}>`;
  });
  return `<li class="row ${kind}"><div class="place">${escapeHtml(citation(place))}</div><div class="body">
<div class="reading">${span("pill", kind)} ${span("who", note)}</div><p class="quote">${words.join("")}</p></div></li>\n`;
}

/** What changed between two versions, by party, as one element. */
export function* changesBody(comparison: Comparison, before: string, after: string): Iterable<string> {
  yield `<main id="changes"><h1>Changes</h1>
<p>From <del>${escapeHtml(before)}</del> to <ins>${escapeHtml(after)}</ins>. ${escapeHtml(summaryOf(comparison))}</p>\n`;
  for (const { title, entries } of sectionsOf(comparison))
    yield `<h2 class="group">${escapeHtml(title)}</h2><ul>${entries.map(entryHtml).join("")}</ul>\n`;
  yield "</main>\n";
}
