import { attach, hasChild, is, promote, type Node } from "../../syntax/node.ts";
import { itemOf, LEAD_IN } from "../lists.ts";
import type { Analysis } from "../model.ts";
import { isFinite, isNominal, isVerbal } from "../words.ts";

const LOOSE = ["appos", "parataxis", "list", "dep", "acl"];

function takesSubject(verb: Node): boolean {
  const finite = verb.children.find((child) => is(child, "aux")) ?? verb;
  return isVerbal(verb) && isFinite(finite) && !hasChild(verb, "nsubj", "expl");
}

/** A list's first item may hang loosely on its lead-in. Here it gets the place that the lead-in leaves open. */
export function readLeadIns({ tree, nodes }: Analysis): void {
  const start = tree.items[0]?.start;
  if (start === undefined) return;
  const last = nodes.slice(0, start).findLast((node) => node.upos !== "PUNCT" && node.word.kind !== "marker");
  const top = nodes.find(
    (node) =>
      itemOf(tree, node) === 0 &&
      LOOSE.some((label) => is(node, label)) &&
      node.head &&
      itemOf(tree, node.head) === LEAD_IN,
  );
  const lead = top?.head;
  if (!top || !lead) return;
  // "The service: - watches the folder"
  if (isNominal(lead) && !lead.head && takesSubject(top)) promote(top, lead, "nsubj");
  // "We do not collect: - health data"
  else if (lead === last && lead.upos === "VERB" && lead.xpos !== "VBN" && lead.lemma !== "follow" && isNominal(top))
    attach(top, lead, "obj");
}
