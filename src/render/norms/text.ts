import { groupBy } from "../../document/group.ts";
import type { Force, Norm, NotUnderstood } from "../../norms/norm.ts";
import type { Register } from "../../norms/register.ts";
import { flagNote, UNSTATED } from "../wording.ts";
import { type Grouping, groupsOf } from "./filter.ts";
import { type Colour, GAP, gridRow, type Paragraph, widthOf } from "./grid.ts";
import {
  alternativesText,
  byId,
  citation,
  limitTexts,
  type NormsById,
  NOT_UNDERSTOOD,
  partyText,
  READ_THESE,
  summary,
} from "./wording.ts";

export interface TextOptions extends Grouping {
  width?: number | undefined;
  colour?: boolean | undefined;
}

const FORCE_COLOURS: Record<Force, Colour> = {
  must: "blue",
  "must not": "red",
  should: "cyan",
  "should not": "magenta",
  may: "green",
  "need not": "green",
};

/** Below it there is no room for four columns, and the parts of a norm stand under each other. */
const NARROW = 64;
const LEAST_WIDTH = 20;

const widest = (texts: string[], most: number): number =>
  Math.min(
    Math.floor(most),
    texts.reduce((width, text) => Math.max(width, widthOf(text)), 0),
  );

const placeOf = (entry: Norm | NotUnderstood): string => citation(entry) || `line ${entry.line}`;

function cellsOf(norm: Norm, norms: NormsById): Paragraph[][] {
  const party = partyText(norm);
  const notes: Paragraph[] = [
    { text: alternativesText(norm, norms), bullet: "· " },
    { text: flagNote(norm), bullet: "! ", colour: "yellow" },
  ];
  return [
    [{ text: placeOf(norm), colour: "dim" }],
    [party ? { text: party } : { text: UNSTATED, colour: "dim" }],
    [{ text: norm.force, colour: FORCE_COLOURS[norm.force] }],
    [
      { text: norm.action.text },
      ...limitTexts(norm).map((text) => ({ text, bullet: "· " })),
      ...notes.filter(({ text }) => text !== ""),
    ],
  ];
}

/** Place, party, force and action in columns, with the limits and notes of each norm under its action. */
export function* textLines({ norms, notUnderstood }: Register, options: TextOptions = {}): Iterable<string> {
  const width = Math.max(LEAST_WIDTH, options.width ?? 100);
  const row = (cells: Paragraph[][], widths: number[]): string => gridRow(cells, widths, options.colour ?? false);
  const line = (text: string, colour?: Colour): string => row([[{ text, colour }]], [width]);
  const all = byId(norms);
  const isOneDocument = new Set([...norms, ...notUnderstood].map(({ doc }) => doc)).size === 1;

  for (const [title, group] of groupsOf(norms, options)) {
    const widths = [
      widest(group.map(placeOf), width * 0.2),
      widest(
        group.map((norm) => partyText(norm) || UNSTATED),
        Math.min(28, width * 0.2),
      ),
      widest(
        group.map(({ force }) => force),
        width,
      ),
    ];
    widths.push(widths.reduce((rest, used) => rest - used - GAP, width));
    yield line(title, "bold");
    let heading: string | null = null;
    for (const norm of group) {
      const own = options.by === undefined ? norm.section : isOneDocument ? null : norm.doc;
      if (own !== heading) yield own === null ? "\n" : `\n${line(own, "bold")}`;
      heading = own;
      const cells = cellsOf(norm, all);
      yield width < NARROW ? `${row([cells.flat()], [width])}\n` : row(cells, widths);
    }
    yield "\n";
  }

  if (notUnderstood.length > 0) yield line(NOT_UNDERSTOOD, "bold") + line(READ_THESE);
  for (const [doc, entries] of groupBy(notUnderstood, (entry) => entry.doc)) {
    const first = widest(entries.map(placeOf), width * 0.3);
    yield isOneDocument ? "\n" : `\n${line(doc, "bold")}`;
    for (const entry of entries)
      yield row([[{ text: placeOf(entry), colour: "dim" }], [{ text: entry.sentence }]], [first, width - first - GAP]);
  }
  yield (notUnderstood.length > 0 ? "\n" : "") + line(summary(norms, notUnderstood));
}
