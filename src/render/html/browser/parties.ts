// The register by party and force: the groups of its rows, and the table of counts above them.
import { groupBy } from "../../../document/group.ts";
import { FORCES } from "../../../norms/norm.ts";
import { type ItemData, NO_PARTY } from "../report-data.ts";
import type { Change, State } from "./address.ts";
import { button, create } from "./dom.ts";

const MOST_PARTIES = 5;

const partiesOf = ({ facets }: ItemData): string[] => facets["party"] ?? [];
const forceOf = ({ facets }: ItemData): string => facets["force"]?.[0] ?? "";
const rankOf = (item: ItemData): number => FORCES.findIndex((force) => force === forceOf(item));

/** The busiest first, and those without a party last. */
function inOrder<Member>(groups: Map<string, Member[]>): [string, Member[]][] {
  return [...groups].sort(
    ([a, some], [b, others]) => +(a === NO_PARTY) - +(b === NO_PARTY) || others.length - some.length,
  );
}

/** In each group, duties come before rights. Where one party is asked for, the norms that it shares are its own. */
export function byParty<Entry extends { item: ItemData }>(entries: Entry[], party: string | null): [string, Entry[]][] {
  const sorted = entries.toSorted((a, b) => rankOf(a.item) - rankOf(b.item));
  return inOrder(groupBy(sorted, ({ item }) => party || partiesOf(item).toSorted().join(", ")));
}

/** The rows and columns come from `all`, so that they stay put. The counts come from `found`. */
export function overview(
  all: ItemData[],
  found: ItemData[],
  state: State,
  go: (change: Change) => void,
): HTMLElement[] {
  const forces = FORCES.filter((force) => all.some((item) => forceOf(item) === force));
  const names = inOrder(groupBy(all.flatMap(partiesOf), (name) => name)).map(([name]) => name);
  const [chosenParty, chosenForce] = [state.get("party") ?? "", state.get("force") ?? ""];
  const shown = names.filter((name, at) => at < MOST_PARTIES || name === chosenParty || name === NO_PARTY);

  const choice = (party: string, force: string, className: string, text: string): HTMLElement => {
    const isChosen = party === chosenParty && force === chosenForce && party + force !== "";
    const element = button(className, () => go(isChosen ? { party: "", force: "" } : { party, force }), text);
    element.setAttribute("aria-pressed", String(isChosen));
    element.dataset["key"] = `${className} ${party} ${force}`;
    return element;
  };
  const row = (party: string): HTMLElement => {
    const own = found.filter((item) => party === "" || partiesOf(item).includes(party));
    const title = party || (names.length > shown.length ? "All, with others" : "All");
    const cells = forces.map((force) => {
      const { length } = own.filter((item) => forceOf(item) === force);
      if (length === 0) return create("td", "", "–");
      const count = choice(party, force, `count ${force.replace(" ", "-")}`, String(length));
      count.setAttribute("aria-label", `${title}, ${force}: ${length}`);
      return create("td", "", count);
    });
    return create("tr", party ? "" : "total", create("th", "", choice(party, "", "name", title)), ...cells);
  };
  const heads = forces.map((force) => create("th", force.replace(" ", "-"), force));
  return [
    create("thead", "", create("tr", "", create("th", "", "Party"), ...heads)),
    create("tbody", "", ...[...shown, ...(names.length > 1 ? [""] : [])].map(row)),
  ];
}
