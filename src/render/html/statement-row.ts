import { cellsOf, embeddingText, negationNote, UNSTATED, type Cell } from "../wording.ts";
import type { Statement } from "../../statements/statement.ts";
import { escapeHtml } from "../../document/escape.ts";
import { kindOf } from "./evidence.ts";

export function statementRow(statement: Statement, number: number): string {
  const { line, label, negated, embedded, flagged } = statement;
  const classes = ["row", negated && "negated", embedded && "embedded"].filter(Boolean).join(" ");
  const pieces = [
    note("label", label ?? ""),
    note("within", embeddingText(statement)),
    ...cellsOf(statement).map((cell) => cellHtml(cell, statement)),
    note("negative", negationNote(statement)),
    note("flag", flagged ? "flagged" : ""),
  ];
  return (
    `<div class="${classes}" id="s${number}" role="option" data-statement="${number}">` +
    `<span class="place">${line}</span> <span class="reading">${pieces.filter(Boolean).join(" ")}</span></div>\n`
  );
}

const note = (name: string, text: string): string => text && `<span class="note ${name}">${escapeHtml(text)}</span>`;

function cellHtml({ role, text }: Cell, statement: Statement): string {
  if (role === "predicate") return verbHtml(text, statement);
  const kind = text === UNSTATED ? "unstated" : kindOf(role);
  const html = withOperators(
    text,
    statement.operators.flatMap((op) => (op.role === role ? op.words : [])),
  );
  return `<span class="cell ${kind}" title="${escapeHtml(role)}">${html}</span>`;
}

/** The modal and "not" stand before the predicate. */
function verbHtml(text: string, { predicate }: Statement): string {
  const at = ` ${text} `.indexOf(` ${predicate} `);
  const operators = text.slice(0, at).trim();
  const kind = /not\b/.test(operators) ? "negation" : "modality";
  const verb = `<span class="cell predicate" title="predicate">${escapeHtml(text.slice(at))}</span>`;
  return operators === "" ? verb : `<span class="cell ${kind}" title="${kind}">${escapeHtml(operators)}</span> ${verb}`;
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
