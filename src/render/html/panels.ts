// The parts of the page around its lists and its text.
import type { AssertionsDocument } from "../../document/assertions.ts";
import { escapeHtml } from "../../document/escape.ts";
import type { List } from "./lists/list.ts";
import type { Kind } from "./report-data.ts";

export function header(title: string, lists: readonly List[]): string {
  const tabs = lists.map(
    ({ view, title: name, rows }) => `<a href="#${view}" data-view="${view}">${name} <b>${rows.length}</b></a>`,
  );
  return `<header><h1>${escapeHtml(title)}</h1>
<nav aria-label="Lists">${tabs.join("")}<button type="button" data-do="text">Text</button></nav>
<button type="button" data-do="help">Help</button></header>\n`;
}

export function warningsHtml({ diagnostics }: AssertionsDocument): string {
  // A warning that is a bare code is for programs.
  const warnings = diagnostics.warnings.filter((warning) => warning.includes(" "));
  if (warnings.length === 0) return "";
  const items = warnings.map((warning) => `<li>${escapeHtml(warning)}</li>`);
  return `<aside class="warnings" tabindex="0" aria-label="Warnings"><ul>${items.join("")}</ul></aside>\n`;
}

function legend(views: string, names: Partial<Record<Kind, string>>): string {
  const marks = Object.entries(names).map(([kind, name]) => `<mark class="${kind}">${name}</mark>`);
  return `<p class="legend" data-for="${views}">${marks.join(" ")}</p>`;
}

const STATEMENT_PARTS = {
  actor: "doer",
  modality: "must, may, not",
  predicate: "verb",
  theme: "done to",
  role: "detail",
  condition: "if, when…",
  operator: "amount",
  doubt: "in doubt",
};

const LEGENDS = [
  legend("register", {
    party: "party",
    force: "force",
    action: "action",
    condition: "condition",
    exception: "exception",
    time: "time",
    doubt: "in doubt",
  }),
  legend("findings", { fault: "the words at fault" }),
  legend("not-understood", { fault: "words that may bind" }),
  legend("statements", STATEMENT_PARTS),
];

export const DETAIL = `<section id="detail" aria-label="About the chosen sentence">
<div id="chosen-copy" tabindex="0" role="group" aria-label="The chosen row"></div><p id="remark" role="status"></p>${LEGENDS.join("")}
<details id="evidence"><summary>Statements and grammar</summary>
<div class="scroll" tabindex="0" role="group" aria-label="Statements and grammar">${legend("evidence", STATEMENT_PARTS)}<div id="behind"></div>
<div id="arcs" tabindex="0" role="group" aria-label="How the words depend on each other"><svg role="img"></svg></div>
<div id="rules"></div></div></details></section>`;
