// Two verbs with a preposition each, and one noun: "possessed by or developed for the buyer".
import { attach, childrenOf, conjunctsOf, descend, firstConjunct, is, isLeaf, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isVerbal } from "../words.ts";

/** Gives the first preposition to the verb that it follows, and the noun to the last verb before it. */
function part(preposition: Node, noun: Node, verbs: Node[]): void {
  const first = verbs.findLast((verb) => verb.index < preposition.index);
  const last = verbs.findLast((verb) => verb.index < noun.index);
  if (!first || !last || first === last) return;
  for (const joined of childrenOf(preposition, "conj")) attach(joined, noun, "case");
  attach(preposition, first, "obl");
  const start = Math.min(...descend(noun).map(({ index }) => index));
  const own = childrenOf(last, "obl").find((word) => word.upos === "ADP" && isLeaf(word) && word.index === start - 1);
  if (own) attach(own, noun, "case");
  attach(noun, last, childrenOf(noun, "case").length > 0 ? "obl" : "obj");
}

export function readPrepositions({ nodes }: Analysis): void {
  for (const node of nodes) {
    const noun = is(node, "case") && node.xpos !== "POS" ? node.head : null;
    const isApart = noun && nodes[node.index + 1]?.upos === "CCONJ" && is(noun, "obl");
    if (isApart && noun.head && isVerbal(noun.head))
      part(node, noun, conjunctsOf(firstConjunct(noun.head)).filter(isVerbal));
  }
}
