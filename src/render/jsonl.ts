import type { Statement } from "../statements/statement.ts";
import { toSafeJson } from "../document/escape.ts";

export function* renderJsonl(statements: Iterable<Statement>): Iterable<string> {
  for (const statement of statements) yield `${toSafeJson(statement)}\n`;
}
