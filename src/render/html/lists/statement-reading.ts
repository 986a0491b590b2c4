import { conditionWord } from "../../../document/assertions.ts";
import { escapeHtml } from "../../../document/escape.ts";
import type { Statement } from "../../../statements/statement.ts";
import { type Cell, cellsOf, embeddingText, negationNote, UNSTATED } from "../../wording.ts";
import { span } from "../markup.ts";
import type { Kind } from "../report-data.ts";

export function kindOf(role: string): Kind {
  if (role === "actor" || role === "theme" || role === "predicate" || role === "condition") return role;
  return conditionWord(role) === undefined ? "role" : "condition";
}

/** A statement on one line, each part in the colour that it has in the text. */
export function statementReading(statement: Statement): string {
  const pieces = [
    span("aside", embeddingText(statement)),
    ...cellsOf(statement).map((cell) => cellHtml(cell, statement)),
    span("aside", negationNote(statement)),
  ];
  return pieces.filter(Boolean).join(" ");
}

function cellHtml({ role, text }: Cell, statement: Statement): string {
  if (role === "predicate") return verbHtml(text, statement);
  const operators = statement.operators.flatMap((operator) => (operator.role === role ? operator.words : []));
  return `<span class="cell ${text === UNSTATED ? "unstated" : kindOf(role)}">${withOperators(text, operators)}</span>`;
}

/** The modal and "not" stand before the predicate. */
function verbHtml(text: string, { predicate }: Statement): string {
  const at = ` ${text} `.indexOf(` ${predicate} `);
  const operators = text.slice(0, at).trim();
  const kind = /not\b/.test(operators) ? "negation" : "modality";
  return `${span(`cell ${kind}`, operators)} ${span("cell predicate", text.slice(at))}`.trim();
}

function withOperators(text: string, operators: readonly string[]): string {
  let html = "";
  let rest = text;
  for (const words of operators) {
    const at = ` ${rest.toLowerCase()} `.indexOf(` ${words} `);
    if (at < 0) continue;
    const end = at + words.length;
    html += `${escapeHtml(rest.slice(0, at))}<b class="operator">${escapeHtml(rest.slice(at, end))}</b>`;
    rest = rest.slice(end);
  }
  return html + escapeHtml(rest);
}
