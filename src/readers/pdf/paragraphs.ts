// Which lines make a paragraph, by their positions first and by their words where those leave it open.
import { endsClause, endsInReferrer, endsSentence, isUnfinished } from "../../text/layout/line-breaks.ts";
import { startsLower } from "../../text/word-classes.ts";
import type { Line } from "./lines.ts";
import { commonest } from "./rows.ts";

/** In lines of their size. Beyond it, nothing is one paragraph. */
const WIDEST_SPACING = 2.7;

export const isSameSize = (a: Line, b: Line): boolean => Math.abs(a.size - b.size) < 0.08 * a.size;
export const runsOn = (above: Line, line: Line): boolean =>
  !endsClause(above) && startsLower(line.text) && line.marker === undefined;

/** Whether the first word of `line` would have fitted at the end of `above`. */
export function isShort(above: Line, line: Line, margin: number): boolean {
  const letters = /^\S*(?: \d\S*)?/.exec(line.text)![0].length;
  return margin - above.right > (1.25 * (letters + 1) * (line.right - line.x)) / line.text.length + 0.5 * line.size;
}

/** The distance of two lines in a paragraph, in lines of their size. */
export function spacingOf(regions: Line[][]): number {
  const steps = regions.flatMap((lines) =>
    lines.flatMap((line, at) =>
      at > 0 && runsOn(lines[at - 1]!, line) ? (line.y - lines[at - 1]!.y) / line.size : [],
    ),
  );
  return (
    commonest(
      steps.filter((step) => step > 0.8 && step < WIDEST_SPACING),
      (step) => Math.round(20 * step) / 20,
    ) ?? 1.25
  );
}

function opensItem(line: Line, paragraph: Line[]): boolean {
  const [first, above] = [paragraph[0]!, paragraph.at(-1)!];
  if (line.hasTab || /^bullet [^-\u2013\u2014]/.test(line.marker!)) return true;
  if (endsInReferrer(above)) return false;
  const isUnderFull = !isShort(above, line, above.column === undefined ? above.width : above.right);
  if (!isUnderFull) return endsClause(above) || !isUnfinished(above) || isShort(above, line, 0.7 * above.width);
  const isSibling = first.marker === line.marker && Math.abs(first.x - line.x) < line.size;
  const isShifted = above !== first && Math.abs(above.x - line.x) > 0.5 * line.size;
  return isShifted || (endsClause(above) && (isSibling || line.marker!.startsWith("clause")));
}

/** For a line that follows a paragraph with no gap. `margin` is as far as the lines around them reach. */
export function opensParagraph(line: Line, paragraph: Line[], margin: number): boolean {
  const above = paragraph.at(-1)!;
  if (line.leadingMark !== undefined && endsSentence(above)) return true;
  if (line.marker !== undefined && opensItem(line, paragraph)) return true;
  if (runsOn(above, line)) return false;
  if (!isSameSize(above, line)) return true;
  if (isUnfinished(above) && !endsClause(above)) return false;
  if (above.isBold !== line.isBold && isShort(above, line, above.width)) return true;
  const isIndented = paragraph.length > 1 && Math.abs(line.x - above.x) > line.size;
  return isShort(above, line, margin) || (endsSentence(above) && isIndented);
}

/** Lines that stand under one another with no gap: a run of paragraphs, or a table's cell. */
function stacksOf(lines: Line[], spacing: number): Line[][] {
  const stacks: Line[][] = [];
  let open: Line[][] = [];
  for (const line of lines) {
    open = open.filter((stack) => line.y - stack.at(-1)!.y < WIDEST_SPACING * line.size).slice(-50);
    const overlaps = (above: Line): boolean =>
      line.y - above.y > 0.5 * line.size &&
      ((above.x < line.right && line.x < above.right) || (above.column ?? line.column) === undefined);
    const over = open.filter((stack) => overlaps(stack.at(-1)!));
    const stack = over.sort((a, b) => b.at(-1)!.y - a.at(-1)!.y)[0];
    const above = stack?.at(-1);
    const step = above ? (line.y - above.y) / Math.max(line.size, above.size) : Infinity;
    const isLoose =
      above && runsOn(above, line) && isSameSize(above, line) && (step < 1.7 || !isShort(above, line, above.width));
    const opensRow =
      line.column !== undefined &&
      above?.column === undefined &&
      (above?.right ?? 0) > line.right + 4 * line.size &&
      !isLoose;
    open = open.filter((each) => !over.includes(each));
    if (stack && (step < 1.17 * spacing || isLoose) && !opensRow) stack.push(line);
    else stacks.push([line]);
    open.push(stack?.at(-1) === line ? stack : stacks.at(-1)!);
  }
  return stacks;
}

/** In the order of their first lines. */
export function paragraphsOf(lines: Line[], spacing: number): Line[][] {
  const paragraphs: Line[][] = [];
  for (const stack of stacksOf(lines, spacing)) {
    const margin = stack.reduce((most, { right }) => Math.max(most, right), 0);
    for (const [at, line] of stack.entries()) {
      if (at === 0 || opensParagraph(line, paragraphs.at(-1)!, margin)) paragraphs.push([line]);
      else paragraphs.at(-1)!.push(line);
    }
  }
  const ranks = new Map(lines.map((line, at) => [line, at]));
  return paragraphs.sort((a, b) => ranks.get(a[0]!)! - ranks.get(b[0]!)!);
}
