import { hasChild, is } from "../../syntax/node.ts";
import { verbChain } from "../clauses.ts";
import { reaches } from "../lists.ts";
import { hasSubject, isSubject, lend, type Analysis, type Clause } from "../model.ts";
import { interrupts } from "../shaping/interruptions.ts";

/** "The lamp is hot, so do not touch it": an order does not take the subject of a statement. */
function isOrderAfterStatement(clause: Clause, source: Clause): boolean {
  const [first = clause.verb] = verbChain(clause);
  const [model = source.verb] = verbChain(source);
  if (clause.verb.children.some((child) => child.text === "please")) return true;
  return first.xpos === "VB" && (model.xpos === "VBZ" || model.xpos === "VBD") && first !== model;
}

/** "while we need it, or as required by law" */
const isShortened = (clause: Clause, source: Clause): boolean =>
  clause.verb.xpos === "VBN" &&
  verbChain(clause).length === 1 &&
  hasChild(clause.verb, "mark") &&
  source.verb.xpos !== "VBN";

function sourceOf({ tree, clauses }: Analysis, { verb, group, place }: Clause): Clause | undefined {
  // "You shall not, and shall not permit guests to, smoke": the clause that this one interrupts.
  if (verb.head && interrupts(verb)) return clauses.get(verb.head);
  const previous = group[place - 1];
  const isClosed = previous?.slots.some((slot) => isSubject(slot) && !reaches(tree, slot.node, verb));
  return isClosed ? group[0] : previous;
}

/** A conjoined verb without a subject shares the nearest one before it. */
export function shareSubject(analysis: Analysis, clause: Clause): void {
  const source = sourceOf(analysis, clause);
  if (!source || hasSubject(clause) || isShortened(clause, source) || isOrderAfterStatement(clause, source)) return;
  for (const slot of source.slots) {
    if (!(isSubject(slot) || (is(slot, "expl") && slot.node.index < source.verb.index)) || slot.node.text === "there")
      continue;
    lend(slot, clause, { rule: slot.borrowed ? slot.rule : "shared-subject" });
  }
}
