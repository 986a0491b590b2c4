import { escapeCsv } from "../../document/escape.ts";
import type { Register } from "../../norms/register.ts";
import { COLUMNS, type Row, rowOf, unknownRowOf } from "./columns.ts";
import { type Grouping, inOrder } from "./filter.ts";
import { byId } from "./wording.ts";

const lineOf = (row: Row): string => `${COLUMNS.map((name) => escapeCsv(String(row[name] ?? ""))).join(",")}\r\n`;

/** RFC 4180, with the byte order mark that tells Excel the encoding. What was not understood comes last. */
export function* csvLines({ norms, notUnderstood }: Register, grouping: Grouping = {}): Iterable<string> {
  const all = byId(norms);
  yield `\ufeff${COLUMNS.join(",")}\r\n`;
  for (const norm of inOrder(norms, grouping)) yield lineOf(rowOf(norm, all));
  for (const entry of notUnderstood) yield lineOf(unknownRowOf(entry));
}

export const normsAsCsv = (register: Register, grouping?: Grouping): string =>
  [...csvLines(register, grouping)].join("");
