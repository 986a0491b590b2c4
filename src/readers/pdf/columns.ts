// Cuts a page into what is read in turn: its columns, and the stretches that span them.
import type { Fragment } from "./pages.ts";
import { extentOf, type Row, rowsOf, widthOf } from "./rows.ts";

const HALF_A_GUTTER = 3.5;
const FEWEST_ROWS = 4;

interface Band {
  rows: Row[];
  /** How much speaks for two columns; 0 if too little does. */
  merit: number;
}

const sideOf = (rows: Row[], gutter: number, isLeft: boolean): Fragment[][] =>
  rows.map(({ fragments }) => fragments.filter(({ x }) => x < gutter === isLeft)).filter(({ length }) => length > 0);

/** Most programs draw one column and then the other, but a table row by row. */
function isDrawnInTurn(rows: Row[], gutter: number): boolean {
  const drawn = rows.flatMap(({ fragments }) => fragments).sort((a, b) => a.order - b.order);
  const turns = drawn.filter(({ x }, at) => at > 0 && x < gutter !== drawn[at - 1]!.x < gutter).length;
  return turns <= 1 + rows.length / 10;
}

function meritOf(rows: Row[], gutter: number, left: number, right: number): number {
  const [first, second] = [sideOf(rows, gutter, true), sideOf(rows, gutter, false)];
  if (first.length < 2 || second.length === 0) return 0;
  const fullLeft = first.filter((line) => widthOf(line) > 0.5 * (gutter - left)).length;
  const fullRight = second.filter((line) => widthOf(line) > 0.5 * (right - gutter)).length;
  if (fullLeft > 0 && fullRight > 0 && rows.length > 2 && isDrawnInTurn(rows, gutter)) return 4 * rows.length;
  // The spaces of justified lines may line up by chance, but not for long.
  const isTight = first.every((line, at) => !second[at] || second[at][0]!.x - line.at(-1)!.right < 1.5 * line[0]!.size);
  // The cells of a table, and the two sides of a signature block, leave most of their lines unfilled.
  const isFilled = fullLeft >= 0.4 * first.length && fullRight >= 0.4 * second.length;
  return isFilled && fullLeft >= (isTight ? FEWEST_ROWS : 2) ? fullLeft + fullRight : 0;
}

/** Runs of rows that leave the gutter free, and the runs between them. */
function bandsAt(rows: Row[], gutter: number, left: number, right: number): Band[] {
  const runs: { rows: Row[]; isFree: boolean }[] = [];
  for (const row of rows) {
    const isFree = row.fragments.every(
      (each) => each.right < gutter - HALF_A_GUTTER || each.x > gutter + HALF_A_GUTTER,
    );
    if (runs.at(-1)?.isFree === isFree) runs.at(-1)!.rows.push(row);
    else runs.push({ rows: [row], isFree });
  }
  return runs.map((run) => ({ rows: run.rows, merit: run.isFree ? meritOf(run.rows, gutter, left, right) : 0 }));
}

type Splitter = (rows: Row[]) => Row[][] | undefined;

/** At the best gutter between two shares of the width. */
function split(rows: Row[], from: number, to: number, splitRight: Splitter): Row[][] | undefined {
  const { left, right } = extentOf(rows);
  let best = { merit: 0, gutter: 0, bands: [] as Band[] };
  for (let share = from; share <= to; share += 0.005) {
    const gutter = left + share * (right - left);
    const bands = bandsAt(rows, gutter, left, right);
    const merit = bands.reduce((sum, band) => sum + band.merit, 0);
    if (merit > best.merit) best = { merit, gutter, bands };
  }
  const regions: Row[][] = [];
  let spanning: Row[] = [];
  for (const band of best.bands) {
    const [first, second] = [true, false].map((isLeft) => rowsOf(sideOf(band.rows, best.gutter, isLeft).flat()));
    const rest = band.merit > 0 ? splitRight(second!) : undefined;
    if (rest === undefined) spanning = spanning.concat(band.rows);
    else regions.push(spanning.splice(0), first!, ...rest);
  }
  return regions.length === 0 ? undefined : [...regions, spanning].filter(({ length }) => length > 0);
}

const inTwo: Splitter = (rows) => split(rows, 0.4, 0.62, (right) => [right]);

/** In reading order. Columns are about equally wide, and two or three. */
export function regionsOf(rows: Row[]): Row[][] {
  return rows.length === 0 ? [] : (inTwo(rows) ?? split(rows, 0.3, 0.36, inTwo) ?? [rows]);
}
