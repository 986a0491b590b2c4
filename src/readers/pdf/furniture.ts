// What a page has besides its text: running headers and footers, page numbers, line numbers, a table of contents.
import { groupBy } from "../../document/group.ts";
import { isUnfinished } from "../../text/layout/line-breaks.ts";
import { leadingMarkers } from "../../text/layout/markers.ts";
import { startsLower } from "../../text/word-classes.ts";
import { countModals } from "../omissions.ts";
import type { Page } from "./pages.ts";
import { PAGE_NUMBER } from "./printed-pages.ts";
import { extentOf, type Row, rowsOf, textOf, widthOf } from "./rows.ts";

const CONTENTS_LINE = /(?:\. ?){6}[ .]*(?:[A-Z\d]{1,2}-)?(?:\d{1,4}|[ivx]{1,6})$/;
const OPENS_PART = /^(?:article|section|clause|schedule|exhibit|annex|appendix|chapter|part) /i;
const MOST_ROWS = 5;
/** As shares of the page's height, from its edge. */
const [ZONE, MARGIN] = [0.17, 0.065];

interface Edge {
  row: Row;
  text: string;
  keys: string[];
  /** From the page's edge, as a share of its height. */
  depth: number;
  /** The row before it, from the edge. */
  outer: Edge | undefined;
  /** A gap parts it, or a row further in, from the body. */
  isApart: boolean;
  /** It is short, has a gap of its own, and reads as no part of a sentence. */
  isLabel: boolean;
}

const mayBeBody = (text: string): boolean =>
  countModals(`${text} `) > 0 || /[a-z][.;:,]$/.test(text) || startsLower(text) || leadingMarkers(text).length > 0;

/** Equal on two pages if the text is, but for a number that rises with the page. */
function keysOf(text: string, page: number): string[] {
  const tight = text.replace(/\s+/g, "");
  if (OPENS_PART.test(text) || leadingMarkers(text).length > 0)
    return [/page/i.test(text) ? tight.replace(/\d+/g, "") : tight];
  const counted = ({ 0: digits, index }: RegExpExecArray): string =>
    `${tight.slice(0, index)}#${Number(digits) - page}#${tight.slice(index + digits.length)}`;
  return [tight, ...[...tight.matchAll(/\d+/g)].slice(-8).map(counted)];
}

function edgesOf({ number, height }: Page, rows: Row[], isTop: boolean): Edge[] {
  const inwards = isTop ? rows : rows.toReversed();
  const { left, right } = extentOf(rows);
  const edges: Edge[] = [];
  for (const [at, row] of inwards.slice(0, MOST_ROWS).entries()) {
    const depth = (isTop ? row.y : height - row.y) / height;
    if (depth > (at === 0 && !isTop ? 0.25 : ZONE)) break;
    const text = textOf(row.fragments);
    const hasGap = Math.abs((inwards[at + 1]?.y ?? Infinity) - row.y) > 1.55 * row.size;
    const isLabel =
      hasGap && widthOf(row.fragments) < 0.8 * (right - left) && !mayBeBody(text) && !isUnfinished({ text });
    edges.push({ row, text, keys: keysOf(text, number), depth, outer: edges.at(-1), isApart: false, isLabel });
    if (hasGap) for (const edge of edges) edge.isApart = true;
  }
  return edges;
}

function furnitureAmong(edges: Edge[], pageCount: number, bodySize: number): Set<Row> {
  const byKey = groupBy(
    edges.flatMap((edge) => edge.keys.map((key) => ({ key, edge }))),
    ({ key }) => key,
  );
  const isLevel = (a: Edge, b: Edge): boolean => Math.abs(a.row.y - b.row.y) < 4;
  const found = new Set<Row>();
  const isReached = ({ outer }: Edge): boolean => outer === undefined || found.has(outer.row);
  for (const edge of edges) {
    const { row, text, keys, depth, isApart } = edge;
    const count = Math.max(...keys.map((key) => byKey.get(key)!.filter((other) => isLevel(other.edge, edge)).length));
    const isOnMost = count * 2 > pageCount;
    const isInMargin = row.size < 0.93 * bodySize || depth < 1.3 * MARGIN;
    const recurs = count > 1 && (mayBeBody(text) ? isApart && isOnMost && isInMargin : isApart || isOnMost);
    const isTagged = row.fragments.every(({ isArtifact }) => isArtifact);
    if (isTagged || (isReached(edge) && (recurs || (isApart && PAGE_NUMBER.test(text))))) found.add(row);
  }
  // A header that names the chapter, or stands on one page only, lies where no page has its body.
  const byHeight = groupBy(edges, ({ row }) => Math.round(row.y / 8));
  for (const edge of edges) {
    if (!edge.isLabel || !isReached(edge) || edge.row.size > 1.05 * bodySize) continue;
    const peers = [-1, 0, 1].flatMap((step) => byHeight.get(Math.round(edge.row.y / 8) + step) ?? []);
    if (!peers.every((peer) => peer.isLabel || found.has(peer.row) || !isLevel(peer, edge))) continue;
    const isUsualPlace =
      peers.filter((peer) => found.has(peer.row) && isLevel(peer, edge)).length > Math.max(2, pageCount / 2);
    if (isUsualPlace || (edge.depth < MARGIN && !OPENS_PART.test(edge.text))) found.add(edge.row);
  }
  return found;
}

/** Bills and pleadings number their lines in the margin. */
function withoutLineNumbers(rows: Row[]): Row[] {
  const numbered = rows.filter(({ fragments }) => /^\d{1,4}$/.test(fragments[0]!.text));
  const numberOf = (row: Row | undefined): number => Number(row?.fragments[0]!.text);
  const counting = numbered.filter((row, at) => numberOf(row) === numberOf(numbered[at - 1]) + 1);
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
