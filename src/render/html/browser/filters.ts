import type { StatementData } from "../report-data.ts";
import { byId } from "./dom.ts";

export const search = byId("search", HTMLInputElement);
const form = byId("filters", HTMLFormElement);
const actor = byId("actor", HTMLSelectElement);
const modal = byId("modal", HTMLSelectElement);
const negated = byId("negated", HTMLInputElement);
const flagged = byId("flagged", HTMLInputElement);
const outright = byId("outright", HTMLInputElement);

/** A test for the filters as they are set now. Each word of the search must occur in the statement's text. */
export function currentFilter(): (statement: StatementData, text: string) => boolean {
  const terms = search.value.toLowerCase().replaceAll("’", "'").split(/\s+/).filter(Boolean);
  return (statement, text) =>
    (actor.value === "" || statement.actors.includes(actor.value)) &&
    (modal.value === "" || statement.modality === modal.value) &&
    (!negated.checked || statement.negated) &&
    (!flagged.checked || statement.flagged) &&
    (!outright.checked || !statement.embedded) &&
    terms.every((term) => text.includes(term));
}

export function clearFilters(): void {
  form.reset();
  form.dispatchEvent(new Event("input"));
}

export function onFilter(listener: () => void): void {
  form.addEventListener("input", listener);
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("clear", HTMLElement).addEventListener("click", clearFilters);
}
