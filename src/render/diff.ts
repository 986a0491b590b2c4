import { hasChanges, type ChangedStatement, type RewordedSentence, type StatementDiff } from "../query/diff.ts";
import { differencesOf } from "./differences.ts";
import type { Statement } from "../statements/statement.ts";
import { escapeMarkdown, escapeTerminal, toSafeJson } from "../document/escape.ts";
import { labelledLine, markdownLine } from "./statements.ts";

/** How one format writes the pieces of a diff. Each function gives whole lines. */
interface Style {
  heading(title: string): string;
  entry(statement: Statement): string;
  title(text: string): string;
  detail(text: string): string;
  version(sign: Sign, sentence: string): string;
}

type Sign = "-" | "+";

const TEXT: Style = {
  heading: (title) => `${title}\n`,
  entry: (statement) => `  ${escapeTerminal(`${placeOf(statement)}  ${labelledLine(statement)}`)}\n`,
  title: (text) => `  ${escapeTerminal(text)}\n`,
  detail: (text) => `      ${escapeTerminal(text)}\n`,
  version: (sign, sentence) => `    ${sign} ${escapeTerminal(sentence)}\n`,
};

const MARKDOWN: Style = {
  heading: (title) => `## ${title}\n\n`,
  entry: (statement) => `- At ${escapeMarkdown(placeOf(statement))}: ${markdownLine(statement)}\n`,
  title: (text) => `- At ${escapeMarkdown(text)}\n`,
  detail: (text) => `  - **${escapeMarkdown(text)}**\n`,
  version: (sign, sentence) => `  - ${sign === "-" ? "Before" : "After"}: ${escapeMarkdown(sentence)}\n`,
};

export function renderDiff(diff: StatementDiff, format: "txt" | "md" | "json"): Iterable<string> {
  return format === "json" ? json(diff) : report(diff, format === "md" ? MARKDOWN : TEXT);
}

/** An entry on each line, so that no string has to hold them all. */
function* json(diff: StatementDiff): Iterable<string> {
  let opening = "{";
  for (const key of ["added", "removed", "changed", "reworded"] as const) {
    yield `${opening}\n  "${key}": [`;
    for (const [i, entry] of diff[key].entries()) yield `${i === 0 ? "" : ","}\n    ${toSafeJson(entry)}`;
    yield diff[key].length === 0 ? "]" : "\n  ]";
    opening = ",";
  }
  yield "\n}\n";
}

function* report(diff: StatementDiff, style: Style): Iterable<string> {
  const { changed, added, removed, reworded } = diff;
  yield* section("Changed", changed, style, (change) => changeLines(change, style));
  yield* section("Removed", removed, style, (s) => style.entry(s) + style.version("-", s.sentence));
  yield* section("Added", added, style, (s) => style.entry(s) + style.version("+", s.sentence));
  yield* section("Reworded", reworded, style, (entry) => rewordingLines(entry, style));
  yield hasChanges(diff)
    ? `${changed.length} changed, ${removed.length} removed, ${added.length} added, ${reworded.length} reworded.\n`
    : "No changes.\n";
}

function* section<T>(title: string, entries: T[], style: Style, linesOf: (entry: T) => string): Iterable<string> {
  if (entries.length === 0) return;
  yield style.heading(title);
  for (const entry of entries) yield linesOf(entry);
  yield "\n";
}

const placeOf = ({ doc, line, column }: Statement): string => `${doc}:${line}:${column}`;

function changeLines(change: ChangedStatement, style: Style): string {
  const { before, after } = change;
  return [
    style.entry(after),
    ...differencesOf(change).map((difference) => style.detail(difference)),
    style.version("-", before.sentence),
    style.version("+", after.sentence),
  ].join("");
}

function rewordingLines({ before, after, line }: RewordedSentence, style: Style): string {
  return (
    style.title(after === null ? `old line ${line}` : `line ${line}`) +
    (before === null ? "" : style.version("-", before)) +
    (after === null ? "" : style.version("+", after))
  );
}
