// Columns of wrapped and coloured text, for a terminal.
import { escapeTerminal } from "../../document/escape.ts";

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 };

export type Colour = keyof typeof COLOURS;

/** A paragraph of a cell. A bullet indents its further lines. */
export interface Paragraph {
  text: string;
  colour?: Colour | undefined;
  bullet?: string;
}

export const GAP = 2;

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;

/** In cells of a terminal. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return Array.from(text.replaceAll(/[\p{M}\p{Cf}]/gu, "").replaceAll(WIDE, "..")).length;
}

export const painted = (text: string, colour: Colour | undefined): string =>
  colour === undefined || text === "" ? text : `\x1b[${COLOURS[colour]}m${text}\x1b[0m`;

/** Breaks at spaces, and inside a word only if that is longer than a line. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let [line, used] = ["", 0];
  const add = (piece: string, space: string): void => {
    const length = widthOf(piece);
    if (line !== "" && used + space.length + length > width) {
      lines.push(line);
      [line, used] = ["", 0];
    }
    used += length + (line === "" ? 0 : space.length);
    line += line === "" ? piece : space + piece;
  };
  for (const word of text.split(" ")) {
    const pieces = widthOf(word) > width ? Array.from(word) : [word];
    pieces.forEach((piece, at) => add(piece, at === 0 ? " " : ""));
  }
  return [...lines, line];
}

/** One row, as whole lines. A column of no width is left out. */
export function gridRow(cells: Paragraph[][], widths: readonly number[], inColour: boolean): string {
  const columns = cells.map((paragraphs, at) =>
    (widths[at] === 0 ? [] : paragraphs).flatMap(({ text, colour, bullet = "" }) =>
      wrap(escapeTerminal(text), widths[at]! - bullet.length).map((line, number) => ({
        text: (number === 0 ? bullet : " ".repeat(bullet.length)) + line,
        colour: inColour ? colour : undefined,
      })),
    ),
  );
  return Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, number) => {
    const pieces = columns.map((lines, at) => {
      const { text, colour } = lines[number] ?? { text: "" };
      return widths[at] === 0 ? "" : painted(text, colour) + " ".repeat(Math.max(0, widths[at]! + GAP - widthOf(text)));
    });
    return `${pieces.join("").trimEnd()}\n`;
  }).join("");
}
