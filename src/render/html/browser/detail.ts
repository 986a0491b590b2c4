// The panel under the text: remarks on what is chosen, and the statements and grammar behind it.
import type { ReportData, View } from "../report-data.ts";
import type { Address } from "./address.ts";
import type { Chosen } from "./choosing.ts";
import { button, create, find, findAll } from "./dom.ts";
import { showGrammar } from "./grammar.ts";
import type { Entry, List } from "./list.ts";
import { unmark } from "./marks.ts";
import type { TextPane } from "./text.ts";

const NOTHING: Record<View, string> = {
  register: "This sentence gives no norm.",
  findings: "This sentence has no finding.",
  "not-understood": "This sentence is not in the list.",
  statements: "This sentence gives no statement.",
};

function copyOf(element: Element): HTMLElement {
  const copy = create("div", element.className, ...element.cloneNode(true).childNodes);
  unmark(findAll("mark", copy));
  return copy;
}

export class Detail {
  readonly evidence = find("#evidence", HTMLDetailsElement);
  readonly #panel = find("#detail", HTMLElement);
  readonly #data: ReportData;
  readonly #lists: Record<View, List>;
  readonly #address: Address;
  readonly #text: TextPane;
  #chosen: Chosen | undefined;

  constructor(data: ReportData, lists: Record<View, List>, address: Address, text: TextPane) {
    [this.#data, this.#lists, this.#address, this.#text] = [data, lists, address, text];
    this.evidence.addEventListener("toggle", () => {
      this.#showEvidence();
      if (this.#chosen) text.reveal(this.#chosen.sentence, this.#chosen.entry?.item.word);
    });
  }

  show(list: List, chosen: Chosen | undefined): void {
    this.#chosen = chosen;
    const row = chosen?.entry?.row;
    // Where the list does not show the row, this copy does.
    this.#panel.classList.toggle("outside", row?.isConnected === false);
    find("#chosen-copy", HTMLElement).replaceChildren(...(row ? [copyOf(row)] : []));
    find("#remark", HTMLElement).replaceChildren(...this.#remark(list, chosen));
    for (const legend of findAll(":scope > .legend", this.#panel)) legend.hidden = legend.dataset["for"] !== list.view;
    this.evidence.hidden = chosen === undefined;
    this.#showEvidence();
  }

  #remark(list: List, chosen: Chosen | undefined): (Node | string)[] {
    const at = this.#address.state.get("at");
    if (chosen === undefined)
      return [
        at ? "The address names a row that this version of the text does not have." : "Choose a row or a sentence.",
      ];
    const { sentence, entry } = chosen;
    if (entry === undefined) {
      const open = this.#lists["not-understood"].entries.find(({ item }) => item.sentence === sentence);
      if (!open || list.view !== "register") return [NOTHING[list.view]];
      const go = (): void => this.#address.go({ view: "not-understood", at: open.item.id });
      return ["This sentence may bind, but was ", button("link", go, "not understood"), ". Read it yourself."];
    }
    const links = (entry.item.related ?? []).map(([place, number]) =>
      button("link", () => this.#text.reveal(number), `See ${place}`),
    );
    if (entry.row.isConnected) return links;
    const clear = button("link", () => this.#address.go(list.filters.cleared()), "Clear filters");
    return [`Your filters hide this ${list.section.dataset["noun"]} from the list.`, clear, ...links];
  }

  #showEvidence(): void {
    if (!this.evidence.open || this.#chosen === undefined) return;
    const { sentence, entry } = this.#chosen;
    const all = this.#lists.statements.entries;
    const ids = entry?.item.statements;
    const isStatement = entry?.item.relations !== undefined;
    const behind = all.filter(({ item }) => (ids ? ids.includes(item.id) : item.sentence === sentence));
    const link = ({ item, row }: Entry): HTMLElement =>
      button(
        "statement",
        () => this.#address.go({ view: "statements", at: item.id }),
        copyOf(find(".reading", HTMLElement, row)),
      );
    find("#behind", HTMLElement).replaceChildren(...(isStatement ? [] : behind.map(link)));
    const explained = isStatement ? [entry] : ids ? behind : [];
    showGrammar(
      this.#data.sentences[sentence]!,
      sentence,
      explained.map(({ item }) => item),
    );
  }
}
