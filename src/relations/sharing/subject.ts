import { is } from "../../syntax/node.ts";
import { verbChain } from "../clauses.ts";
import { reaches } from "../lists.ts";
import { hasSubject, isSubject, lend, type Analysis, type Clause } from "../model.ts";

/** "The lamp is hot, so do not touch it": an order does not take the subject of a statement. */
function isOrderAfterStatement(clause: Clause, source: Clause): boolean {
  const [first = clause.verb] = verbChain(clause);
  const [model = source.verb] = verbChain(source);
  if (clause.verb.children.some((child) => child.text === "please")) return true;
  return first.xpos === "VB" && (model.xpos === "VBZ" || model.xpos === "VBD") && first !== model;
}

/** A conjoined verb without a subject shares the nearest one before it. */
export function shareSubject({ tree }: Analysis, clause: Clause): void {
  const previous = clause.group[clause.place - 1];
  if (!previous || hasSubject(clause)) return;
  const isOpen = previous.slots.every((slot) => !isSubject(slot) || reaches(tree, slot.node, clause.verb));
  const source = isOpen ? previous : (clause.group[0] ?? previous);
  if (isOrderAfterStatement(clause, source)) return;
  for (const slot of source.slots) {
    if (!(isSubject(slot) || (is(slot, "expl") && slot.node.index < source.verb.index)) || slot.node.text === "there")
      continue;
    lend(slot, clause, { rule: slot.borrowed ? slot.rule : "shared-subject" });
  }
}
