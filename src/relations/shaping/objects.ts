import { attach, childOf, childrenOf, conjunctsOf, descend, hasChild, is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { GIVING, isVerbal, WITH_TWO_OBJECTS } from "../words.ts";

const isCapitalized = ({ word }: Node): boolean => /^[A-Z][a-z]/.test(word.form);

/** "gives Provider access": a name before a common noun, with no article and no "to", is who gets it. */
function splitRecipient(object: Node, verb: Node, nodes: Node[]): void {
  const name = nodes[verb.index + 1];
  if (!name || name.head !== object || !is(name, "compound") || !isCapitalized(name) || isCapitalized(object)) return;
  const next = nodes[name.index + 1];
  const namesAnother = verb.children.some((child) => is(child, "obl") && childOf(child, "case")?.text === "to");
  if (next && !isCapitalized(next) && !hasChild(verb, "iobj") && !namesAnother) attach(name, verb, "iobj");
}

/** "pays water and electricity charges": two bare objects side by side are one. */
function joinCompound([first, second]: Node[]): void {
  if (!first || !second || first.upos !== "NOUN" || second.upos !== "NOUN" || isCapitalized(first)) return;
  const last = conjunctsOf(first).at(-1)!;
  if (last.xpos === "NN" && last.index === second.index - 1 && !hasChild(first, "det"))
    attach(first, second, "compound");
}

/** "the following reports: A and B" */
const announces = (object: Node): boolean => descend(object).some(({ text }) => text === "following");

/** A verb that gives nothing to anyone has one object, and none in the passive. */
function keepOneObject(verb: Node, first: Node, later: Node[]): void {
  const [second] = later;
  if (first.index < verb.index || hasChild(verb, "conj")) return;
  if (!second) {
    if (hasChild(verb, "nsubj:pass") && verb.xpos === "VBN") first.label = "obl:unmarked";
    return;
  }
  joinCompound([first, second]);
  if (first.head === second) return;
  first.label = "obj";
  for (const object of later) object.label = "obl:unmarked";
}

/** Settles where one object ends and the next begins. */
export function readObjects({ nodes }: Analysis): void {
  for (const verb of nodes.filter(isVerbal)) {
    const objects = childrenOf(verb, "obj");
    const [first, ...later] = [...childrenOf(verb, "iobj"), ...objects];
    const inner = verb.lemma === "cause" && !first ? childOf(verb, "xcomp") : undefined;
    if (inner && hasChild(inner, "aux:pass")) for (const object of childrenOf(inner, "obj")) attach(object, verb);
    else if (first && later.length > 0 && announces(first)) {
      first.label = "obj";
      for (const item of later) attach(item, first, "appos");
    } else if (first && !WITH_TWO_OBJECTS.has(verb.lemma)) keepOneObject(verb, first, later);
    else if (objects.length === 2) joinCompound(objects);
    else if (objects[0] && GIVING.has(verb.lemma) && !/^(?:issue|show|assign|charge|pay)$/.test(verb.lemma))
      splitRecipient(objects[0], verb, nodes);
  }
}
