import { type ReportData, type View, VIEWS } from "../report-data.ts";
import { Address, viewOf } from "./address.ts";
import { type Chosen, chosenBy, entriesAt, sentenceId } from "./choosing.ts";
import { Detail } from "./detail.ts";
import { find, findAll, isNarrow } from "./dom.ts";
import { List } from "./list.ts";
import { patternOf } from "./search.ts";
import { TextPane } from "./text.ts";

/** The report in the page. Every action changes the address, and `#show` makes the page agree with it. */
export class Report {
  readonly root = find("#report", HTMLElement);
  readonly data: ReportData = JSON.parse(find("#data", HTMLElement).textContent);
  readonly text = new TextPane(this.data);
  readonly lists = Object.fromEntries(VIEWS.map((view) => [view, new List(view, this.data)])) as Record<View, List>;
  readonly address: Address;
  readonly detail: Detail;
  chosen: Chosen | undefined;
  #shown = new URLSearchParams();
  /** The pane that was clicked stays where it is. */
  #clicked: "list" | "text" | undefined;
  #lastPiece: HTMLElement | undefined;
  #unused = -1;
  #matches: number[] = [];

  constructor(signal: AbortSignal) {
    this.address = new Address(() => this.#show(), signal);
    this.detail = new Detail(this.data, this.lists, this.address, this.text);
    this.root.classList.add("live");
    // Without the script, they lead down the page.
    for (const tab of findAll("nav a", this.root)) tab.setAttribute("href", `#view=${tab.dataset["view"]}`);
    this.#show();
  }

  get list(): List {
    return this.lists[viewOf(this.address.state)];
  }

  #show(): void {
    const { list, root, text } = this;
    const { state } = this.address;
    const isNew = (...keys: string[]): boolean => keys.some((key) => state.get(key) !== this.#shown.get(key));
    root.dataset["view"] = list.view;
    root.dataset["pane"] = state.get("pane") === "text" ? "text" : "list";
    for (const { section } of Object.values(this.lists)) section.hidden = section !== list.section;
    for (const tab of findAll("nav a", root))
      tab.setAttribute("aria-current", String(tab.dataset["view"] === list.view));
    const wasHidden = this.chosen?.entry?.row.isConnected === false;
    list.filter(this.address, text);
    if (isNew("q")) this.#searchText(patternOf(state.get("q") ?? ""));

    this.chosen = chosenBy(state.get("at"), list, this.data);
    const { sentence = -1, entry } = this.chosen ?? {};
    const hasMoved = isNew("at", "view", "pane");
    this.detail.show(list, this.chosen);
    list.choose(entry, (hasMoved || (wasHidden && list.filters.names().length === 0)) && this.#clicked !== "list");
    text.element.dataset["force"] = entry?.item.facets["force"]?.[0] ?? "";
    if (hasMoved) text.highlight(sentence, entry?.item.marks ?? []);
    if (hasMoved && this.#clicked !== "text") text.reveal(sentence, entry?.item.word);
    [this.#shown, this.#clicked] = [new URLSearchParams(state), undefined];
  }

  /** A definition or a heading may hold the words, and be in no row. */
  #searchText(pattern: RegExp | undefined): void {
    this.text.hits.show(pattern);
    this.#matches = pattern ? this.text.sentencesWith(pattern) : [];
    for (const link of findAll("[data-do=match]", this.root)) {
      link.hidden = this.#matches.length === 0;
      link.textContent = `Find in the text (${this.#matches.length})`;
    }
  }

  /** Opens a list, and stays with the chosen sentence. */
  open(view: View): void {
    const { sentence, entry } = this.chosen ?? {};
    const word = entry?.item.word ?? 0;
    const near = sentence === undefined ? [] : entriesAt(sentence, word, this.lists[view], this.data, this.text);
    const same = near.find(({ item }) => item.word === word) ?? near[0];
    const at = same?.item.id ?? (sentence === undefined ? "" : sentenceId(sentence));
    this.address.go({ view: view === "register" ? "" : view, at, pane: "" });
  }

  chooseRow({ id }: HTMLElement): void {
    this.#clicked = "list";
    this.address.go({ at: id, ...(isNarrow() && { pane: "text" }) });
  }

  /** Chooses the main row of a piece of the text, and the next one if that is chosen already. */
  choosePiece(piece: HTMLElement): void {
    const { dataset } = piece;
    const sentence = Number(dataset["sentence"]);
    const entries = entriesAt(sentence, Number(dataset["word"]), this.list, this.data, this.text);
    const isAgain = piece === this.#lastPiece;
    const next = isAgain ? entries.findIndex((entry) => entry === this.chosen?.entry) + 1 : 0;
    [this.#clicked, this.#lastPiece] = ["text", piece];
    this.address.go({ at: entries[next % entries.length]?.item.id ?? sentenceId(sentence) });
  }

  /** From the chosen row, or else from the chosen sentence. */
  step(steps: number): void {
    const { shown } = this.list;
    const { sentence = -1, entry } = this.chosen ?? {};
    const own = entry ? shown.indexOf(entry) : -1;
    const from =
      own >= 0
        ? own
        : Math.max(
            0,
            shown.findIndex(({ item }) => item.sentence >= sentence),
          ) - Number(steps > 0);
    const next = shown[Math.max(0, Math.min(shown.length - 1, from + steps))];
    if (next) this.address.go({ at: next.item.id }, "keys");
  }

  nextMatch(): void {
    const after = this.chosen?.sentence ?? -1;
    const sentence = this.#matches.find((number) => number > after) ?? this.#matches[0];
    if (sentence !== undefined) this.#jump(sentence, 0, this.list);
  }

  nextUnused(): void {
    const all = findAll(".unused", this.text.element);
    all[this.#unused]?.classList.remove("current");
    this.#unused = (this.#unused + 1) % (all.length || 1);
    all[this.#unused]?.classList.add("current");
    const piece = all[this.#unused]?.closest<HTMLElement>(".s")?.dataset;
    if (piece) this.#jump(Number(piece["sentence"]), Number(piece["word"]), this.lists.statements);
  }

  #jump(sentence: number, word: number, list: List): void {
    const at = entriesAt(sentence, word, list, this.data, this.text)[0]?.item.id ?? sentenceId(sentence);
    this.address.go({ view: list.view, at, pane: isNarrow() ? "text" : "" }, "keys");
  }
}
