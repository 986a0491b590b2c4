import { cellsOf, embeddingText, flagNote, negationNote, placeText, statementLine } from "./wording.ts";
import type { Statement } from "../statements/statement.ts";
import { escapeMarkdown, escapeTerminal } from "../document/escape.ts";

/** A line for each statement. */
export function renderStatements(statements: readonly Statement[], format: "txt" | "md"): Iterable<string> {
  return format === "md" ? markdownLines(statements) : textLines(statements);
}

const placeOf = ({ line, column }: Statement): string => `${line}:${column}`;

/** Its requirement id, and its clause, page or row. */
const citation = ({ label, place }: Statement): string[] => [label ?? "", placeText(place)].filter(Boolean);

/** The statement on one line, after its citation. */
export function labelledLine(statement: Statement): string {
  return [...citation(statement), statementLine(statement)].join("  ");
}

function* textLines(statements: readonly Statement[]): Iterable<string> {
  const width = statements.reduce((widest, statement) => Math.max(widest, placeOf(statement).length), 0);
  for (const statement of statements) {
    yield `${placeOf(statement).padEnd(width)}  ${escapeTerminal(labelledLine(statement))}\n`;
  }
}

function* markdownLines(statements: readonly Statement[]): Iterable<string> {
  for (const statement of statements) yield `- ${placeOf(statement)} ${markdownLine(statement)}\n`;
}

export function markdownLine(statement: Statement): string {
  const cells = cellsOf(statement).map(({ role, text }) =>
    role === "predicate" ? `**${escapeMarkdown(text)}**` : escapeMarkdown(text),
  );
  return [
    ...citation(statement).map((text) => escapeMarkdown(text)),
    markdownNote(embeddingText(statement)),
    cells.join(" · "),
    markdownNote(negationNote(statement)),
    markdownNote(flagNote(statement)),
  ]
    .filter((piece) => piece !== "")
    .join(" ");
}

const markdownNote = (note: string): string => note && `*(${escapeMarkdown(note)})*`;
