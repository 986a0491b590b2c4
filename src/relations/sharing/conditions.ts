import { CONDITION_OPENERS, TIME_OPENERS } from "../../lexicon/connectives.ts";
import { descend, is, type Node } from "../../syntax/node.ts";
import { itemOf, LEAD_IN, reaches } from "../lists.ts";
import { hasSubject, lend, type Analysis, type Clause, type Slot } from "../model.ts";
import { expressionAt, expressions } from "../words.ts";

const OPENERS = expressions([...CONDITION_OPENERS, ...TIME_OPENERS, "unless", "except"]);

function startOf(top: Node): Node {
  const words = descend(top).filter(
    (node) => node.upos !== "PUNCT" && !is(node, "cc") && !/^(?:only|even)$/.test(node.text),
  );
  return words.reduce((first, node) => (node.index < first.index ? node : first), top);
}

/** The conditions and deadlines that stand before the clause's verb and subject. */
function leadingLimits({ nodes }: Analysis, { verb, slots }: Clause): Slot[] {
  const start = Math.min(
    verb.index,
    ...slots.filter((slot) => is(slot, "nsubj") && !slot.borrowed).map(({ node }) => node.index),
  );
  return slots.filter(
    (slot) =>
      (is(slot, "advcl") || is(slot, "obl")) &&
      !slot.borrowed &&
      slot.node.index < start &&
      expressionAt(nodes, startOf(slot.node), OPENERS),
  );
}

function give(limits: Slot[], clause: Clause, isUnclear: boolean): void {
  for (const limit of limits.filter(({ node }) => !clause.slots.some((own) => own.node === node)))
    lend(limit, clause, { rule: "shared-condition", caveat: isUnclear ? "condition_scope" : limit.caveat });
}

/** "If it is full, the server must stop and the client must retry": the condition holds for the second clause too. */
function shareWithConjunct(analysis: Analysis, clause: Clause): void {
  const { tree, nodes } = analysis;
  const previous = clause.group[clause.place - 1];
  if (!previous || !hasSubject(clause) || clause.group[0]!.verb.label.startsWith("advcl")) return;
  const isItem = itemOf(tree, clause.verb) !== itemOf(tree, previous.verb);
  // "If A, B; and if C, D"
  if (!isItem && leadingLimits(analysis, clause).some(({ node }) => node.index > previous.verb.index)) return;
  const limits = leadingLimits(analysis, previous).filter(({ node }) => reaches(tree, node, clause.verb));
  const between = nodes.slice(previous.verb.index, clause.verb.index);
  if (between.some(({ text, head }) => text === "otherwise" && head === clause.verb)) return;
  const isSetOff = between.some(({ text, head }) => text === ";" || (text === "but" && head === clause.verb));
  give(limits, clause, isSetOff && !isItem);
}

/** "If it fails, the following applies:" above a list of sentences. */
function shareWithItem(analysis: Analysis, clause: Clause): void {
  const { tree, clauses } = analysis;
  const { verb } = clause;
  const lead =
    verb.label === "parataxis" && verb.head && itemOf(tree, verb) !== LEAD_IN ? clauses.get(verb.head) : undefined;
  if (lead && itemOf(tree, lead.verb) !== itemOf(tree, verb))
    give(
      leadingLimits(analysis, lead).filter(({ node }) => reaches(tree, node, verb)),
      clause,
      false,
    );
}

export function shareConditions(analysis: Analysis, clause: Clause): void {
  shareWithItem(analysis, clause);
  shareWithConjunct(analysis, clause);
}
