import type { SentenceData, StatementData } from "../report-data.ts";
import { byId, create } from "./dom.ts";

const pane = byId("rules", HTMLElement);
const note = byId("evidence-note", HTMLElement);

function table(headings: string[], rows: readonly string[][]): HTMLElement[] {
  if (rows.length === 0) return [];
  const row = (tag: string, cells: string[]): HTMLElement =>
    create("tr", "", ...cells.map((cell) => create(tag, "", cell)));
  return [create("table", "", row("th", headings), ...rows.map((cells) => row("td", cells)))];
}

function noteOn({ words }: SentenceData, statement: StatementData | undefined): string {
  if (!statement) return "This sentence gives no statement.";
  if (statement.flagged) return "Flagged: check this statement against its sentence.";
  return words.some(([, , , head]) => head >= 0) ? "" : "This document holds no dependency arcs.";
}

/** Lists the relations of a statement with the rules that made them, and what its sentence leaves unresolved. */
export function showRules(sentence: SentenceData, statement: StatementData | undefined): void {
  note.textContent = noteOn(sentence, statement);
  pane.replaceChildren(
    ...table(["Relation", "Word", "Rule"], statement?.relations ?? []),
    ...table(["Unresolved", "Why"], sentence.unresolved),
  );
}
