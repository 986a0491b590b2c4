import type { Statement } from "../statements/statement.ts";
import { renderCsv } from "./csv.ts";
import { escapeTerminal } from "../document/escape.ts";
import { renderJsonl } from "./jsonl.ts";
import { labelledLine } from "./statements.ts";

/** What `find` prints. As text it is `file:line:column:` and the statement, which editors can jump to. */
export function* renderFound(
  statements: Iterable<Statement>,
  format: "txt" | "csv" | "jsonl",
  { header = true } = {},
): Iterable<string> {
  if (format === "csv") yield* renderCsv(statements, { header });
  else if (format === "jsonl") yield* renderJsonl(statements);
  else for (const s of statements) yield `${escapeTerminal(`${s.doc}:${s.line}:${s.column}: ${labelledLine(s)}`)}\n`;
}
