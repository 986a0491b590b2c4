import type { Run } from "../transcript.ts";
import type { Line } from "./lines.ts";

/** Joins lines to running text. What the document spells elsewhere tells whether a hyphen at a line's end belongs to its word. */
export class Hyphens {
  private readonly words = new Set<string>();

  constructor(lines: Line[]) {
    for (const { text } of lines) {
      for (const [word] of text.toLowerCase().matchAll(/[a-z]+(?:-[a-z]+)?/g)) this.words.add(word);
    }
  }

  /** What stands in place of the hyphen. The line's end stays where only the parser's vocabulary can tell. */
  private joint(before: string, after: string): string {
    const start = /[A-Za-z]*$/.exec(before.slice(-40))![0].toLowerCase();
    const end = /^[A-Za-z]*/.exec(after)![0];
    if (/^(?:and|or|to)$/.test(end) && !this.words.has(start + end)) return "- ";
    if (start === "" || end === "" || (/[a-z]$/.test(before) && /^[A-Z]/.test(end))) return "-";
    if (this.words.has(start + end.toLowerCase())) return "";
    return this.words.has(`${start}-${end.toLowerCase()}`) || /^(?:non|self)$/.test(start) ? "-" : "-\n";
  }

  runsOf(lines: Line[]): Run[] {
    return lines.flatMap(({ runs, text }, at) => {
      const next = lines[at + 1]?.text;
      const last = runs.findLast((run) => run.text.trim() !== "");
      if (next === undefined || last === undefined) return runs;
      const tail = last.text.trimEnd();
      const stem = tail.slice(0, -1);
      if (tail.endsWith("\u00AD")) last.text = stem;
      else if (/\S[-\u2010]$/.test(text)) last.text = stem + this.joint(text.slice(0, -1), next);
      else last.text = /\S[/\u2014]$/.test(text) ? tail : `${tail} `;
      return runs;
    });
  }
}
