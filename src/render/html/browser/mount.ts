// Ties clicks, typing and keys to the report.
import { VIEWS } from "../report-data.ts";
import { pieceAt } from "./choosing.ts";
import { closest, find } from "./dom.ts";
import { copy, saveCsv } from "./exports.ts";
import { Report } from "./report.ts";

const PAGE = 10;
const NOTICE_MS = 1500;

type Actions = Record<string, (element: HTMLElement) => void>;

function buttonsOf(report: Report): Actions {
  const help = find("#help", HTMLDialogElement);
  return {
    clear: () => report.address.go(report.list.filters.cleared()),
    csv: () => saveCsv(report.list, report.data),
    print: () => print(),
    text: () => report.address.go({ pane: "text" }),
    unused: () => report.nextUnused(),
    match: () => report.nextMatch(),
    help: () => (help.open ? help.close() : help.showModal()),
    copy(element) {
      const say = (words: string) => (): void => {
        element.textContent = words;
        setTimeout(() => (element.textContent = "Copy"), NOTICE_MS);
      };
      copy(report.list).then(say("Copied"), say("Not copied"));
    },
  };
}

function onClick(event: MouseEvent, report: Report, buttons: Actions): void {
  const [button, link, row] = ["[data-do]", "a[data-view]", ".rows .row"].map((selector) => closest(event, selector));
  const view = VIEWS.find((name) => name === link?.dataset["view"]);
  const piece = closest(event, "#text") && pieceAt(event);
  if (button) return buttons[button.dataset["do"] ?? ""]?.(button);
  if (view) {
    event.preventDefault();
    return report.open(view);
  }
  // Whoever drags over words wants to copy them.
  if (getSelection()?.isCollapsed === false) return;
  if (row) report.chooseRow(row);
  else if (piece) report.choosePiece(piece);
}

function actionFor({ key, target }: KeyboardEvent, report: Report): (() => void) | undefined {
  const { list, detail, address } = report;
  const search = find("[name=q]", HTMLInputElement, list.section);
  const step = (steps: number) => (): void => report.step(steps);
  if (target === search) return key === "Enter" || key === "ArrowDown" ? () => list.rows.focus() : undefined;
  if (target instanceof Element && target.closest("select, textarea, dialog")) return undefined;
  const anywhere = {
    j: step(1),
    k: step(-1),
    e: () => void (detail.evidence.open = !detail.evidence.open),
    u: () => report.nextUnused(),
    "/": () => search.focus(),
    Escape: () => address.go(list.filters.cleared()),
  };
  const inList = {
    ArrowDown: step(1),
    ArrowUp: step(-1),
    PageDown: step(PAGE),
    PageUp: step(-PAGE),
    Home: step(-Infinity),
    End: step(Infinity),
    Enter: () => report.chosen?.entry && report.chooseRow(report.chosen.entry.row),
  };
  const isInList = target === list.rows || target === document.body;
  return new Map(Object.entries({ ...anywhere, ...(isInList && inList) })).get(key);
}

/** Brings the page's report to life, until `signal` says that it is gone. */
export function mountReport(signal: AbortSignal): void {
  const report = new Report(signal);
  const buttons = buttonsOf(report);
  report.root.addEventListener("click", (event) => onClick(event, report, buttons));
  report.root.addEventListener("submit", (event) => event.preventDefault());
  report.root.addEventListener("input", (event) =>
    report.address.go(report.list.filters.read(), closest(event, "[name=q]") ? "typing" : undefined),
  );
  const onKey = (event: KeyboardEvent): void => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionFor(event, report);
    if (!action) return;
    event.preventDefault();
    action();
  };
  document.addEventListener("keydown", onKey, { signal });
}
