import { attach, childOf, childrenOf, hasChild, is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isVerbal, wordSet } from "../words.ts";

const ENABLING = wordSet(`allow permit enable authorize authorise instruct urge encourage oblige obligate entitle forbid
  force compel cause invite advise`);
const ABLE = wordSet("able unable willing unwilling entitled obliged free ready likely unlikely eligible");

const markedBy = (node: Node, word: string): boolean =>
  node.children.some((child) => is(child, "mark") && child.text === word);

const isBareInfinitive = (node: Node): boolean =>
  markedBy(node, "to") && childrenOf(node, "mark").length === 1 && !hasChild(node, "nsubj");

function completes(verb: Node, node: Node): boolean {
  if (node.index < verb.index) return false;
  if (!isBareInfinitive(node) || childOf(verb, "xcomp")) return false;
  return ENABLING.has(verb.lemma) || ABLE.has(childOf(verb, "attr")?.text ?? "");
}

/** "is used to sign" states a purpose, and "prevents it from closing" is named by its preposition. */
function isAdverbial(node: Node, verb: Node): boolean {
  if (verb.lemma === "use") return hasChild(verb, "obj", "aux", "nsubj:pass") || is(verb, "acl");
  return node.xpos === "VBG" && childrenOf(node, "mark").some((mark) => mark.xpos === "IN");
}

/** Settles which clauses complete a verb, where treebanks and parsers label them in more than one way. */
export function readComplements({ nodes }: Analysis): void {
  for (const node of nodes) {
    const { head } = node;
    if (!head || !isVerbal(node)) continue;
    const verb = node.label === "acl" && (is(head, "obj") || is(head, "iobj")) ? head.head : head;
    if (verb && (node.label === "advcl" || node.label === "acl") && isVerbal(verb) && completes(verb, node)) {
      attach(node, verb, "xcomp");
    } else if (node.label === "xcomp" && isAdverbial(node, head)) {
      node.label = "advcl";
    } else if (is(node, "csubj") && node.index > head.index && childOf(head, "expl")) {
      // "It is important to check": the clause completes the attribute, and "it" controls nothing.
      node.label = "ccomp:equated";
    } else if (node.label === "advcl:relcl" && head.xpos === "WRB" && is(head, "advmod")) {
      attach(node, head.head, "advcl");
      attach(head, node);
    }
  }
}
