import { attach, childrenOf, firstConjunct, hasChild, is, isLeaf, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isFinite, isNominal, isNot, isVerbal } from "../words.ts";

const isFullClause = (node: Node): boolean => isVerbal(node) && (isFinite(node) || hasChild(node, "nsubj", "aux"));

/** "can draft, schedule and publish": a lone word in a row of verbs is a verb. */
function isBetweenVerbs(node: Node, head: Node): boolean {
  if (node.upos !== "NOUN" || head.upos !== "VERB" || !isLeaf(node) || node.index !== head.index + 2) return false;
  return head.children.some((child) => child.label === "conj" && child.index > node.index && isVerbal(child));
}

function verbAbove(node: Node): Node | null {
  let above = node.head;
  while (above && (!isVerbal(above) || is(above, "amod"))) above = above.head;
  return above;
}

/** In "an agent or employee of the buyer", the phrase stays beside the conjunct that it follows. */
function keepInOrder(conjunct: Node, first: Node): void {
  const isLast = childrenOf(first, "conj").at(-1) === conjunct;
  for (const phrase of isLast ? childrenOf(first, "nmod") : [])
    if (phrase.index > conjunct.index) attach(phrase, conjunct);
}

/** Only like can be conjoined with like. What is moved for that reason is noted as a contradiction. */
export function readConjuncts({ nodes, contradictions }: Analysis): void {
  for (const node of nodes) {
    const { head } = node;
    if (node.label !== "conj" || !head) continue;
    const next = nodes[node.index + 1];
    if (node.index < head.index) {
      // "may, but need not, send"
      if (node.xpos === "MD" || (node.lemma === "need" && next && isNot(next))) {
        node.label = "aux";
        node.upos = "AUX";
      }
      contradictions.add(node).add(head);
    } else if (isBetweenVerbs(node, head)) {
      node.upos = "VERB";
      node.xpos = head.xpos;
      contradictions.add(node);
    } else if (isNominal(head) && isFullClause(node)) {
      const verb = verbAbove(firstConjunct(node));
      if (verb && verb.index < node.index) attach(node, verb);
      contradictions.add(node);
    } else if (isNominal(head) && isNominal(node)) keepInOrder(node, head);
  }
}
