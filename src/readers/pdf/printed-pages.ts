// A filing that was printed from a web page keeps the numbers and footers of its first pages, anywhere on the new ones.
import { countModals } from "../omissions.ts";
import { extentOf, type Row, textOf } from "./rows.ts";

export const PAGE_NUMBER =
  /^[-–—[( ]*(?:page |p\. ?)?(?:(?:[A-Z]{1,3}-)?\d{1,4}|[ivx]{1,6})(?: ?(?:of|\/|\|) ?(?:\d{1,4}|p ?a ?g ?e))?[-–—\] ]*$/i;
const FEWEST_FOOTERS = 3;

/** Alone in its row, between gaps, and well away from where a clause's number would hang. */
function pageNumbersIn(rows: Row[]): Row[] {
  const { left, right } = extentOf(rows);
  return rows.filter((row, at) => {
    const isApart = [rows[at - 1], rows[at + 1]].every((other) => !other || Math.abs(other.y - row.y) > 1.5 * row.size);
    const isInside = row.fragments[0]!.x > left + 0.3 * (right - left);
    return isApart && isInside && row.fragments.length < 6 && PAGE_NUMBER.test(textOf(row.fragments));
  });
}

/** Cuts each page's rows where such a number stands, and leaves it out with the lines that recur beside it. */
export function cutAtPrintedPages(pages: Row[][]): Row[][][] {
  const numbers = new Set(pages.flatMap(pageNumbersIn));
  const rows = pages.flat();
  const beside = rows.flatMap((row, at) => (numbers.has(row) ? [rows[at - 1] ?? row, rows[at + 1] ?? row] : []));
  const counts = new Map<string, number>();
  for (const text of beside.map(({ fragments }) => textOf(fragments))) counts.set(text, (counts.get(text) ?? 0) + 1);
  const recurs = (row: Row): boolean => {
    const text = textOf(row.fragments);
    return counts.get(text)! >= Math.max(FEWEST_FOOTERS, numbers.size / 3) && countModals(text) === 0;
  };
  const breaks = new Set([...numbers, ...beside.filter(recurs)]);
  return pages.map((ofPage) => {
    const parts: Row[][] = [[]];
    for (const row of ofPage) {
      if (breaks.has(row)) parts.push([]);
      else parts.at(-1)!.push(row);
    }
    return parts;
  });
}
