import { wordSet } from "../../lexicon/word-set.ts";
import { attach, childOf, dominates, hasChild, is, isLeaf, type Node } from "../../syntax/node.ts";
import type { Analysis, Comparison } from "../model.ts";
import { expressionAt, expressions, isFinite, isNot, isVerbal } from "../words.ts";

const BOUNDS = expressions(["at least", "at most", "up to"]);
const GREATER = wordSet("more greater higher larger longer bigger");
const LESS = wordSet("less fewer lower smaller shorter");
const AMOUNTS = wordSet("more less fewer");
const TIMING = wordSet("later earlier sooner");
const COMPARATIVE = wordSet("JJR RBR");

const isAmount = (node: Node | undefined): boolean => node?.upos === "NUM" || node?.upos === "SYM";

/** In "is not more than" the word negates the verb; in "takes not more than" it does not. */
function negativeBefore(nodes: Node[], main: Node): Node | undefined {
  const [before, earlier] = [nodes[main.index - 1], nodes[main.index - 2]];
  if (!before || before.text === "no") return before;
  return isNot(before) && !(earlier?.upos === "AUX" && isFinite(earlier)) ? before : undefined;
}

function comparisonAt(nodes: Node[], node: Node): Comparison | undefined {
  const bound = expressionAt(nodes, node, BOUNDS);
  if (bound?.[1]) {
    if (node.text === "at") return { label: "compare", main: bound[1], words: bound };
    const isBound = isAmount(nodes[node.index + 2]) && node.label !== "compound:prt";
    return isBound ? { label: "compare", main: node, words: bound } : undefined;
  }
  const than = nodes[node.index + 1];
  const isGreater = GREATER.has(node.text);
  const isOrdered = isGreater || LESS.has(node.text);
  if (than?.text !== "than" || !(isOrdered || COMPARATIVE.has(node.xpos))) return undefined;
  const negative = negativeBefore(nodes, node);
  if (negative) return { label: "compare", main: node, words: [negative, node, than] };
  const label = isGreater ? "compare_gt" : "compare_lt";
  return { label: isOrdered ? label : "compare", main: node, words: [node, than] };
}

/** handles ─obj→ more ─obl→ cases   becomes   handles ─obj→ cases ─advmod→ "more than" */
function bindToAmount({ main, words }: Comparison, amount: Node): void {
  const last = words.at(-1) ?? main;
  const counted = is(last, "case") && last.head && last.head.index > last.index ? last.head : undefined;
  if (counted?.head === main && !childOf(main, "cop")) {
    attach(counted, main.head, is(main, "advmod") ? "obl:unmarked" : main.label);
    for (const child of main.children.filter((node) => !words.includes(node))) attach(child, counted);
  } else if (main.head === null || hasChild(main, "cop", "obl", "nmod")) return;
  else if (is(last, "case") && last.head !== main && main.head !== counted && main.head !== amount) return;
  if (words.some((word) => word.children.some((child) => !words.includes(child) && !is(child, "punct")))) return;
  if (words.some((word) => dominates(word, amount))) return;
  attach(main, amount, "advmod");
  for (const word of words) if (word !== main) attach(word, main, "fixed");
}

/** "arrives no later than noon" states a time, and has no object. */
function keepFromObject(main: Node): void {
  let top = main;
  while (top.head && top.head.index > top.index && !isVerbal(top.head)) top = top.head;
  if (is(top, "obj")) top.label = "obl:unmarked";
}

/** In "pays no later than noon", the time belongs to "later", and "than" is no preposition of the verb. */
function bindToTime(main: Node, than: Node | undefined): void {
  const time = than && is(than, "case") ? than.head : undefined;
  if (time && time.head === main.head && is(time, "obl")) attach(time, main);
}

/** Finds "at least", "more than", "no later than" and their like. Their negative word negates nothing. */
export function readComparisons({ nodes, comparisons, inert }: Analysis): void {
  for (const node of nodes) {
    const comparison = comparisonAt(nodes, node);
    if (!comparison) continue;
    const { main, words } = comparison;
    comparisons.set(main, comparison);
    const [first = main] = words;
    if (words.length === 3) {
      inert.add(first);
      if (isLeaf(first) && first.head && first !== main) attach(first, main, "advmod");
    }
    if (TIMING.has(main.text)) {
      keepFromObject(main);
      bindToTime(main, words.at(-1));
    }
    const next = nodes[(words.at(-1) ?? main).index + 1];
    const counts = AMOUNTS.has(main.text) || words.at(-1)?.text !== "than";
    if (words[0]?.text === "at" && is(main, "obl")) main.label = "advmod";
    if (next && isAmount(next) && counts && !isVerbal(main)) bindToAmount(comparison, next);
  }
}
