import { attach, childrenOf, is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isNominal } from "../words.ts";

/** How far from its head a conjunct is looked at closely. It keeps a long list linear. */
export const REACH = 60;

/** "tank/boiler" is one phrase. */
function isSlashed(node: Node, head: Node, nodes: Node[]): boolean {
  const [slash, before] = [nodes[node.index - 1], nodes[node.index - 2]];
  const isJoined = slash?.text === "/" && !slash.word.spaceAfter && before?.word.spaceAfter === false;
  return isJoined && isNominal(node) && isNominal(head) && (before === head || before.head === head);
}

/** In "property (such as desks, laptops and phones)", a conjunct stays inside its brackets. */
function neighbourInBrackets(node: Node, head: Node, nodes: Node[]): Node | undefined {
  const between = nodes.slice(head.index, node.index);
  const opening = between.findLastIndex(({ text }) => text === "(" || text === ")");
  if (between[opening]?.text !== "(" || !isNominal(node)) return undefined;
  return between
    .slice(opening + 1)
    .find(
      (word) =>
        isNominal(word) &&
        (is(word, "appos") || is(word, "nmod")) &&
        (word.head?.index ?? Infinity) < head.index + opening,
    );
}

/** Settles which nouns are conjuncts of each other. */
export function readNounSeries({ nodes }: Analysis): void {
  for (const node of nodes) {
    const { head } = node;
    if (node.label !== "conj" || !head || node.index < head.index || node.index - head.index >= REACH) continue;
    const neighbour = neighbourInBrackets(node, head, nodes);
    if (isSlashed(node, head, nodes)) {
      for (const slash of childrenOf(node, "cc")) slash.label = "punct";
      for (const later of childrenOf(node, "conj")) attach(later, head);
      node.label = "compound";
    } else if (neighbour) attach(node, neighbour);
  }
}
