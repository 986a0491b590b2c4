import { firstConjunct, is, type Node } from "../../syntax/node.ts";
import { itemOf, LEAD_IN } from "../lists.ts";
import { hasSubject, slotFor, type Analysis, type Clause } from "../model.ts";

const LINKED = ["xcomp", "ccomp", "advcl"];

function clauseAbove({ clauses }: Analysis, node: Node): Clause | undefined {
  let above = node.head;
  while (above && !clauses.has(above)) above = above.head;
  return above ? clauses.get(above) : undefined;
}

/**
 * In "must not do any of the following: share keys", an item is no statement of its own. It becomes a complement of
 * the lead-in's verb, and is flagged.
 */
export function embedListItems(analysis: Analysis, clause: Clause): void {
  const { tree } = analysis;
  const top = firstConjunct(clause.verb);
  const item = itemOf(tree, top);
  if (clause.place > 0 || item === LEAD_IN || !top.head || itemOf(tree, top.head) === item) return;
  const outer = clauseAbove(analysis, top);
  if (!outer || hasSubject(clause) || LINKED.some((label) => is(top, label))) return;
  outer.slots.push({ ...slotFor(top, "ccomp"), rule: "list-item", caveat: "list_under_lead_in" });
}
