import { isLink } from "../../document/assertions.ts";
import type { Resolution } from "../../statements/resolve.ts";
import type { QuotedWord } from "../../document/quotes.ts";
import { escapeHtml, replaceControls } from "../../document/escape.ts";
import type { Gap } from "./evidence.ts";

/** A stretch of the text that one element shows. What lies in no run is markup. */
interface Run {
  start: number;
  end: number;
  attributes: string;
}

/** The user's text, a `<div>` for each line, with exactly its code units, so that the script can find a span in it. */
export function* textLines(text: string, resolution: Resolution, gaps: readonly Gap[]): Iterable<string> {
  const runs = runsOf(resolution, gaps);
  let next = 0;
  let start = 0;
  for (const [i, line] of replaceControls(text).replace(/\n$/, "").split("\n").entries()) {
    const end = start + line.length;
    const slice = (from: number, to: number): string => escapeHtml(line.slice(from - start, to - start));
    let html = "";
    let at = start;
    for (let run = runs[next]; run && run.start < end; run = runs[++next]) {
      const [from, to] = [Math.max(run.start, at), Math.min(run.end, end)];
      if (from < to) {
        html += `${slice(at, from)}<span ${run.attributes}>${slice(from, to)}</span>`;
        at = to;
      }
      if (run.end > end) break;
    }
    yield `<div class="line" data-line="${i + 1}">${html}${slice(at, end)}</div>`;
    start = end + 1;
  }
}

function runsOf(resolution: Resolution, gaps: readonly Gap[]): Run[] {
  const owners = ownersOf(resolution);
  const reasons = new Map(gaps.flatMap(({ words, reason }) => words.map((word) => [word, reason] as const)));
  const runs: Run[] = [];
  for (const [number, { words }] of resolution.index.sentences.entries()) {
    // A word that no statement uses leads to the statement of the word before it.
    let owner = words.map((word) => owners.get(word)).find((found) => found !== undefined);
    for (const word of words) {
      owner = owners.get(word) ?? owner;
      const reason = reasons.get(word);
      const attributes =
        (owner === undefined ? `data-sentence="${number}"` : `data-statement="${owner}"`) +
        (reason === undefined ? "" : ` class="unresolved" title="Unresolved: ${reason}"`);
      const last = runs.at(-1);
      if (last?.attributes === attributes) last.end = word.token.span.end;
      else runs.push({ start: word.token.span.start, end: word.token.span.end, attributes });
    }
  }
  return runs;
}

/** The statement that a click on a word chooses: its own for a predicate, else the first that has it in a role. */
function ownersOf({ resolved }: Resolution): Map<QuotedWord, number> {
  const owners = new Map<QuotedWord, number>();
  for (const [number, { parts }] of resolved.entries()) {
    const words = parts.flatMap((part) => (isLink(part.role) ? [] : part.words));
    for (const word of words) if (!owners.has(word)) owners.set(word, number);
  }
  for (const [number, { predicate }] of resolved.entries())
    for (const word of predicate.words) owners.set(word, number);
  return owners;
}
