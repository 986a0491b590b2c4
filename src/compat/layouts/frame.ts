import type { IndexedDocument } from "../../validate/ids.ts";
import { compactLines } from "./compact.ts";
import { checkUnresolvedTokens, coverageLines } from "./coverage.ts";
import { meaningLines } from "./meaning.ts";
import { Phrases } from "./phrases.ts";
import { readableLines } from "./readable.ts";
import { rowsOf } from "./rows.ts";
import { mentionLines, segmentLines, suppressedLines } from "./sections.ts";
import { styleOf, type TextFormat } from "./style.ts";
import type { Switches } from "./switches.ts";
import { tableLines } from "./table.ts";
import type { Layout, View } from "./view.ts";

const ASSERTION_LINES = { compact: compactLines, readable: readableLines, table: tableLines, meaning: meaningLines };

/** In UTF-16 code units: large enough that writing the pieces costs few system calls. */
const PIECE_LENGTH = 65_536;

export function renderLayout(
  indexed: IndexedDocument,
  format: TextFormat,
  layout: Layout,
  switches: Switches,
): Iterable<string> {
  checkUnresolvedTokens(indexed);
  const style = styleOf(indexed.document, format, layout);
  const { normalizeDeterminers } = switches;
  const phrases = new Phrases(indexed, style, { normalizeDeterminers, joinPossessives: layout !== "compact" });
  return inPieces(sectionsOf({ ...indexed, layout, switches, style, phrases }));
}

function* sectionsOf(view: View): Generator<Iterable<string>> {
  const { switches, style } = view;
  yield [style.heading(1, "Elementary Assertions")];
  if (switches.segments) yield segmentLines(view);
  if (switches.mentions) yield mentionLines(view);
  yield [style.heading(2, "Assertions")];
  yield ASSERTION_LINES[view.layout](rowsOf(view), view);
  if (switches.debugIds) yield suppressedLines(view);
  if (switches.coverage) yield coverageLines(view);
}

function* inPieces(sections: Iterable<Iterable<string>>): Generator<string> {
  // Joining copies the lines, so their many parts are not kept alive until the view is whole.
  let piece: string[] = [];
  let length = 0;
  for (const lines of sections) {
    for (const line of lines) {
      if (length >= PIECE_LENGTH) {
        yield `${piece.join("\n")}\n`;
        [piece, length] = [[], 0];
      }
      piece.push(line);
      length += line.length + 1;
    }
  }
  yield `${piece.join("\n")}\n`;
}
