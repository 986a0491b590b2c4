import type { ReportData } from "../report-data.ts";
import { drawArcs } from "./arcs.ts";
import { byId, reveal } from "./dom.ts";
import { clearFilters, onFilter, search } from "./filters.ts";
import { clearHighlight, highlight, kindsOf, revealHighlight, textPane } from "./highlight.ts";
import { applyFilters, isShown, listPane, markRow, rowFrom } from "./list.ts";
import { showRules } from "./rules.ts";

const data: ReportData = JSON.parse(byId("data", HTMLElement).textContent);
const unresolved = [...textPane.querySelectorAll<HTMLElement>(".unresolved")];
const PAGE = 10;

let chosen = -1;
let lastUnresolved = -1;

/** Shows a sentence, and one of its statements if it has any. */
function show(sentenceNumber: number, number?: number): void {
  const [sentence, statement] = [data.sentences[sentenceNumber], data.statements[number ?? -1]];
  if (!sentence) return;
  const kinds = kindsOf(statement?.marks ?? []);
  chosen = number ?? chosen;
  clearHighlight();
  highlight(sentence.words, kinds);
  showRules(sentence, statement);
  drawArcs(sentence.words, kinds, statement?.predicate ?? 0);
  markRow(number);
}

function choose(number: number | undefined): void {
  const statement = data.statements[number ?? -1];
  if (!statement) return;
  show(statement.sentence, number);
  revealHighlight();
}

function chooseInText({ dataset }: HTMLElement): void {
  const number = Number(dataset["statement"]);
  const statement = data.statements[number];
  if (!statement) return show(Number(dataset["sentence"]));
  if (!isShown(number)) clearFilters();
  show(statement.sentence, number);
}

function nextUnresolved(): void {
  unresolved[lastUnresolved]?.classList.remove("current");
  lastUnresolved = (lastUnresolved + 1) % unresolved.length;
  const words = unresolved[lastUnresolved];
  if (!words) return;
  words.classList.add("current");
  chooseInText(words);
  reveal(words, textPane);
}

function onClick(pane: HTMLElement, act: (target: HTMLElement) => void): void {
  pane.addEventListener("click", ({ target }) => {
    const element = target instanceof Element && target.closest<HTMLElement>("[data-statement], [data-sentence]");
    // Whoever drags over words wants to copy them.
    if (element && getSelection()?.isCollapsed !== false) act(element);
  });
}

const step = (steps: number) => (): void => choose(rowFrom(chosen, steps));

const PAGE_KEYS = new Map(
  Object.entries({ j: step(1), k: step(-1), u: nextUnresolved, "/": () => search.focus(), Escape: clearFilters }),
);

const LIST_KEYS = new Map(
  Object.entries({
    ArrowDown: step(1),
    ArrowUp: step(-1),
    PageDown: step(PAGE),
    PageUp: step(-PAGE),
    Home: () => choose(rowFrom(-1, 1)),
    End: () => choose(rowFrom(data.statements.length, -1)),
  }),
);

function actionFor({ key, target }: KeyboardEvent): (() => void) | undefined {
  if (target === search) return key === "Enter" || key === "ArrowDown" ? () => listPane.focus() : undefined;
  if (target instanceof HTMLSelectElement) return undefined;
  return PAGE_KEYS.get(key) ?? (target === listPane || target === document.body ? LIST_KEYS.get(key) : undefined);
}

document.addEventListener("keydown", (event) => {
  const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
});

onFilter(() => {
  applyFilters(data);
  if (isShown(chosen)) markRow(chosen);
  else choose(rowFrom(-1, 1));
});
onClick(listPane, ({ dataset }) => choose(Number(dataset["statement"])));
onClick(textPane, chooseInText);
byId("next-unresolved", HTMLElement).addEventListener("click", nextUnresolved);

document.body.classList.add("live");
byId("evidence", HTMLDetailsElement).open = matchMedia("(min-width: 761px) and (min-height: 560px)").matches;
choose(0);
