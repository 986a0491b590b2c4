import { runElementaryAssertions } from "../../src/index.ts";
import { compareDocuments, type Comparison } from "../../src/query/comparison.ts";
import { renderDiff } from "../../src/render/diff.ts";

export const read = (text: string, markup: "markdown" | "text" = "markdown") =>
  runElementaryAssertions(text, { offline: true, markup });

export const compare = async (before: string, after: string): Promise<Comparison> =>
  compareDocuments(await read(before), await read(after));

export const shown = (comparison: Comparison): string => [...renderDiff(comparison, "txt")].join("");

export const table = (...rows: string[]): string =>
  rows
    .toSpliced(1, 0, rows[0]!.replaceAll(/[^|]+/g, "-"))
    .map((row) => `| ${row} |\n`)
    .join("");
