import { CONDITION_WORDS } from "../../lexicon/connectives.ts";
import {
  attach,
  byIndex,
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
import { isInfinitive } from "../clauses.ts";
import type { Analysis } from "../model.ts";
import { isFinite, isNominal, isNot, isVerbal } from "../words.ts";
import { REACH } from "./noun-series.ts";

/** Unlike a participle or a gerund, it cannot stand where a noun does. */
const isFullClause = (node: Node): boolean =>
  isVerbal(node) && (isFinite(node) || hasChild(node, "nsubj", "aux") || (node.xpos === "VB" && hasChild(node, "obj")));

const prepositionOf = (node: Node): string | undefined =>
  isNominal(node) && !hasChild(node, "cop")
    ? node.children.find((child) => is(child, "case") && child.xpos !== "POS")?.text
    : undefined;

/** In "is shared with you or with them", a prepositional phrase is the conjunct of an earlier one. */
function likePhrase(node: Node, head: Node): Node | undefined {
  const preposition = prepositionOf(node);
  if (preposition === undefined || head.lemma === "be") return undefined;
  const isUnlike = isVerbal(head) || (isNominal(head) && !hasChild(firstConjunct(head), "case", "cop"));
  if (!isUnlike) return undefined;
  const earlier = descend(head, (below) => below.index < node.index && !isVerbal(below))
    .filter((below) => below.index > head.index && prepositionOf(below) !== undefined)
    .toSorted(byIndex);
  return (
    earlier.findLast((phrase) => prepositionOf(phrase) === preposition) ??
    earlier.findLast((phrase) => phrase.head === head && isVerbal(head))
  );
}

/** In "leak fuel or lack a plate", a second object after the second verb is that verb's. */
function handOverObject(conjunct: Node, first: Node): void {
  const [own, second] = childrenOf(first, "obj");
  // "knows or has reason to know"
  if (own?.text === "reason" && conjunct.lemma === "have" && own.index > conjunct.index) return attach(own, conjunct);
  // "facilities accredited or seeking approval"
  if (
    own &&
    own.index > conjunct.index &&
    first.xpos === "VBN" &&
    first.lemma !== "deem" &&
    conjunct.xpos !== "VBN" &&
    !hasChild(conjunct, "obj") &&
    childOf(first, "aux")?.lemma !== "have"
  )
    return attach(own, conjunct);
  if (!own || !second || own.index > conjunct.index || second.index < conjunct.index) return;
  const isNearest = childrenOf(first, "conj").findLast((verb) => verb.index < second.index) === conjunct;
  if (isNearest && !hasChild(conjunct, "obj")) attach(second, conjunct);
}

/** "can draft, schedule and publish": a lone word in a row of verbs is a verb. */
function isBetweenVerbs(node: Node, head: Node): boolean {
  if (node.upos !== "NOUN" || head.upos !== "VERB" || !isLeaf(node) || node.index !== head.index + 2) return false;
  return head.children.some((child) => child.label === "conj" && child.index > node.index && isVerbal(child));
}

/** "must not use it for gain, or to obtain favours": an infinitive does not share a modal. */
function verbOfPurpose(node: Node, head: Node): Node | undefined {
  const verb = isVerbal(head) ? head : is(firstConjunct(head), "obl") ? verbAbove(head) : undefined;
  return verb &&
    isInfinitive(node) &&
    verb.xpos === "VB" &&
    hasChild(verb, "aux") &&
    !isInfinitive(verb) &&
    !hasChild(verb, "xcomp")
    ? verb
    : undefined;
}

/** "by notice or by calling us", "on request or if it fails": a clause with an opener is a circumstance, as the phrase is. */
function verbOfCircumstance(node: Node, head: Node): Node | null {
  const marks = isVerbal(node) ? childrenOf(node, "mark").filter(({ text }) => text !== "that") : [];
  const isConditional =
    marks.some(({ text }) => CONDITION_WORDS.has(text) || text === "until") && hasChild(node, "nsubj");
  let first = firstConjunct(head);
  if (isVerbal(first)) {
    const isLast = conjunctsOf(first).at(-1) === node;
    return isConditional && isLast && !first.head && !hasChild(first, "mark") && hasChild(head, "obl") ? head : null;
  }
  while (isConditional && is(first, "nmod") && first.head) first = firstConjunct(first.head);
  return marks.length > 0 && /^(?:obl|advmod)/.test(first.label) && first.head && isVerbal(first.head)
    ? first.head
    : null;
}

const modalOf = (verb: Node): Node | undefined => childrenOf(verb, "aux").find(({ xpos }) => xpos === "MD");

/** "will ensure that users keep it and will notify us": a repeated modal goes on from the verb that has it. */
function parallelVerb(node: Node, head: Node): Node | undefined {
  const modal = isVerbal(node) && !hasChild(node, "nsubj", "expl", "mark") ? modalOf(node) : undefined;
  if (!modal || modalOf(head) || modalOf(firstConjunct(head)) || !/^(?:shall|will|must)$/.test(modal.text))
    return undefined;
  let above = verbAbove(head);
  while (above && modalOf(above)?.text !== modal.text) above = verbAbove(above);
  return above && above.index < head.index ? above : undefined;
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

/** Only like can be conjoined with like. A verb that is moved or retagged for that reason is a contradiction. */
export function readConjuncts({ nodes, contradictions }: Analysis): void {
  for (const node of nodes) {
    const { head } = node;
    if (node.label !== "conj" || !head) continue;
    const next = nodes[node.index + 1];
    const isNear = node.index - head.index < REACH;
    const phrase = isNear ? likePhrase(node, head) : undefined;
    const parallel = parallelVerb(node, head);
    const purposeOf = isNear ? verbOfPurpose(node, head) : undefined;
    const circumstanceOf = verbOfCircumstance(node, head);
    if (node.index < head.index) {
      // "may, but need not, send"
      if (node.xpos === "MD" || (node.lemma === "need" && next && isNot(next))) {
        node.label = "aux";
        node.upos = "AUX";
      }
      if (!descend(node).some((word) => word.text === "to" && is(word, "xcomp"))) contradictions.add(node).add(head);
    } else if (purposeOf) {
      attach(node, purposeOf, "advcl");
    } else if (
      head.label === "xcomp" &&
      head.head?.label === "conj" &&
      node.lemma === head.lemma &&
      node.index === head.index + 2
    ) {
      // In "may use, offer to sell, sell and import it", the repeated verb goes on with the outer series.
      for (const later of childrenOf(head, "conj").filter(({ index }) => index >= node.index))
        attach(later, firstConjunct(head.head));
    } else if (
      isVerbal(node) &&
      is(head, "advcl") &&
      head.head &&
      head.index < head.head.index &&
      head.head.index < node.index
    ) {
      // "If it fails, stop and call us": a conjunct does not reach back over the main verb.
      attach(node, head.head);
    } else if (parallel) {
      attach(node, parallel);
    } else if (phrase) {
      attach(node, phrase);
    } else if (isBetweenVerbs(node, head)) {
      node.upos = "VERB";
      node.xpos = head.xpos;
      contradictions.add(node);
    } else if (circumstanceOf) {
      attach(node, circumstanceOf, "advcl");
    } else if (isNominal(head) && isFullClause(node) && !isInfinitive(node)) {
      const verb = verbAbove(firstConjunct(node));
      if (verb && verb.index < node.index) attach(node, verb);
      contradictions.add(node);
    } else if (isNominal(head) && isNominal(node)) keepInOrder(node, head);
    else if (isNear && isVerbal(head) && isVerbal(node)) handOverObject(node, head);
  }
}
