// Joins the regions of all pages to one text, and sets the footnotes apart.
import { awaitsItem, endsClause, endsSentence, isUnfinished } from "../../text/layout/line-breaks.ts";
import { startsLower } from "../../text/word-classes.ts";
import { countModals } from "../omissions.ts";
import type { Line } from "./lines.ts";
import { isSameSize, isShort, opensParagraph, paragraphsOf } from "./paragraphs.ts";

const NOTE_NUMBER = /^(?:\d{1,3}|[*†‡]{1,3})(?=[.)]?\s*[^\d\s.,)])/;
/** How many paragraphs may stand between the halves of a sentence, on each side of the break. */
const MOST_STRAYS = 4;

export interface Note {
  mark?: string | undefined;
  lines: Line[];
}

export class Flow {
  readonly body: Line[][] = [];
  readonly notes: Note[] = [];
  private readonly bodySize: number;
  private readonly spacing: number;
  /** The marks in the text whose notes have not come yet. */
  private readonly awaited = new Set<string>();

  constructor(bodySize: number, spacing: number) {
    [this.bodySize, this.spacing] = [bodySize, spacing];
  }

  add(lines: Line[]): void {
    const paragraphs = paragraphsOf(lines.slice(0, this.takeNotes(lines)), this.spacing);
    for (const paragraph of paragraphs.slice(this.joinAcrossBreak(paragraphs))) this.body.push(paragraph);
  }

  private markOf(line: Line): string | undefined {
    const isSmall = line.size < 0.95 * this.bodySize;
    const mark = line.leadingMark ?? NOTE_NUMBER.exec(line.text)?.[0];
    if (line.leadingMark !== undefined) return isSmall || this.awaited.has(mark!) ? mark : undefined;
    const isLikeNote = isSmall || /^\d+ ?[A-Z][a-z]* [a-z]/.test(line.text);
    return mark !== undefined && this.awaited.has(mark) && isLikeNote ? mark : undefined;
  }

  /** Gives where the notes start. */
  private takeNotes(lines: Line[]): number {
    let start = lines.findIndex((line, at) => {
      const isFirst = this.markOf(line) !== undefined && lines.slice(at).every(({ size }) => size < 1.08 * line.size);
      for (const mark of line.noteMarks) this.awaited.add(mark);
      return isFirst && (at > 0 || line.size < 0.95 * this.bodySize);
    });
    if (start < 0) start = lines.length;
    // The rest of the last page's note comes first.
    const open = this.notes.at(-1)?.lines;
    const isRest = (line: Line | undefined): boolean =>
      line !== undefined && line.size < 0.95 * this.bodySize && isSameSize(line, open!.at(-1)!);
    if (open && !endsSentence(open.at(-1)!) && lines.some((line) => !isRest(line)))
      while (isRest(lines[start - 1])) start -= 1;
    for (const line of lines.slice(start)) {
      const mark = this.markOf(line);
      if (mark === undefined) this.notes.at(-1)!.lines.push(line);
      else {
        this.awaited.delete(mark);
        if (line.leadingMark === undefined) line.runs[0]!.text = line.runs[0]!.text.replace(/^[\d*†‡]+[.)]?/, "");
        this.notes.push({ mark, lines: [line] });
      }
    }
    return start;
  }

  /** A header, caption or note that was not known as one. It must not become a part of the sentence that it interrupts. */
  private isStray(paragraph: Line[], rest: Line): boolean {
    const isLabel = paragraph.length <= 2 && !endsClause(paragraph.at(-1)!) && !isUnfinished(paragraph.at(-1)!);
    const isApart = isLabel && countModals(paragraph[0]!.text) === 0 && paragraph[0]!.marker === undefined;
    return (
      paragraph[0]!.size < 0.95 * rest.size ||
      (isApart && isShort(paragraph.at(-1)!, rest, paragraph[0]!.width)) ||
      /^\d{1,3} ?[A-Z]/.test(paragraph[0]!.text)
    );
  }

  /** The index of the last paragraph that is no stray. */
  private beforeStrays(isStray: (paragraph: Line[]) => boolean): number {
    const { body } = this;
    return body.findLastIndex((paragraph, at) => at < body.length - MOST_STRAYS || !isStray(paragraph));
  }

  /** A sentence that goes on in lower case, or a list that goes on with its next item, shows what has come between. */
  private bridgeStrays(next: Line[][]): number | undefined {
    const { body } = this;
    const restAt = next
      .slice(0, MOST_STRAYS)
      .findIndex(([line]) => line!.marker !== undefined || startsLower(line!.text));
    const rest = next[restAt]?.[0];
    const isInTable = next[0]![0]!.column !== undefined;
    if (!rest || !next.slice(0, restAt).every((each) => isInTable || this.isStray(each, rest))) return undefined;
    const openAt = this.beforeStrays((paragraph) => this.isStray(paragraph, rest));
    const above = body[openAt]?.at(-1);
    const isItem = rest.marker !== undefined;
    if (!above || !isSameSize(above, rest) || (isItem ? isInTable || !awaitsItem(above) : endsClause(above)))
      return undefined;
    for (const lines of [...body.splice(openAt + 1), ...next.slice(0, restAt)]) {
      if (isInTable) body.push(lines);
      else this.notes.push({ lines });
    }
    if (isItem && opensParagraph(rest, body[openAt]!, above.width)) return restAt;
    body[openAt]!.push(...next[restAt]!);
    return restAt + 1;
  }

  /** Gives how many of a region's first paragraphs it has used. */
  private joinAcrossBreak(next: Line[][]): number {
    const { body } = this;
    if (body.length === 0 || next[0] === undefined) return 0;
    const used = this.bridgeStrays(next);
    if (used !== undefined) return used;
    const line = next[0][0]!;
    const openAt = this.beforeStrays(([first]) => first!.size < 0.92 * line.size);
    const hasSmallPrint = openAt >= 0 && !endsClause(body[openAt]!.at(-1)!) && isSameSize(body[openAt]!.at(-1)!, line);
    const last = body.at(hasSmallPrint ? openAt : -1)!;
    const above = last.at(-1)!;
    // With no gap to go by, a paragraph goes on after a full stop only at its own indentation.
    const isNew =
      endsSentence(above) && (last.length === 1 || Math.abs(above.x - line.x) > 2 || line.marker !== undefined);
    if (isNew || line.column !== undefined || opensParagraph(line, last, above.width)) return 0;
    if (hasSmallPrint) for (const lines of body.splice(openAt + 1)) this.notes.push({ lines });
    last.push(...next[0]);
    return 1;
  }
}
