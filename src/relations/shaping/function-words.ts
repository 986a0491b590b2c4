import { wordSet } from "../../lexicon/word-set.ts";
import { attach, childOf, dominates, hasChild, is, isLeaf, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isFinite, isNot, isVerbal } from "../words.ts";

const ARGUMENTS = ["nsubj", "csubj", "expl", "obj", "obl", "advcl", "mark"];
const RELATIVE = wordSet("whom which");
const FLOATING = wordSet("each all both");
const LIMITING = wordSet("until before unless without");
const PARTICLES = wordSet("in on out off up");

const isAuxiliary = (node: Node): boolean => is(node, "aux") || is(node, "cop");

/** The verb that follows a "to" which heads nothing, as before a colon. */
function infinitiveAfter(nodes: Node[], to: Node): Node | undefined {
  let at = to.index + 1;
  while (nodes[at]?.text === ":" || nodes[at]?.word.kind === "marker") at += 1;
  const next = nodes[at];
  const verb = next && isAuxiliary(next) ? next.head : next;
  return verb && next?.xpos === "VB" ? verb : undefined;
}

function placeTo(nodes: Node[], to: Node): void {
  const verb = infinitiveAfter(nodes, to);
  if (!verb || !to.head || dominates(verb, to)) return;
  if (is(to, "xcomp") || dominates(to, verb)) attach(verb, to.head, "xcomp");
  for (const child of [...to.children, to]) attach(child, verb, child === to ? "mark" : child.label);
}

/** "not" straight after a finite auxiliary negates that auxiliary's verb. */
function placeNot(nodes: Node[], not: Node): void {
  const inverted = invertedAfter(not, nodes[not.index + 1]);
  if (inverted) return attach(not, inverted, "advmod");
  const auxiliary = nodes[not.index - 1];
  if (!auxiliary?.head || !isAuxiliary(auxiliary) || !isFinite(auxiliary) || not.head === auxiliary) return;
  if (isLeaf(not) && not.head && not.head !== auxiliary.head) attach(not, auxiliary.head, "advmod");
}

/** "Not until it ends may you leave": before an inverted clause, "not" negates that clause and not its condition. */
function invertedAfter(not: Node, opener: Node | undefined): Node | undefined {
  const condition = opener && LIMITING.has(opener.text) ? opener.head : undefined;
  const verb = condition?.head;
  const [auxiliary, subject] = verb ? [verb.children.find(isAuxiliary), childOf(verb, "nsubj")] : [];
  if (!verb || !auxiliary || !subject) return undefined;
  return not.index < auxiliary.index && auxiliary.index < subject.index ? verb : undefined;
}

/** In "the person to whom it is sent", the pronoun belongs to the clause and not to the noun. */
function placePronoun(pronoun: Node): void {
  const clause = pronoun.head?.children.find((child) => is(child, "acl") && child.index > pronoun.index);
  if (clause && is(pronoun, "nmod")) attach(pronoun, clause, "obl");
}

/** "on Windows XP": a preposition before the first part of a name belongs to the name. */
const opensWholeName = (node: Node, part: Node): boolean =>
  is(node, "case") &&
  node.index < part.index &&
  part.label === "compound" &&
  part.head?.label === "obl" &&
  !hasChild(part.head, "case");

/** Gives auxiliaries, particles and their like the one place that the later rules expect. */
export function readFunctionWords({ nodes, inert }: Analysis): void {
  for (const node of nodes) {
    const { head } = node;
    const before = nodes[node.index - 1];
    if (!head) continue;
    if (isAuxiliary(head) && head.head && ARGUMENTS.some((label) => is(node, label))) attach(node, head.head);
    else if (opensWholeName(node, head)) attach(node, head.head);
    else if (isNot(node) && !inert.has(node)) placeNot(nodes, node);
    else if (node.text === "to" && !is(node, "mark") && !is(node, "fixed") && !is(node, "compound"))
      placeTo(nodes, node);
    else if (FLOATING.has(node.text) && is(node, "nsubj") && childOf(head, "nsubj") !== node && isLeaf(node))
      node.label = "advmod";
    else if (RELATIVE.has(node.text)) placePronoun(node);
    else if (
      PARTICLES.has(node.text) &&
      head === before &&
      (node.text === "in" || /^(log|sign|opt)$/.test(head.lemma)) &&
      isVerbal(head)
    ) {
      if (is(node, "advmod") && !hasChild(node, "obl", "conj") && !childOf(head, "compound:prt"))
        node.label = "compound:prt";
    }
  }
}
