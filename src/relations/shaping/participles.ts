// Forms in -ed and -ing, which may be verbs, adjectives, nouns or parts of a name.
import { wordSet } from "../../lexicon/word-set.ts";
import { attach, childOf, childrenOf, firstConjunct, hasChild, is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isNominal, isVerbal, LINKING } from "../words.ts";

/** Treebanks call them adjectives. After a noun, and with a phrase of their own, they head a clause. */
const VERBS = new Map(
  Object.entries({
    related: "relate",
    associated: "associate",
    involved: "involve",
    qualified: "qualify",
    located: "locate",
    affiliated: "affiliate",
    connected: "connect",
    engaged: "engage",
    situated: "situate",
  }),
);
const STATES = wordSet("pending outstanding binding");

const isCapitalized = (node: Node | undefined): boolean =>
  node?.word.kind === "word" && /^[A-Z][a-z]/.test(node.word.form);

/** "Know How", "404 Not Found", "the Certificate Signing Authority" */
function isPartOfName(node: Node, nodes: Node[]): boolean {
  const [before, after] = [nodes[node.index - 1], nodes[node.index + 1]];
  if (!isCapitalized(node) || !node.head || hasChild(node, "nsubj", "aux", "mark") || !before || before.index === 0)
    return false;
  const isTitleCase = nodes.slice(0, 40).filter(({ word }) => /^[a-z]{4}/.test(word.form)).length < 2;
  return (
    !isTitleCase &&
    (isCapitalized(before) ||
      /^\d{3}$/.test(before.text) ||
      (before.upos === "CCONJ" &&
        isCapitalized(after) &&
        isCapitalized(nodes[node.index - 2]) &&
        !hasChild(node, "obj")))
  );
}

/** "the making, using or selling of it" */
function isNounInSeries(node: Node): boolean {
  if (node.xpos !== "VBG" || hasChild(node, "obj", "nsubj", "aux", "xcomp", "ccomp", "mark")) return false;
  const first = firstConjunct(node);
  return first === node || isVerbal(first)
    ? is(first, "appos") && !hasChild(first, "obj", "obl")
    : isNominal(first) && first.text.endsWith("ing");
}

/** "technologies for tracking", "(string, REQUIRED)" */
function standsAlone(node: Node, nodes: Node[]): boolean {
  const others = node.children.filter((child) => !is(child, "punct"));
  if (node.word.form === "REQUIRED") return others.length === 0 && nodes[node.index + 1]?.text === ")";
  return (
    node.xpos === "VBG" && node.label === "acl" && others.length === 1 && /^(?:of|for|like)$/.test(others[0]!.text)
  );
}

/** "No person, being the owner, shall": a participle between the subject and its verb belongs to the subject. */
function subjectBefore(node: Node): Node | undefined {
  const subject =
    node.label === "advcl" && node.head && node.index < node.head.index ? childOf(node.head, "nsubj") : undefined;
  const form = childOf(node, "cop") ?? node;
  const auxiliary = node.head && childOf(node.head, "aux");
  const isBare =
    /^VB[GN]$/.test(form.xpos) &&
    !hasChild(node, "mark", "nsubj", "aux") &&
    node.children.every(({ xpos }) => xpos !== "WRB");
  return subject && isBare && subject.index < node.index && (!auxiliary || auxiliary.index > node.index)
    ? subject
    : undefined;
}

export function readParticiples({ nodes }: Analysis): void {
  for (const node of nodes) {
    const { head } = node;
    if (!head) continue;
    const subject = subjectBefore(node);
    const verb = node.upos === "ADJ" ? VERBS.get(node.text) : undefined;
    if (subject) attach(node, subject, "acl");
    else if (
      verb &&
      head.index < node.index &&
      /^(?:amod|acl)$/.test(firstConjunct(node).label) &&
      !hasChild(node, "cop") &&
      hasChild(node, "obl", "nmod")
    ) {
      Object.assign(node, { upos: "VERB", xpos: "VBN", lemma: verb, label: node.label === "conj" ? "conj" : "acl" });
    } else if (!isVerbal(node)) continue;
    else if (standsAlone(node, nodes)) {
      Object.assign(node, { upos: "NOUN", label: node.xpos === "VBG" ? "nmod" : "appos" });
      for (const preposition of childrenOf(node, "mark")) preposition.label = "case";
    } else if (isPartOfName(node, nodes) || isNounInSeries(node)) {
      node.upos = "NOUN";
      if (is(node, "acl") || is(node, "ccomp")) node.label = "flat";
    } else if (
      node.label === "xcomp" &&
      LINKING.has(head.lemma) &&
      /^VB[GN]$/.test(node.xpos) &&
      !hasChild(node, "obj", "mark", "aux", "obl:agent")
    ) {
      node.upos = "ADJ";
    } else if (STATES.has(node.text) && !hasChild(node, "obj") && childOf(node, "aux")?.lemma === "be") {
      node.upos = "ADJ";
      childOf(node, "aux")!.label = "cop";
    }
  }
}
