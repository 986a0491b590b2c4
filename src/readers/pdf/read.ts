import { ElementaryAssertionsError } from "../../document/errors.ts";
import type { Prose } from "../../text/sentence.ts";
import { andMore, countModals } from "../omissions.ts";
import { isTitle } from "../titles.ts";
import { Transcript } from "../transcript.ts";
import { raiseCentredNumbers } from "./centred-numbers.ts";
import { regionsOf } from "./columns.ts";
import { Flow } from "./flow.ts";
import { bodyRows } from "./furniture.ts";
import { Hyphens } from "./hyphens.ts";
import { type Line, linesOf } from "./lines.ts";
import { type Page, readPages } from "./pages.ts";
import { spacingOf } from "./paragraphs.ts";
import { cutAtPrintedPages } from "./printed-pages.ts";
import { extentOf, type Row, sizeOf } from "./rows.ts";

const POINTS_A_COLUMN = 6;
const OCR = "Run OCR on it first, for example with: ocrmypdf FILE out.pdf";
// oxlint-disable-next-line no-control-regex -- a font without a table of its characters gives these
const UNMAPPED = /[\0-\x08\x0E-\x1F\uE000-\uEFFF\uFFFD]/g;

function isGarbled({ fragments }: Page): boolean {
  const text = fragments.map((fragment) => fragment.text).join("");
  return (text.match(UNMAPPED)?.length ?? 0) > 5 + text.length / 20;
}

function pageWarning(pages: Page[], what: string): string[] {
  return pages.length === 0
    ? []
    : [`${what} on page ${pages[0]!.number}${andMore(pages.length).replace(/in (\d+ more) place/, "on $1 page")}.`];
}

function regionsOfPages(pages: Page[], bodies: Row[][]): Line[][] {
  // A page with a few short lines does not show its margins, but the other pages on its side do.
  const margins = [0, 1].map((side) => {
    const extents = bodies.filter((rows, at) => (at % 2 === side || pages.length < 4) && rows.length > 0).map(extentOf);
    const sorted = (key: "left" | "right"): number[] => extents.map((each) => each[key]).sort((a, b) => a - b);
    return { left: sorted("left")[extents.length >> 2] ?? 0, right: sorted("right")[extents.length >> 1] ?? 0 };
  });
  const parts = cutAtPrintedPages(bodies);
  return bodies.flatMap((rows, at) => {
    const regions = parts[at]!.flatMap(regionsOf);
    const isWhole = regions.length <= parts[at]!.filter(({ length }) => length > 0).length;
    const [own, usual] = [extentOf(rows), margins[at % 2]!];
    const whole = {
      left: Math.min(own.left, usual.left),
      right: rows.length > 15 ? own.right : Math.max(own.right, usual.right),
    };
    return regions.map((region) =>
      raiseCentredNumbers(linesOf(region, pages[at]!.number, isWhole ? whole : undefined)),
    );
  });
}

function transcribe({ body, notes }: Flow, bodySize: number, hyphens: Hyphens): Transcript {
  const transcript = new Transcript();
  const { out } = transcript;
  const isHeading = (lines: Line[]): boolean =>
    lines[0]!.size > 1.12 * bodySize && isTitle(lines.map(({ text }) => text).join(" "));
  const sizes = [...new Set(body.filter(isHeading).map(([line]) => Math.round(line!.size)))].sort((a, b) => b - a);
  let lastColumn: number | undefined;
  for (const lines of body) {
    const { x, right, width, size, column } = lines[0]!;
    if (column === undefined && lastColumn !== undefined) out.leaveTable();
    if (column !== undefined && lastColumn === undefined) out.enterTable();
    if (column !== undefined && column <= (lastColumn ?? Infinity)) out.startRow();
    if (column !== undefined) out.startCell({ column });
    lastColumn = column;
    const isCentred = x > width / 8 && Math.abs(x + right - width) < 2 * size;
    const heading = isHeading(lines) ? Math.min(6, sizes.indexOf(Math.round(size)) + 1) : undefined;
    transcript.add({
      runs: hyphens.runsOf(lines),
      setting: { heading, indent: isCentred ? 0 : Math.round(x / POINTS_A_COLUMN) },
    });
  }
  out.leaveTable();
  for (const { mark, lines } of notes)
    transcript.add({ runs: hyphens.runsOf(lines), marker: mark && `[${mark}]`, setting: { isNote: true } });
  return transcript;
}

/** Finds the sentences of a PDF file that has text. Its footnotes follow its body. */
export async function readPdf(bytes: Uint8Array): Promise<Prose> {
  const pages = await readPages(bytes);
  const garbled = pages.filter(isGarbled);
  for (const page of garbled) page.fragments = [];
  const bodySize = sizeOf(pages.flatMap(({ fragments }) => fragments));
  const bodies = bodyRows(pages, bodySize);
  const blank = pages.filter((page, at) => bodies[at]!.length === 0 && !garbled.includes(page));
  if (blank.length + garbled.length === pages.length) {
    const cause = garbled.length > 0 ? "its fonts do not say which letters they draw" : "it is scanned, or blank";
    throw new ElementaryAssertionsError("EA_INPUT_SCANNED", `The PDF file has no text to read: ${cause}. ${OCR}`);
  }
  const regions = regionsOfPages(pages, bodies);
  const flow = new Flow(bodySize, spacingOf(regions));
  for (const lines of regions) flow.add(lines);
  const prose = transcribe(flow, bodySize, new Hyphens(regions.flat())).finish("The PDF file holds no prose.", true);
  prose.warnings.push(
    ...pageWarning(blank, "There is no text, perhaps only a scanned picture,"),
    ...pageWarning(garbled, "Text in a font that does not say which letters it draws was left out"),
    ...pageWarning(
      pages.filter(({ askew }) => countModals(askew) > 0),
      "Text that runs in another direction was left out",
    ),
  );
  return prose;
}
