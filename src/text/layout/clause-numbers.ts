// The numbers that open a block, or an item inside a sentence.
import type { Word } from "../sentence.ts";
import { type Block, type Numbering, spell } from "./block.ts";
import { counterNumberings } from "./markers.ts";

/** "Article 5" and "7.2" say where they stand. A counter such as "(b)" needs the numbers above it. */
export type ClauseNumber =
  | { kind: "named"; name: string; digits: string }
  | { kind: "dotted"; digits: string }
  | { kind: "counter"; counter: string; isBracketed: boolean; numberings: Numbering[] };

const NAMED =
  /^(section|article|clause|rule|regulation|sec\.|art\.|§) ?(\d{1,4}[A-Z]?(?:[.-]\d{1,4}[A-Z]?){0,5}|[IVXL]{1,7})\b\.?/i;
const DOTTED = /^(?:[A-Z]?\d{1,3}|[A-Z])(?:\.\d{1,3}[A-Z]?){1,8}\.?/;
const COUNTER = /^(\(?)(\d{1,3}[A-Z]?|[ivxl]{2,7}|[IVXL]{2,7}|([a-zA-Z])\3?)(\.?\)|\.|$)/;
/** How a block that has no marker may still start with its number. "Section 5 applies" does not. */
const NAMED_START = new RegExp(`${NAMED.source}(?=$| ?[:\u2013\u2014-]| [^a-z(])`.replace(/[a-z]{3,}/g, anyCase));
const HEADING_START =
  /^(?:(?:[A-Z]?\d{1,3}|[A-Z])(?:\.\d{1,3})+\.?|\d{1,2}(?:\.|(?!$))|[A-Z]\.|[IVX]{2,6}\.)(?= ["A-Z]|$)/;

function anyCase(name: string): string {
  return `(?:${name[0]!.toUpperCase()}${name.slice(1)}|${name.toUpperCase()})`;
}

/** The numbers in a marker: "7.2(b)" has two, and a bullet has none. */
export function readNumbers(marker: string): ClauseNumber[] {
  const numbers: ClauseNumber[] = [];
  const named = NAMED.exec(marker);
  const dotted = DOTTED.exec(marker)?.[0];
  if (named) {
    const name = named[1]![0]!.toUpperCase() + named[1]!.slice(1).toLowerCase();
    numbers.push({ kind: "named", name, digits: named[2]! });
  } else if (dotted) numbers.push({ kind: "dotted", digits: dotted.replace(/\.0?\.?$/, "") });
  let rest = marker.slice((named?.[0] ?? dotted ?? "").length).trim();
  for (let found; rest !== "o" && (found = COUNTER.exec(rest)); rest = rest.slice(found[0].length).trim()) {
    const [, opening, counter = "", , closing = ""] = found;
    const isBracketed = closing.endsWith(")");
    const frame = isBracketed ? `${opening})` : ".";
    const numberings = counterNumberings(counter.replace(/(?<=\d)[A-Z]$/, ""), frame);
    if (numberings.length > 0) numbers.push({ kind: "counter", counter, isBracketed, numberings });
  }
  return numbers;
}

/** `words` are the first of the block. */
export function numbersOfBlock(block: Block, words: Word[], isHeading: boolean): ClauseNumber[] {
  // Far to the right in a table, a number refers to something else.
  if ((block.cell?.column ?? 1) > 2 && words.length === 1) return [];
  const markers: string[] = [];
  for (const [at, { kind, form }] of words.entries()) {
    // A number that stands alone has become a word.
    if (kind !== "marker" && (at > 0 || block.numberings.length === 0 || block.number !== undefined)) break;
    markers.push(form);
  }
  if (block.number !== undefined) markers.splice(0, words[0]?.form.match(/^\d+[.)]$/) ? 1 : 0, block.number);
  const numbers = markers.flatMap(readNumbers);
  if (numbers.length > 0) return numbers;
  const text = spell(words.slice(markers.length));
  const isTitle = isHeading || (block.kind === "cell" && /^\d+\.[\d.]*$/.test(text) && block.cell?.column === 1);
  const start = (words.length <= 4 || isTitle ? NAMED_START.exec(text) : null) ?? (isTitle && HEADING_START.exec(text));
  return start ? readNumbers(start[0]) : [];
}
