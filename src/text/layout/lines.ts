import { isSpace } from "../characters.ts";
import { leadingMarkers, type LineMarker } from "./markers.ts";

/** A line that is not blank. */
export interface Line {
  /** Without the white space around it. */
  text: string;
  start: number;
  indent: number;
  /** What parts it from the line before. */
  gap: "none" | "blank" | "page";
  markers: LineMarker[];
}

export function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  const lineEnd = /[\n\f\v\u0085\u2028\u2029]|$/g;
  let gap: Line["gap"] = "blank";
  for (let from = 0; from < text.length;) {
    lineEnd.lastIndex = from;
    const stop = lineEnd.exec(text)!.index;
    let start = from;
    let end = stop;
    let indent = 0;
    for (; start < end && isSpace(text.charCodeAt(start)); start++) indent += text[start] === "\t" ? 4 : 1;
    while (end > start && isSpace(text.charCodeAt(end - 1))) end -= 1;
    if (start < end) {
      const content = text.slice(start, end);
      lines.push({ text: content, start, indent, gap, markers: leadingMarkers(content) });
      gap = "none";
    }
    if (text[stop] === "\f") gap = "page";
    else if (gap === "none" && (start === end || text[stop] === "\u2029")) gap = "blank";
    from = stop + 1;
  }
  return lines;
}

export const endOfLine = (line: Line): number => line.start + line.text.length;
