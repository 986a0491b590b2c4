import { wordSet } from "../../lexicon/word-set.ts";
import { childOf, childrenOf, conjunctsOf, firstConjunct, hasChild, is, isLeaf, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isVerbal } from "../words.ts";

const CAPTIONS = wordSet("note notice warning caution hint tip remark");

/** "the persons concerned", "the rules aforesaid", "postage prepaid", "for the time being", "whether written or oral" */
function isAdjective(node: Node, before: Node | undefined): boolean {
  if (node.text === "written")
    return conjunctsOf(firstConjunct(node)).some(({ text }) => /^(?:oral|verbal|unwritten)$/.test(text));
  if (node.text === "prepaid") return /^(?:postage|freight|charges|fees)$/.test(before?.text ?? "");
  if (node.text === "being") return before?.text === "time" && isLeaf(node);
  if (node.text === "aforesaid" || node.text === "pending") return !hasChild(node, "nsubj", "aux", "obj");
  return node.text === "concerned" && is(node, "acl") && isLeaf(node);
}

/** "as follows" */
const isIdleVerb = (node: Node, before: Node | undefined): boolean =>
  node.head !== null &&
  (node.text === "follows"
    ? before?.text === "as" && !hasChild(node, "nsubj")
    : isVerbal(node) && isAdjective(node, before));

/** Where tags and arcs disagree, the arcs decide: a word with a passive subject, or a subject and an object, is a verb. */
export function readVerbs({ nodes, contradictions }: Analysis): void {
  for (const node of nodes) {
    // "Note: it expires" states that it expires.
    if (
      CAPTIONS.has(node.text) &&
      nodes[node.index + 1]?.text === ":" &&
      !hasChild(node, "nsubj", "aux", "mark", "discourse")
    ) {
      node.upos = "NOUN";
      continue;
    }
    if (isIdleVerb(node, nodes[node.index - 1])) {
      node.upos = "ADJ";
      if (node.text === "follows") for (const word of [node, ...childrenOf(node, "mark")]) word.label = "advmod";
      else if (isLeaf(node) && is(node, "acl")) node.label = "amod";
      continue;
    }
    // "calves born on the farm": a past tense needs a subject, so this is a participle.
    if (node.xpos === "VBD" && node.label === "acl" && !hasChild(node, "nsubj", "obj", "aux")) node.xpos = "VBN";
    if (isVerbal(node) || hasChild(node, "compound:hyphen") || node.children.length === 0) continue;
    const copula = childOf(node, "cop");
    if (
      node.upos === "ADJ" &&
      hasChild(node, "nsubj:pass", "aux:pass", "obl:agent") &&
      (copula || hasChild(node, "aux:pass"))
    ) {
      for (const auxiliary of childrenOf(node, "cop")) auxiliary.label = "aux:pass";
      node.upos = "VERB";
    } else if (!copula && (hasChild(node, "aux") || (hasChild(node, "nsubj") && hasChild(node, "obj", "ccomp")))) {
      node.upos = "VERB";
      // What follows a modal is a bare verb, whatever its tag.
      if (childrenOf(node, "aux").at(-1)?.xpos === "MD") node.xpos = "VB";
      contradictions.add(node);
    }
  }
}
