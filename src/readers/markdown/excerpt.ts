import type { Span } from "../../document/text.ts";
import type { Excerpt } from "../passage.ts";

/** Finds in the source what the Markdown parser cut out of it. Calls must come in reading order. */
export class Locator {
  private readonly source: string;
  private readonly lineStarts = [0];
  private cursor = 0;

  constructor(source: string) {
    this.source = source;
    for (let at = source.indexOf("\n"); at >= 0; at = source.indexOf("\n", at + 1)) this.lineStarts.push(at + 1);
  }

  private lineEnd(line: number): number {
    return (this.lineStarts[line + 1] ?? this.source.length + 1) - 1;
  }

  spanOfLines(first: number, count: number): Span {
    const start = this.lineStarts[first] ?? this.source.length;
    return { start, end: count === 0 ? start : this.lineEnd(first + count - 1) };
  }

  textOfLine(line: number): string {
    return this.source.slice(this.lineStarts[line], this.lineEnd(line));
  }

  isUnindented(line: number): boolean {
    return /[^\s>]/.test(this.source.charAt(this.lineStarts[line]!));
  }

  /** The next occurrence of `text`, from a line on. */
  next(text: string, line: number): Span {
    const start = this.source.indexOf(text, Math.max(this.cursor, this.lineStarts[line]!));
    this.cursor = start + text.length;
    return { start, end: this.cursor };
  }

  /** Each line of `content` ends a line of the source, but for white space and the closing marks of a heading. */
  lines(content: string, firstLine: number): Excerpt {
    return joinParts(
      content.split("\n").map((part) => part.trim()),
      "\n",
      (part, index) => {
        const line = firstLine + index;
        const start = this.lineStarts[line] ?? this.source.length;
        return start + this.source.slice(start, this.lineEnd(line)).lastIndexOf(part);
      },
    );
  }

  /** A cell has lost the backslash before each of its pipes. */
  cell(content: string, line: number): Excerpt {
    return joinParts(content.split("|"), "|", (part, index) => {
      if (index > 0) this.next("|", line);
      return this.next(part, line).start;
    });
  }

  /** What a table row holds beyond the columns of its header. */
  restOfRow(line: number): string {
    const rest = this.source.slice(Math.max(this.cursor, this.lineStarts[line]!), this.lineEnd(line));
    return /[A-Za-z]/.test(rest) ? rest.replace(/^[\s|]+|\|\s?$/g, "") : "";
  }
}

function joinParts(parts: string[], separator: string, find: (part: string, index: number) => number): Excerpt {
  const text = parts.join(separator);
  const origins = new Int32Array(text.length + 1);
  let at = 0;
  for (const [index, part] of parts.entries()) {
    const start = find(part, index);
    if (index > 0 && separator === "|") origins[at - 1] = start - 1;
    for (let offset = 0; offset <= part.length; offset++) origins[at++] = start + offset;
  }
  return { text, origins };
}
