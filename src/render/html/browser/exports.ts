// The filtered list, to take along. Printing needs no script: the style sheet leaves only the open list.
import type { ReportData } from "../report-data.ts";
import { create, download, find, findAll, stemOf } from "./dom.ts";
import type { List } from "./list.ts";

const LONGEST_NAME = 150;

const titleOf = (list: List): string =>
  `${find("#report h1", HTMLElement).textContent}: ${find("h2", HTMLElement, list.section).textContent}, ${list.summary()}`;

/** The rows are those of `norms --format csv`, so the filters are named in the file's name. */
export function saveCsv(list: List, { lists }: ReportData): void {
  const parts = [stemOf(find("#report h1", HTMLElement).textContent), list.view, ...list.filters.names()];
  const name = parts.map((part) => part.replaceAll(/[^\p{L}\p{N}.]+/gu, "-").replace(/^-|-$/g, "")).join("_");
  const lines = list.shown.map(({ item }) => item.csv);
  download(`${name.slice(0, LONGEST_NAME)}.csv`, "text/csv", [lists[list.view].csvHeader + lines.join("")]);
}

/** What a spreadsheet would run as a formula gets a leading apostrophe. */
const asText = (cell: string): string => cell.replace(/^\s*[=+\-@＝＋－＠]/, "'$&");

function cellsOf(row: HTMLElement): string[] {
  const textsOf = (selector: string): string[] => findAll(selector, row).map(({ textContent }) => textContent);
  const notes = findAll(".note:not(.match)", row).map(
    ({ firstChild, lastChild }) => `${firstChild?.textContent}: ${lastChild?.textContent}`,
  );
  return [textsOf(".place > span").join(", "), textsOf(".reading").join(""), notes.join("; ")].map(asText);
}

/** As lines for a mail, and as a table for a word processor or a spreadsheet. */
export async function copy(list: List): Promise<void> {
  const [title, rows] = [asText(titleOf(list)), list.shown.map(({ row }) => cellsOf(row))];
  const line = (tag: string, cells: string[]): Node => create("tr", "", ...cells.map((cell) => create(tag, "", cell)));
  const table = create("table", "", line("th", ["Place", "Text", "Notes"]), ...rows.map((cells) => line("td", cells)));
  const lines = [title, ...rows.map((cells) => cells.join("\t").trimEnd()), ""].join("\n");
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", lines);
    event.clipboardData?.setData("text/html", create("p", "", title).outerHTML + table.outerHTML);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  // Unlike navigator.clipboard, this needs no permission and no secure origin.
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (!isCopied) await navigator.clipboard.writeText(lines);
}
