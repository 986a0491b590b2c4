// Two verbs with a preposition each, and one noun: "possessed by or developed for the buyer".
import {
  attach,
  childOf,
  childrenOf,
  conjunctsOf,
  descend,
  firstConjunct,
  hasChild,
  is,
  isLeaf,
  type Node,
} from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isVerbal, PREPOSITIONAL } from "../words.ts";

/** "interferes _in any way_ with" */
const LONGEST_MANNER = 4;

/** Gives the first preposition to the verb that it follows, and the noun to the last verb before it. */
function part(preposition: Node, noun: Node, verbs: Node[], nodes: Node[]): void {
  const first = verbs.findLast((verb) => verb.index < preposition.index);
  const last = verbs.findLast((verb) => verb.index < noun.index);
  if (!first || !last || first === last) return;
  for (const joined of childrenOf(preposition, "conj")) attach(joined, noun, "case");
  attach(preposition, first, "obl");
  const start = Math.min(...descend(noun).map(({ index }) => index));
  const own = childrenOf(last, "obl").find((word) => word.upos === "ADP" && isLeaf(word) && word.index === start - 1);
  if (own) attach(own, noun, "case");
  const before = nodes[start - (nodes[start - 1]?.text === "," ? 2 : 1)];
  attach(noun, last, hasChild(noun, "case") || before?.upos === "ADP" ? "obl" : "obj");
}

/** Whether a conjunction follows at once: "by and", "by, and". */
const breaksOff = (preposition: Node, nodes: Node[]): boolean =>
  nodes[preposition.index + (nodes[preposition.index + 1]?.text === "," ? 2 : 1)]?.upos === "CCONJ";

/** In "makes or enters into it", the preposition is the last verb's, wherever the tree hangs its noun. */
function followLastVerb(noun: Node): void {
  const first = noun.head;
  if (!first || noun.label !== "obl" || !isVerbal(first) || PREPOSITIONAL.has(first.lemma)) return;
  const last = childrenOf(first, "conj").findLast(({ index }) => index < noun.index);
  const preposition = childOf(noun, "case");
  if (!last || !preposition || !PREPOSITIONAL.has(last.lemma) || preposition.index < last.index) return;
  const isOpen = [first, last].every((verb) => !hasChild(verb, "obj", "aux:pass"));
  if (isOpen && preposition.index - last.index <= LONGEST_MANNER) attach(noun, last);
}

export function readPrepositions({ nodes }: Analysis): void {
  for (const node of nodes) followLastVerb(node);
  for (const node of nodes) {
    const noun = is(node, "case") && node.xpos !== "POS" ? node.head : null;
    if (!noun?.head || !breaksOff(node, nodes)) continue;
    // In "governed by and construed in accordance with the law", the noun hangs on "accordance".
    const phrase = is(noun, "nmod") ? noun.head : noun;
    if (!is(phrase, "obl") || !phrase.head || !isVerbal(phrase.head)) continue;
    const verbs = conjunctsOf(firstConjunct(phrase.head)).filter(isVerbal);
    const before = nodes[node.index - 1]!;
    if (phrase === noun) part(node, noun, verbs, nodes);
    else if (verbs.includes(before) && before.index < phrase.head.index) attach(node, before, "obl");
  }
}
