import { cellsOf, embeddingText, negationNote, readingOf } from "../statements/reading.ts";
import type { Statement } from "../statements/statement.ts";
import { escapeMarkdown, escapeTerminal } from "./escape.ts";

/** A line for each statement. */
export function renderStatements(statements: readonly Statement[], format: "txt" | "md"): Iterable<string> {
  return format === "md" ? markdownLines(statements) : textLines(statements);
}

const placeOf = ({ line, column }: Statement): string => `${line}:${column}`;

/** The statement on one line, after its requirement id. */
export function labelledReading(statement: Statement): string {
  return (statement.label === null ? "" : `${statement.label}  `) + readingOf(statement);
}

function* textLines(statements: readonly Statement[]): Iterable<string> {
  const width = statements.reduce((widest, statement) => Math.max(widest, placeOf(statement).length), 0);
  for (const statement of statements) {
    yield `${placeOf(statement).padEnd(width)}  ${escapeTerminal(labelledReading(statement))}\n`;
  }
}

function* markdownLines(statements: readonly Statement[]): Iterable<string> {
  for (const statement of statements) yield `- ${placeOf(statement)} ${markdownReading(statement)}\n`;
}

export function markdownReading(statement: Statement): string {
  const cells = cellsOf(statement).map(({ role, text }) =>
    role === "predicate" ? `**${escapeMarkdown(text)}**` : escapeMarkdown(text),
  );
  return [
    escapeMarkdown(statement.label ?? ""),
    markdownNote(embeddingText(statement)),
    cells.join(" · "),
    markdownNote(negationNote(statement)),
    markdownNote(statement.flagged ? "flagged" : ""),
  ]
    .filter((piece) => piece !== "")
    .join(" ");
}

const markdownNote = (note: string): string => note && `*(${escapeMarkdown(note)})*`;
