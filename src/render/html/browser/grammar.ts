import { explainRole, explainRule } from "../glossary.ts";
import type { ItemData, SentenceData } from "../report-data.ts";
import { drawArcs } from "./arcs.ts";
import { create, find } from "./dom.ts";
import { kindsOf } from "./text.ts";

type Cell = Node | string;

function table(headings: string[], rows: readonly Cell[][]): HTMLElement[] {
  if (rows.length === 0) return [];
  const row = (tag: string, cells: Cell[]): HTMLElement =>
    create("tr", "", ...cells.map((cell) => create(tag, "", cell)));
  return [create("table", "", row("th", headings), ...rows.map((cells) => row("td", cells)))];
}

/** The plain words first, then the name that the docs and the saved documents have. */
const named = (meaning: string, name: string): Node => create("span", "", `${meaning} `, create("code", "", name));

/** Draws a sentence's arcs, and lists the rules that made some of its statements. */
export function showGrammar(sentence: SentenceData, number: number, statements: readonly ItemData[]): void {
  const marks = statements.flatMap((statement) => statement.marks);
  const arcs = drawArcs(sentence.words, kindsOf(marks, number), statements.at(-1)?.word ?? 0);
  const relations = statements
    .flatMap((statement) => statement.relations ?? [])
    .map(([label, word, rules]) => {
      const reasons = rules.split(", ").flatMap((rule) => explainRule(rule) ?? []);
      return [word, named(explainRole(label), label), named(reasons.join("; "), rules)];
    });
  const about =
    arcs.length > 0
      ? "An arrow runs from a word to one that depends on it. A dashed arrow is less than 80% sure."
      : "No arrows are recorded for this sentence.";
  find("#rules", HTMLElement).replaceChildren(
    create("p", "about", about),
    ...table(["Word", "Is", "By the rule that"], relations),
    ...table(["Left out", "Why"], sentence.unused),
    ...table(["Arrow", "Points to"], arcs),
  );
}
