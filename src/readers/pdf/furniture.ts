// What a page has besides its text: running headers and footers, page numbers, line numbers, a table of contents.
import { leadingMarkers } from "../../text/layout/markers.ts";
import { startsLower } from "../../text/word-classes.ts";
import { countModals } from "../omissions.ts";
import type { Page } from "./pages.ts";
import { type Row, rowsOf, textOf } from "./rows.ts";

const PAGE_NUMBER =
  /^[-–—[( ]*(?:page |p\. ?)?(?:(?:[A-Z]{1,3}-)?\d{1,4}|[ivx]{1,6})(?: ?(?:of|\/|\|) ?(?:\d{1,4}|p ?a ?g ?e))?[-–—\] ]*$/i;
const CONTENTS_LINE = /(?:\. ?){6}\s*(?:\d{1,4}|[ivx]{1,6})$/;
const OPENS_PART = /^(?:article|section|clause|schedule|exhibit|annex|appendix|chapter|part) /i;
const MOST_ROWS = 5;
/** As shares of the page's height, from its edge. */
const [ZONE, MARGIN] = [0.17, 0.065];

interface Edge {
  row: Row;
  text: string;
  page: number;
  /** From the page's edge, as a share of its height. */
  depth: number;
  /** The row before it, from the edge. */
  outer: Edge | undefined;
  /** A gap parts it, or a row further in, from the body. */
  isApart: boolean;
}

function edgesOf({ number, height }: Page, rows: Row[], isTop: boolean): Edge[] {
  const inwards = isTop ? rows : rows.toReversed();
  const edges: Edge[] = [];
  for (const [at, row] of inwards.slice(0, MOST_ROWS).entries()) {
    const depth = (isTop ? row.y : height - row.y) / height;
    if (depth > (at === 0 && !isTop ? 0.25 : ZONE)) break;
    edges.push({ row, text: textOf(row.fragments), page: number, depth, outer: edges.at(-1), isApart: false });
    if (Math.abs((inwards[at + 1]?.y ?? Infinity) - row.y) > 1.55 * row.size)
      for (const edge of edges) edge.isApart = true;
  }
  return edges;
}

/** Equal on two pages if the text is, but for a number that rises with the page. */
function keysOf({ text, page }: Edge): string[] {
  const tight = text.replace(/\s+/g, "");
  if (OPENS_PART.test(text) || leadingMarkers(text).length > 0)
    return /page/i.test(text) ? [tight.replace(/\d+/g, "")] : [tight];
  const numbers = [...tight.matchAll(/\d+/g)].slice(-8);
  return [
    tight,
    ...numbers.map(
      ({ 0: digits, index }) =>
        `${tight.slice(0, index)}#${Number(digits) - page}#${tight.slice(index + digits.length)}`,
    ),
  ];
}

function furnitureAmong(edges: Edge[], pageCount: number, bodySize: number): Set<Row> {
  const byKey = new Map<string, Edge[]>();
  for (const edge of edges) for (const key of keysOf(edge)) (byKey.get(key) ?? byKey.set(key, []).get(key)!).push(edge);
  const recurrences = (edge: Edge): number =>
    Math.max(
      ...keysOf(edge).map((key) => byKey.get(key)!.filter(({ row }) => Math.abs(row.y - edge.row.y) < 4).length),
    );
  const found = new Set<Row>();
  const isReached = ({ outer }: Edge): boolean => outer === undefined || found.has(outer.row);
  for (const edge of edges) {
    const { row, text, depth, isApart } = edge;
    const isSmall = row.size < 0.93 * bodySize;
    const count = recurrences(edge);
    const mayBeBody =
      countModals(`${text} `) > 0 || /[a-z][.;:,]$/.test(text) || startsLower(text) || leadingMarkers(text).length > 0;
    const recurs =
      count > 1 &&
      (mayBeBody
        ? isApart && count * 2 > pageCount && (isSmall || depth < 1.3 * MARGIN)
        : isApart || count * 2 > pageCount);
    const isStray =
      isApart &&
      depth < MARGIN &&
      !mayBeBody &&
      row.size < 1.05 * bodySize &&
      !/^\d{1,2} ?[A-Z][a-z]* [a-z]/.test(text) &&
      !OPENS_PART.test(text);
    const isTagged = row.fragments.every(({ isArtifact }) => isArtifact);
    if (isTagged || (isReached(edge) && (recurs || isStray || (isApart && PAGE_NUMBER.test(text))))) found.add(row);
  }
  // A header that names the chapter changes its words, but not its place.
  const heights = edges.filter(({ row }) => found.has(row)).map(({ row }) => row.y);
  for (const edge of edges) {
    const peers = heights.filter((y) => Math.abs(y - edge.row.y) < 1).length;
    if (
      edge.isApart &&
      isReached(edge) &&
      peers > Math.max(2, 0.6 * pageCount) &&
      edge.row.size < 1.05 * bodySize &&
      countModals(edge.text) === 0
    )
      found.add(edge.row);
  }
  return found;
}

/** Bills and pleadings number their lines in the margin. */
function withoutLineNumbers(rows: Row[]): Row[] {
  const numbered = rows.filter(({ fragments }) => /^\d{1,4}$/.test(fragments[0]!.text));
  const counting = numbered.filter(
    (row, at) => Number(row.fragments[0]!.text) === Number(numbered[at - 1]?.fragments[0]!.text) + 1,
  );
  const runOn = counting.filter(({ fragments }) => startsLower(fragments[1]?.text ?? ""));
  if (counting.length < Math.max(8, 0.7 * rows.length) || runOn.length < 3) return rows;
  for (const row of numbered) row.fragments.shift();
  return rows.filter(({ fragments }) => fragments.length > 0);
}

/** The rows of each page that belong to its text. */
export function bodyRows(pages: Page[], bodySize: number): Row[][] {
  const rows = pages.map(({ fragments }) => rowsOf(fragments));
  const edges = pages.flatMap((page, at) => [...edgesOf(page, rows[at]!, true), ...edgesOf(page, rows[at]!, false)]);
  const furniture = furnitureAmong(edges, pages.length, bodySize);
  const isText = (row: Row): boolean => !furniture.has(row) && !CONTENTS_LINE.test(textOf(row.fragments).slice(-40));
  return rows.map((ofPage) => withoutLineNumbers(ofPage.filter(isText)));
}
