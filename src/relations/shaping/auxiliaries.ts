import { wordSet } from "../../lexicon/word-set.ts";
import { attach, childOf, childrenOf, hasChild, is, promote, type Node } from "../../syntax/node.ts";
import { isSubject, type Analysis } from "../model.ts";
import { isFinite, isNot, isVerbal } from "../words.ts";

const TAKING_TO = wordSet("have get ought be");

const infinitiveMarker = (verb: Node, after: Node): Node | undefined =>
  childrenOf(verb, "mark").find((mark) => mark.text === "to" && mark.index > after.index);

/** The verb that "have to", "have got to", "ought to", "is to be" or "need not" governs. */
function governedVerb(nodes: Node[], node: Node): Node | undefined {
  const verb = childOf(node, "xcomp");
  if (!verb || verb.index < node.index) return undefined;
  const to = infinitiveMarker(verb, node);
  if (node.lemma === "need")
    return !to && node.children.some(isNot) && verb.xpos !== "VBG" && !childOf(node, "aux") ? verb : undefined;
  const isGot = node.text === "got" && childOf(node, "aux")?.lemma === "have";
  const isArranged = node.lemma === "be" && hasChild(verb, "aux:pass") && !hasChild(node, "expl");
  if (!to || !(node.lemma === "have" || node.lemma === "ought" || isGot || isArranged)) return undefined;
  const between = nodes.slice(node.index + 1, to.index);
  return between.every(
    (word) => word.upos === "ADV" || word.upos === "PUNCT" || isNot(word) || word.word.kind === "marker",
  )
    ? verb
    : undefined;
}

function demote(modal: Node, verb: Node): void {
  promote(verb, modal, "aux");
  for (const child of modal.children.slice()) attach(child, verb);
  modal.upos = "AUX";
}

/** An auxiliary that heads a clause, with nothing after it but its verb: "cannot and will not share", "shall not: fell". */
function completingVerb(node: Node): Node | undefined {
  if (node.upos !== "AUX" || is(node, "aux") || is(node, "cop")) return undefined;
  const verb = node.children.find(
    (child) => child.index > node.index && !isNot(child) && !is(child, "punct") && !is(child, "nsubj"),
  );
  if (!verb || verb.children.some(isSubject) || !(isVerbal(verb) || hasChild(verb, "cop"))) return undefined;
  if (verb.label === "conj" && childOf(verb, "cc")) return hasChild(verb, "aux", "cop") ? verb : undefined;
  return node.xpos === "MD" && !hasChild(verb, "mark") && !is(verb, "advcl") ? verb : undefined;
}

/** "to make, have made and sell it" */
function participleInSeries(node: Node): Node | undefined {
  const verb =
    node.text === "have" && node.label === "conj" && !hasChild(node, "obj", "nsubj")
      ? childOf(node, "xcomp")
      : undefined;
  return verb?.xpos === "VBN" && verb.index === node.index + 1 ? verb : undefined;
}

const FORM_AFTER = new Map([
  ["have", /^VB[ND]$/],
  ["do", /^VBP?$/],
  ["be", /^VB[NG]$/],
]);

/** "Never has the system lost it": a finite auxiliary without a subject, before a clause with one. */
function invertedVerb(node: Node): Node | undefined {
  const verb = childOf(node, "ccomp") ?? childOf(node, "xcomp");
  if (!verb || !isFinite(node) || hasChild(node, "nsubj", "expl", "obj") || node.label === "conj") return undefined;
  const isBare = hasChild(verb, "nsubj") && !hasChild(verb, "mark", "aux");
  return isBare && FORM_AFTER.get(node.lemma)?.test(verb.xpos) ? verb : undefined;
}

/** "gets cancelled" */
function passiveAfterGet(node: Node): Node | undefined {
  const verb = node.lemma === "get" && !childOf(node, "obj") ? childOf(node, "xcomp") : undefined;
  return verb?.xpos === "VBN" && verb.upos === "VERB" && !hasChild(verb, "mark", "aux", "nsubj") ? verb : undefined;
}

/**
 * Reads verbs that only add a mood, tense or voice as auxiliaries.
 *
 *     has ─xcomp→ sign ─mark→ to   becomes   sign ─aux→ has ─fixed→ to
 */
export function readAuxiliaries({ nodes }: Analysis): void {
  for (const node of nodes) {
    if (!isVerbal(node)) continue;
    const verb =
      governedVerb(nodes, node) ??
      completingVerb(node) ??
      invertedVerb(node) ??
      passiveAfterGet(node) ??
      participleInSeries(node);
    const conjunction = verb?.label === "conj" ? childOf(verb, "cc") : undefined;
    if (verb) demote(node, verb);
    if (conjunction) attach(conjunction, node);
    const to = is(node, "aux") && node.head ? infinitiveMarker(node.head, node) : undefined;
    if (to && TAKING_TO.has(node.lemma)) attach(to, node, "fixed");
  }
}
