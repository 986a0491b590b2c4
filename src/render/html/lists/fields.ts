// A field filters by the facet of its name, which is also its name in the address.
import { escapeHtml } from "../../../document/escape.ts";
import { groupBy } from "../../../document/group.ts";
import type { Row } from "./list.ts";

const LONGEST_OPTION = 60;

/** The facet of a row that a checkbox lets through. */
export const yesIf = (isSo: boolean): string[] => (isSo ? ["yes"] : []);

export const checkbox = (name: string, label: string): string =>
  `<label><input name="${name}" type="checkbox" value="yes"> ${label}</label>`;

/** Offers the values that the rows have: in the given order, or the most frequent first. */
export function select(name: string, label: string, rows: readonly Row[], order?: readonly string[]): string {
  const values = rows.flatMap(({ item }) => item.facets[name] ?? []);
  const options = [...groupBy(values, (value) => value)]
    .toSorted(([a, some], [b, others]) => (order ? order.indexOf(a) - order.indexOf(b) : others.length - some.length))
    .map(([value, { length }]) => {
      const shown =
        value.length > LONGEST_OPTION ? `${value.slice(0, value.lastIndexOf(" ", LONGEST_OPTION))}…` : value;
      return `<option value="${escapeHtml(value)}">${escapeHtml(shown)} (${length})</option>`;
    });
  const any = `<option value="">Any ${label.toLowerCase()}</option>`;
  return `<select name="${name}" aria-label="${label}">${any}${options.join("")}</select>`;
}
