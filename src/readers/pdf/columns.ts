// Cuts a page into what is read in turn: its columns, and the stretches that span them.
import type { Fragment } from "./pages.ts";
import { extentOf, type Row, rowsOf, widthOf } from "./rows.ts";

const HALF_A_GUTTER = 3.5;
const FEWEST_ROWS = 4;

interface Band {
  rows: Row[];
  /** How many rows speak for two columns; 0 if too few do. */
  merit: number;
}

const sideOf = (rows: Row[], gutter: number, isLeft: boolean): Fragment[][] =>
  rows.map(({ fragments }) => fragments.filter(({ x }) => x < gutter === isLeft)).filter(({ length }) => length > 0);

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
  return runs.map((run) => {
    if (!run.isFree || run.rows.length < 2) return { rows: run.rows, merit: 0 };
    const [first, second] = [sideOf(run.rows, gutter, true), sideOf(run.rows, gutter, false)];
    const fullLeft = first.filter((line) => widthOf(line) > 0.55 * (gutter - left)).length;
    const fullRight = second.filter((line) => widthOf(line) > 0.55 * (right - gutter)).length;
    const isTight = first.every(
      (line, at) => !second[at] || second[at][0]!.x - line.at(-1)!.right < 1.5 * line[0]!.size,
    );
    // The cells of a table, and the two sides of a signature block, leave most of their lines unfilled.
    const isProse =
      fullLeft >= (isTight ? FEWEST_ROWS : 2) &&
      fullLeft >= 0.4 * first.length &&
      fullRight >= Math.max(1, 0.4 * second.length);
    return { rows: run.rows, merit: isProse ? fullLeft + fullRight : 0 };
  });
}

function split(
  rows: Row[],
  from: number,
  to: number,
  splitRight: (rows: Row[]) => Row[][] | undefined,
): Row[][] | undefined {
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

const inTwo = (rows: Row[]): Row[][] | undefined => split(rows, 0.42, 0.6, (right) => [right]);

/** In reading order. Columns are about equally wide, and two or three. */
export function regionsOf(rows: Row[]): Row[][] {
  return rows.length === 0 ? [] : (inTwo(rows) ?? split(rows, 0.3, 0.37, inTwo) ?? [rows]);
}
