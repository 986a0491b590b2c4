import { attach, childOf, childrenOf, hasChild, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isHyphen, isNominal } from "../words.ts";

/** The words and hyphens that are written together from `start` on: "out-of-date". */
function runFrom(nodes: Node[], start: Node): Node[] {
  const run = [start];
  for (let last = start; !last.word.spaceAfter;) {
    const [hyphen, next] = [nodes[last.index + 1], nodes[last.index + 2]];
    if (!hyphen || !next || !isHyphen(hyphen) || hyphen.word.spaceAfter) break;
    if (![last, next].every((word) => word.upos !== "PUNCT" && word.word.kind !== "marker")) break;
    run.push(hyphen, (last = next));
  }
  return run;
}

function depthOf(node: Node): number {
  let depth = 0;
  for (let above = node.head; above; above = above.head) depth += 1;
  return depth;
}

/** "read-only" and "password-protected" are adjectives; "double-check" and "force-pushed by the owner" are verbs. */
function isAdjective(run: Node[], head: Node): boolean {
  const [first = head] = run;
  if (head !== run.at(-1)) return !hasChild(head, "obj", "aux") && (!hasChild(head, "nsubj") || hasChild(head, "cop"));
  const isParticiple = head.xpos === "VBN" || head.xpos === "VBG";
  return isParticiple && (isNominal(first) || first.text === "well") && !hasChild(head, "obl:agent", "obj");
}

function join(run: Node[]): void {
  const depths = run.map((node) => (isHyphen(node) ? Infinity : depthOf(node)));
  const head = run[depths.lastIndexOf(depths.reduce((a, b) => Math.min(a, b)))];
  if (!head || run.some((node) => node.head === null && node !== head)) return;
  const parts = new Set(run);
  for (const part of run.filter((node) => node !== head)) {
    for (const child of part.children.filter((node) => !parts.has(node))) attach(child, head);
    attach(part, head, "compound:hyphen");
  }
  if (head.upos !== "VERB" || !isAdjective(run, head)) return;
  const be = childrenOf(head, "aux").findLast((auxiliary) => auxiliary.lemma === "be");
  if (!be && childOf(head, "aux")) return;
  if (be) be.label = "cop";
  if (head.label === "acl") head.label = "amod";
  head.upos = "ADJ";
}

/** Reads words that hyphens join as one word, so that no part of it becomes a predicate, preposition or filler. */
export function readHyphens({ nodes }: Analysis): void {
  let next = 0;
  for (const node of nodes) {
    if (node.index < next || node.word.spaceAfter) continue;
    const run = runFrom(nodes, node);
    if (run.length > 1) join(run);
    next = node.index + run.length;
  }
}
