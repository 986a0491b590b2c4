import { firstConjunct, type Node } from "../../syntax/node.ts";
import { joinersOf } from "../joiner.ts";
import type { Analysis } from "../model.ts";

/** Joins the predicates and fillers that are conjuncts of each other. `heads` are in reading order. */
export function nameCoordination({ relations }: Analysis, heads: Node[]): void {
  const groups = new Map<Node, Node[]>();
  for (const node of heads) {
    const first = firstConjunct(node);
    const members = groups.get(first);
    if (members) members.push(node);
    else groups.set(first, [node]);
  }
  for (const [head, ...later] of groups.values()) {
    if (!head) continue;
    const joiners = joinersOf(later);
    for (const [at, dep] of later.entries()) {
      relations.push({
        label: "coordination",
        head,
        dep,
        joiner: joiners[at],
        rule: "coordination",
        confidence: dep.confidence,
      });
    }
  }
}
