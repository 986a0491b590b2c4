import { inChunks } from "../markup.ts";
import type { ItemData, ReportData, View } from "../report-data.ts";
import type { Address } from "./address.ts";
import { create, find, findAll, reveal } from "./dom.ts";
import { Filters } from "./filters.ts";
import { hiddenMatches } from "./matching.ts";
import { byParty, overview } from "./parties.ts";
import { Hits, patternOf } from "./search.ts";
import type { TextPane } from "./text.ts";

export interface Entry {
  item: ItemData;
  row: HTMLElement;
  /** What the row shows, without the labels of its notes. Made for the first search. */
  searched?: string;
}

/** Not the reason for a flag, whose own "may not" would bring up permissions. */
const SEARCHED = ".place, .reading, :not(.flag) > .said, .source > *";

/** One of the report's lists. Only the rows that pass its filters are in the page. */
export class List {
  readonly view: View;
  readonly section: HTMLElement;
  readonly rows: HTMLElement;
  readonly filters: Filters;
  readonly entries: Entry[];
  /** Those that pass, in the order of the page. */
  shown: Entry[] = [];
  readonly #data: ReportData;
  readonly #hits: Hits;
  #filtered: string | undefined;

  constructor(view: View, data: ReportData) {
    this.view = view;
    this.#data = data;
    this.section = find(`#${view}`, HTMLElement);
    this.rows = find(".rows", HTMLElement, this.section);
    this.filters = new Filters(find("form", HTMLFormElement, this.section));
    this.#hits = new Hits(this.rows, SEARCHED);
    this.entries = findAll(".row", this.rows).map((row, at) => ({ row, item: data.lists[view].items[at]! }));
    for (const { row, item } of this.entries) row.id = item.id;
  }

  /** "2 of 120 norms", and the filters in words. */
  summary(): string {
    const [total, names] = [this.entries.length, this.filters.names()];
    const count = `${total} ${this.section.dataset["noun"]}${total === 1 ? "" : "s"}`;
    return names.length === 0 ? count : [`${this.shown.length} of ${count}`, ...names].join(" · ");
  }

  filter(address: Address, text: TextPane): void {
    const { state } = address;
    this.filters.write(state);
    const filtered = JSON.stringify(this.filters.read());
    if (filtered === this.#filtered) return;
    this.#filtered = filtered;
    this.#hits.show(undefined);
    for (const extra of findAll(".match", this.rows)) extra.remove();

    const pattern = patternOf(state.get("q") ?? "");
    const [passesRest, passes] = [this.filters.test("party", "force"), this.filters.test()];
    const rest = this.entries.filter(({ item }) => passesRest(item));
    const { found, notes } = pattern ? this.#search(rest, pattern, text) : { found: rest, notes: undefined };
    const passing = found.filter(({ item }) => passes(item));
    for (const entry of passing) entry.row.lastElementChild?.append(...(notes?.get(entry) ?? []));
    const isGrouped = this.view === "register" && state.get("order") !== "text";
    this.#layOut(isGrouped ? byParty(passing, state.get("party")) : [["", passing]]);
    this.#showOverview(found, address);
    this.#hits.show(pattern);
  }

  #search(entries: Entry[], pattern: RegExp, text: TextPane): { found: Entry[]; notes: Map<Entry, Node[]> } {
    const [hiddenMatch, notes] = [hiddenMatches(pattern, this.#data, text), new Map<Entry, Node[]>()];
    const found = entries.filter((entry) => {
      entry.searched ??= Array.from(entry.row.querySelectorAll(SEARCHED), (part) => part.textContent).join("\0");
      if (entry.searched.search(pattern) >= 0) return true;
      const [label, said] = hiddenMatch(entry.item) ?? [];
      if (label === undefined || said === undefined) return false;
      return notes.set(entry, [
        create("div", "note match", create("span", "tag", label), " ", create("span", "said", said)),
      ]);
    });
    return { found, notes };
  }

  #layOut(groups: [title: string, entries: Entry[]][]): void {
    this.shown = groups.flatMap(([, entries]) => entries);
    const elements = groups.flatMap(([title, entries]) => {
      const heading = create("div", "group", create("span", "", title), create("b", "", String(entries.length)));
      // Each row names its own party.
      heading.setAttribute("aria-hidden", "true");
      return [...(title === "" ? [] : [heading]), ...entries.map(({ row }) => row)];
    });
    this.rows.replaceChildren(...Array.from(inChunks(elements), (some) => create("div", "chunk", ...some)));
    this.rows.hidden = this.shown.length === 0;
    find(".empty", HTMLElement, this.section).hidden = this.shown.length > 0;
    find("output", HTMLOutputElement, this.section).value = this.summary();
    find("[data-do=clear]", HTMLElement, this.section).hidden = this.filters.names().length === 0;
    find(".scroll", HTMLElement, this.section).scrollTop = 0;
  }

  #showOverview(found: Entry[], address: Address): void {
    const table = this.section.querySelector<HTMLElement>(".overview");
    if (!table || this.entries.length === 0) return;
    const focused = findAll(":focus", table)[0]?.dataset["key"];
    const itemsOf = (entries: Entry[]): ItemData[] => entries.map(({ item }) => item);
    table.replaceChildren(
      ...overview(itemsOf(this.entries), itemsOf(found), address.state, (change) => address.go(change)),
    );
    table.hidden = false;
    findAll("button", table)
      .find(({ dataset }) => dataset["key"] === focused)
      ?.focus();
  }

  /** Marks the chosen row, if it passes the filters. */
  choose(entry: Entry | undefined, isRevealed: boolean): void {
    for (const { row } of this.entries) if (row.hasAttribute("aria-selected")) row.removeAttribute("aria-selected");
    if (!entry?.row.isConnected) return this.rows.removeAttribute("aria-activedescendant");
    entry.row.setAttribute("aria-selected", "true");
    this.rows.setAttribute("aria-activedescendant", entry.row.id);
    if (isRevealed) reveal(entry.row);
  }
}
