// Shows the results of a job, one at a time. `doc` in the address says which.
import { button, download, find, findAll, stemOf } from "../../render/html/browser/dom.ts";
import { mountReport } from "../../render/html/browser/mount.ts";
import type { Result } from "../job.ts";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const TABS: Record<string, string> = { changes: "Changes", earlier: "Earlier version", later: "Later version" };

const keyInAddress = (): string | null => new URLSearchParams(location.hash.slice(1)).get("doc");

export class Viewer {
  readonly #view = find("#view", HTMLElement);
  readonly #title = document.title;
  #results: Result[] = [];
  #shown: Result | undefined;
  #mounted = new AbortController();

  constructor() {
    addEventListener("popstate", () => {
      const wanted = this.#results.find(({ key }) => key === keyInAddress());
      if (wanted && wanted !== this.#shown) this.#show(wanted);
    });
  }

  /** With no results, the page forgets what it showed. */
  open(results: Result[]): void {
    this.#results = results;
    const isPair = results.length > 1;
    const tabs = results.map((result) => button("", () => this.#show(result), TABS[result.key] ?? ""));
    find("#versions", HTMLElement).replaceChildren(...(isPair ? tabs : []));
    find("#swap", HTMLElement).hidden = !isPair;
    find("#compare", HTMLElement).hidden = isPair;
    this.#show(results[0]);
  }

  #show(result: Result | undefined): void {
    this.#mounted.abort();
    this.#mounted = new AbortController();
    this.#shown = result;
    // After a reload, the same file takes up the place and the filters that the address still holds.
    if (result && result.key !== keyInAddress())
      history.pushState(null, "", `#${String(new URLSearchParams({ doc: result.key }))}`);
    // The worker has escaped every word of the document, as for a saved report.
    this.#view.innerHTML = result?.body ?? "";
    document.title = result ? `${result.name}: ${this.#title}` : this.#title;
    find("#save-register", HTMLElement).hidden = !result?.workbook;
    for (const [at, tab] of findAll("#versions button").entries())
      tab.setAttribute("aria-pressed", String(this.#results[at] === result));
    if (result?.workbook) mountReport(this.#mounted.signal);
  }

  saveRegister(): void {
    if (this.#shown?.workbook) download(`${stemOf(this.#shown.name)}_register.xlsx`, XLSX, [this.#shown.workbook]);
  }

  savePage(): void {
    if (!this.#shown) return;
    const { name, frame, body, workbook } = this.#shown;
    download(`${stemOf(name)}_${workbook ? "report" : "changes"}.html`, "text/html", [frame[0], body, frame[1]]);
  }
}
