// What a text holds besides its prose, and what an edit can still change.
import type { Span } from "../../document/text.ts";
import { isSheetRow, newPassage, type Passage, type Piece } from "./passage.ts";

const FRONT_MATTER = /^(?:---|\+\+\+)[ \t]*\n([^]*?)\n(?:---|\+\+\+|\.\.\.)[ \t]*\n/;
const LITERAL = /^ {0,3}(```|~~~).*\n[^]*?(?:^ {0,3}\1|$(?![^]))|^[ \t]{0,16}(?:\||[-*+] \[[ xX]\]).*/gm;
const TARGET =
  /!\[([^[\]\n]{1,300})\]|\]\(<?((?:[^\s()>]|\([^\s()]{0,200}\)){1,2000})|^ {0,3}\[[^^\]\n][^\]\n]{0,200}\]:[ \t]*<?([^\s>]+)|<a\s[^<>]{0,500}?href=["']([^"'\n]{1,2000})/gm;

/** A line break is a piece of its own, with the indentation that follows it beyond the first line's. */
export function codePassage(text: string, { start, end }: Span): Passage {
  const pieces: Piece[] = [];
  let margin = 0;
  for (const { 0: word, 1: gap = "", index } of text.slice(start, end).matchAll(/(?<!\s)(\s*)\S+/g)) {
    const from = start + index + gap.length;
    const span = { start: from, end: start + index + word.length };
    if (pieces.length === 0) margin = from - text.lastIndexOf("\n", from) - 1;
    else if (gap.includes("\n")) {
      const indent = gap.slice(gap.lastIndexOf("\n") + 1 + margin).replaceAll("\t", "    ");
      pieces.push({ text: `↵${indent}`, spaceBefore: true, span, isLayout: true });
    }
    pieces.push({ text: word.slice(gap.length), spaceBefore: true, span });
  }
  return newPassage("code", { kind: "paragraph", isInside: true }, pieces);
}

/** For a document that records no blocks: its Markdown's code, table rows and task boxes, as they are written. */
export function literalPassages(text: string): Passage[] {
  const found = [...text.matchAll(LITERAL)].filter(([match]) => /[\p{L}\p{N}]/u.test(match));
  return found.map(({ 0: match, index }) => codePassage(text, { start: index, end: index + match.length }));
}

/** A CSV file's text still holds the columns that were not read as requirements. */
export function addOtherColumns(passages: readonly Passage[], text: string): void {
  const rows = passages.filter(isSheetRow);
  const starts = rows.map(({ pieces }) => text.lastIndexOf("\n", pieces[0]!.span.start) + 1);
  const rests = rows.map(({ cells }, at) => {
    const edges = [...cells.values()].flatMap((pieces) => [pieces[0]!.span.start, pieces.at(-1)!.span.end]);
    const bounds = [starts[at], ...edges, starts[at + 1]];
    const between = bounds.flatMap((bound, number) => (number % 2 === 0 ? text.slice(bound, bounds[number + 1]) : []));
    return between.join("").replaceAll('"', "").replaceAll(/[;\t]/g, ",").replaceAll(/\s+/g, " ").trim();
  });
  if (rests.some((rest) => /[^, ]/.test(rest))) rows.forEach((row, at) => row.unread.push(rests[at]!));
}

/** `firstWord` is the offset where the prose starts. */
export function frontMatterOf(text: string, firstWord: number): Span | undefined {
  const content = FRONT_MATTER.exec(text.slice(0, firstWord))?.[1];
  const start = text.indexOf("\n") + 1;
  return content === undefined ? undefined : { start, end: start + content.length };
}

/** In HTML, the target of a link stands before its first word. */
export function withOpenLink(text: string, offset: number): number {
  const link = /<a\s[^<>]*>(?:\s*<\w[^<>]*>)*\s*$/.exec(text.slice(Math.max(0, offset - 2000), offset));
  return offset - (link?.[0].length ?? 0);
}

export const targetsIn = (source: string): string[] =>
  Array.from(source.matchAll(TARGET), (match) => match.slice(1).join(""));

/** "REQ" of "REQ-7", "Article" of "Article 5": what renumbering leaves alone. */
export const namesInMarker = (marker: string): string[] =>
  (marker.match(/[A-Za-z]{2,}/g) ?? []).filter((name) => !/^(?:[ivxl]+|(.)\1+)$/i.test(name));

/** What one version has in place of the other's. To add or to drop a link or an id is only markup. */
export function replacedUnread(before: readonly Passage[], after: readonly Passage[]): [string[], string[]] {
  const [old, fresh] = [before.flatMap(({ unread }) => unread), after.flatMap(({ unread }) => unread)];
  const without = (all: string[], others: Set<string>): string[] => all.filter((each) => !others.has(each));
  const [gone, come] = [without(old, new Set(fresh)), without(fresh, new Set(old))];
  return gone.length > 0 && come.length > 0 ? [gone, come] : [[], []];
}
