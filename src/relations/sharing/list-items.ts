import { firstConjunct, hasChild, is, type Node } from "../../syntax/node.ts";
import { itemOf, LEAD_IN } from "../lists.ts";
import { hasSubject, isSubject, lend, slotFor, slotOf, type Analysis, type Clause } from "../model.ts";

const LINKED = ["xcomp", "ccomp", "advcl", "acl:relcl"];

function clauseAbove({ clauses }: Analysis, node: Node): Clause | undefined {
  let above = node.head;
  while (above && !clauses.has(above)) above = above.head;
  return above ? clauses.get(above) : undefined;
}

/** Whether the verb opens a list, with bullets or after a colon, that hangs on a word of its lead-in. */
function opensList({ tree, nodes }: Analysis, top: Node): boolean {
  const isLinked = LINKED.some((label) => is(top, label)) && !(is(top, "advcl") && !hasChild(top, "mark", "advmod"));
  if (!top.head || top.head.index > top.index || isLinked) return false;
  const item = itemOf(tree, top);
  if (item !== LEAD_IN && itemOf(tree, top.head) !== item) return !tree.items[item]?.standsAlone;
  const before = nodes.slice(0, top.index);
  const colon = before.findLastIndex((node) => node.text === ":");
  return colon > top.head.index && before.slice(0, colon).some((node) => node.text === "following");
}

/** "do any of the following" has no meaning of its own: the items stand in its place. */
function standsForItems({ nodes }: Analysis, lead: Clause, top: Node): boolean {
  return (
    lead.verb.lemma === "do" &&
    nodes.slice(lead.verb.index, top.index).some((node) => /^(following|these)$/.test(node.text))
  );
}

/**
 * An item without a subject is no statement of its own. After "must not do any of the following:" it takes the
 * lead-in's subject, modal and negation. After any other lead-in it becomes the complement of its verb.
 */
export function completeLeadIn(analysis: Analysis, group: Clause[]): void {
  const [first] = group;
  if (!first || hasSubject(first) || !opensList(analysis, firstConjunct(first.verb))) return;
  const top = firstConjunct(first.verb);
  const lead = clauseAbove(analysis, top);
  if (!lead) return;
  if (!standsForItems(analysis, lead, top) || slotOf(first, "aux")) {
    lead.slots = lead.slots.filter(({ node }) => node !== top);
    lead.slots.push({ ...slotFor(top, "ccomp"), rule: "list-item" });
    return;
  }
  const object = slotOf(lead, "obj")?.node;
  for (const slot of lead.slots) {
    if (isSubject(slot) || is(slot, "aux") || is(slot, "neg") || is(slot, "advcl"))
      lend(slot, first, { rule: "list-item" });
  }
  if (object?.text === "none") lend(slotFor(object, "neg"), first, { rule: "list-item" });
  // "is not allowed to do the following": the items are as embedded as "do" is.
  const outer = is(firstConjunct(lead.verb), "xcomp") ? clauseAbove(analysis, firstConjunct(lead.verb)) : undefined;
  outer?.slots.push({ ...slotFor(top, "ccomp"), rule: "list-item" });
}
