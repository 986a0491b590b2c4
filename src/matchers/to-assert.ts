import type { AssertionsDocument } from "../document/assertions.ts";
import { escapeTerminal, toSafeJson } from "../document/escape.ts";
import { fieldText } from "../render/differences.ts";
import { compilePattern, type PatternKey, type StatementPattern } from "../query/pattern.ts";
import { statementLine, roleText } from "../render/wording.ts";
import { resolve } from "../statements/resolve.ts";
import type { Statement } from "../statements/statement.ts";
import type { Verdict } from "./verdict.ts";

/** The statement with the right verb and the wrong polarity is nearer than one about something else. */
const DISTANCE: Partial<Record<PatternKey, number>> = { predicate: 5, actor: 2, theme: 2, recipient: 2, attribute: 2 };

export function judgeAssertion(doc: AssertionsDocument, pattern: StatementPattern): Verdict {
  // A test that the text says "disclose" must not pass on "must not disclose".
  const missesOf = compilePattern(pattern, { reach: "head", negated: false });
  const [nearest] = resolve(doc)
    .resolved.map((source) => {
      const misses = missesOf(source);
      return { ...source, misses, distance: misses.reduce((sum, key) => sum + (DISTANCE[key] ?? 1), 0) };
    })
    .toSorted((a, b) => a.distance - b.distance);
  const pass = nearest?.distance === 0;
  const message = (): string => {
    const expected = `Expected the text ${pass ? "not " : ""}to assert ${toSafeJson(pattern)}`;
    if (!nearest) return `${expected}, but it has no statements.`;
    const { statement, misses } = nearest;
    return [
      `${expected}.`,
      "",
      `${pass ? "It does" : "The nearest statement is"} on line ${statement.line}:`,
      `  ${statementLine(statement)}`,
      `  "${statement.sentence}"`,
      ...(pass ? [] : ["", "What differs:", ...misses.map((key) => `  ${explain(key, pattern, statement)}`)]),
      ...(misses.some((key) => key in DISTANCE) ? ["", "Synonyms are not matched."] : []),
    ]
      .map(escapeTerminal)
      .join("\n");
  };
  return { pass, message };
}

function explain(key: PatternKey, pattern: StatementPattern, statement: Statement): string {
  if (key === "embedded") {
    return `embedded: it stands ${fieldText(statement, key)}; pass embedded: true to accept that`;
  }
  if (key === "negated" && pattern.negated === undefined) {
    return "negated: the statement is negated; pass negated: true to accept that";
  }
  return `${key}: expected ${toSafeJson(pattern[key])}, found ${toSafeJson(valueOf(statement, key))}`;
}

function valueOf(statement: Statement, key: PatternKey): string | boolean | null {
  if (key === "predicate" || key === "modality" || key === "negated" || key === "flagged") return statement[key];
  return (key === "condition" ? fieldText(statement, "conditions") : roleText(statement, key)) || null;
}
