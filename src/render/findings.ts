import type { Finding } from "../check/finding.ts";
import { escapeTerminal, toSafeJson } from "../document/escape.ts";
import { placeText } from "./wording.ts";

/** Lines count in the text that was read, which is no help in a Word file, a PDF or a workbook. */
function placeInWords({ place }: Finding): string {
  const text = placeText(place).replace(/^(?=[\d(]|[A-Z]\b)/, place.clause === null ? "" : "clause ");
  return text && ` (${text})`;
}

/** One line each, which editors can jump to. */
export function* findingLines(findings: readonly Finding[]): Iterable<string> {
  for (const finding of findings) {
    const { doc, line, column, severity, message, rule } = finding;
    yield `${escapeTerminal(`${doc}:${line}:${column}: ${severity}: ${message}${placeInWords(finding)} [${rule}]`)}\n`;
  }
}

/** A JSON array with one item a line. */
export function* arrayLines(items: readonly unknown[]): Iterable<string> {
  yield "[";
  for (const [at, item] of items.entries()) yield `${at > 0 ? "," : ""}\n${toSafeJson(item)}`;
  yield items.length > 0 ? "\n]" : "]";
}

export function* findingsAsJson(findings: readonly unknown[]): Iterable<string> {
  yield* arrayLines(findings);
  yield "\n";
}
