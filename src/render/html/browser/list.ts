import type { ReportData } from "../report-data.ts";
import { byId, reveal } from "./dom.ts";
import { currentFilter } from "./filters.ts";

export const listPane = byId("list", HTMLElement);
const count = byId("count", HTMLOutputElement);
const rows = [...listPane.querySelectorAll<HTMLElement>(".row")];
const blocks = [...listPane.querySelectorAll<HTMLElement>(".block")];
const ROW_HEIGHT = 35;
let searchTexts: string[] | undefined;

export function applyFilters({ statements, sentences }: ReportData): void {
  // A row has the verb's lemma; people also search for the form that they see in the text.
  searchTexts ??= statements.map(({ sentence, predicate }, i) =>
    `${rows[i]?.lastElementChild?.textContent} ${sentences[sentence]?.words[predicate]?.[0]}`.toLowerCase(),
  );
  const passes = currentFilter();
  const counts = new Map<Element | null, number>();
  let shown = 0;
  for (const [i, row] of rows.entries()) {
    const statement = statements[i];
    const visible = statement !== undefined && passes(statement, searchTexts[i] ?? "");
    row.toggleAttribute("hidden", !visible);
    if (!visible) continue;
    counts.set(row.parentElement, (counts.get(row.parentElement) ?? 0) + 1);
    shown++;
  }
  for (const block of blocks) {
    block.toggleAttribute("hidden", !counts.has(block));
    block.classList.remove("laid-out");
    block.style.containIntrinsicHeight = `${ROW_HEIGHT * (counts.get(block) ?? 0)}px`;
  }
  count.value = shown === rows.length ? "" : `${shown} of ${rows.length} match the filters`;
  listPane.scrollTop = 0;
}

export const isShown = (number: number): boolean => rows[number]?.hidden === false;

/** The shown row that lies `steps` after (or before) a row, or the last on the way. */
export function rowFrom(number: number, steps: number): number | undefined {
  const direction = Math.sign(steps);
  let found: number | undefined;
  for (let i = number + direction, left = Math.abs(steps); left > 0 && i in rows; i += direction) {
    if (!isShown(i)) continue;
    found = i;
    left--;
  }
  return found;
}

export function markRow(number: number | undefined): void {
  listPane.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  const row = rows[number ?? -1];
  if (!row) return listPane.removeAttribute("aria-activedescendant");
  row.setAttribute("aria-selected", "true");
  listPane.setAttribute("aria-activedescendant", row.id);
  reveal(row, listPane);
}
