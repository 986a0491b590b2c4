import type { Kind, MarkData, WordData } from "../report-data.ts";
import { byId, create, reveal } from "./dom.ts";

export const textPane = byId("text", HTMLElement);

let offset = 0;
const lines = Array.from(textPane.querySelectorAll(".line"), (element) => {
  const start = offset;
  offset += element.textContent.length + 1;
  return { element, start, end: offset - 1 };
});

let marks: HTMLElement[] = [];
let litLines: typeof lines = [];

/** The kind of each marked word, by its index in the sentence. */
export function kindsOf(data: readonly MarkData[]): Map<number, Kind> {
  const kinds = new Map<number, Kind>();
  for (const [first, last, kind] of data) for (let i = first; i <= last; i++) kinds.set(i, kind);
  return kinds;
}

export function clearHighlight(): void {
  for (const mark of marks) {
    const parent = mark.parentNode;
    mark.replaceWith(...mark.childNodes);
    parent?.normalize();
  }
  for (const { element } of litLines) element.classList.remove("lit");
  marks = [];
  litLines = [];
}

/** Lights the lines of a sentence, and colours the words of the chosen statement. */
export function highlight(words: readonly WordData[], kinds: ReadonlyMap<number, Kind>): void {
  const [start, end] = [words[0]?.[1] ?? 0, words.at(-1)?.[2] ?? 0];
  litLines = lines.filter((line) => line.start < end && line.end > start);
  for (const { element } of litLines) element.classList.add("lit");
  for (const stretch of stretchesOf(words, kinds)) {
    for (const line of litLines) {
      if (line.start >= stretch.end || line.end <= stretch.start) continue;
      wrap(line.element, stretch.start - line.start, stretch.end - line.start, stretch.kind);
    }
  }
}

export function revealHighlight(): void {
  const target = marks.find((mark) => mark.className === "predicate") ?? litLines[0]?.element;
  if (target) reveal(target, textPane);
}

interface Stretch {
  start: number;
  end: number;
  kind: Kind;
}

/** Neighbours of one kind make one stretch, with the space between them. */
function stretchesOf(words: readonly WordData[], kinds: ReadonlyMap<number, Kind>): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [i, [, start, end]] of words.entries()) {
    const [kind, last] = [kinds.get(i), stretches.at(-1)];
    if (kind === undefined) continue;
    if (last && kinds.get(i - 1) === kind) last.end = end;
    else stretches.push({ start, end, kind });
  }
  return stretches;
}

function wrap(line: Element, start: number, end: number, kind: Kind): void {
  const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  const ranges: Range[] = [];
  for (let at = 0, node = walker.nextNode(); node instanceof Text && at < end; node = walker.nextNode()) {
    if (at + node.length > start) {
      const range = new Range();
      range.setStart(node, Math.max(0, start - at));
      range.setEnd(node, Math.min(node.length, end - at));
      ranges.push(range);
    }
    at += node.length;
  }
  for (const range of ranges) {
    const mark = create("mark", kind);
    range.surroundContents(mark);
    marks.push(mark);
  }
}
