// Whether a row matches the search, and what it must show so that the match can be seen.
import type { ItemData, ReportData } from "../report-data.ts";
import { hitsIn } from "./search.ts";
import type { TextPane } from "./text.ts";

const EXCERPT_REACH = 50;

function excerpt(text: string, start: number, end: number): string {
  const [from, to] = [text.lastIndexOf(" ", start - EXCERPT_REACH), text.indexOf(" ", end + EXCERPT_REACH)];
  return `${from > 0 ? "…" : ""}${text.slice(Math.max(0, from), to < 0 ? undefined : to)}${to < 0 ? "" : " …"}`;
}

/**
 * A match that a row does not show: in its own words as the text has them ("shall pay"), or in a heading above it.
 * The rest of its sentence does not count, or "may not" would find each permission that stands beside a prohibition.
 */
export function hiddenMatches(
  pattern: RegExp,
  data: ReportData,
  pane: TextPane,
): (item: ItemData) => [label: string, text: string] | undefined {
  const headings = data.outlines.map((path) => path.search(pattern) >= 0);
  const sentences = new Map<number, ReturnType<typeof read>>();
  function read(number: number) {
    const sentence = pane.sentence(number);
    return { ...sentence, hits: hitsIn(sentence.text, pattern) };
  }
  return ({ sentence, marks }) => {
    for (const [number, first, last, kind] of marks) {
      const found = sentences.get(number) ?? read(number);
      sentences.set(number, found);
      if (kind === "doubt" || found.hits.length === 0) continue;
      const [from, to] = [
        found.offsetOf(first),
        found.offsetOf(last) + (data.sentences[number]?.words[last]?.[0].length ?? 0),
      ];
      const hit = found.hits.find(({ start, end }) => start < to && end > from);
      if (hit) return ["Text", excerpt(found.text, hit.start, hit.end)];
    }
    const outline = data.sentences[sentence]?.outline ?? -1;
    return headings[outline] ? ["Heading", data.outlines[outline] ?? ""] : undefined;
  };
}
