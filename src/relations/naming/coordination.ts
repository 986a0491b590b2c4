import { groupBy } from "../../document/group.ts";
import { firstConjunct, hasChild, type Node } from "../../syntax/node.ts";
import { joinersOf } from "../joiner.ts";
import type { Analysis, Joiner } from "../model.ts";
import { interrupts } from "../shaping/interruptions.ts";

interface Member {
  node: Node;
  /** The conjunction before it. */
  joiner: Joiner | undefined;
}

/** How sharply a conjunct is set off from the one before. "Or" binds more tightly than "and". */
function separation({ node, joiner }: Member, { nodes }: Analysis): number {
  const before = joiner && nodes[joiner.word.index - 1]?.text;
  const isNested = node.head !== firstConjunct(node);
  const signs = [hasChild(node, "nsubj", "expl"), before === ";", hasChild(node, "aux"), !isNested, before === ","];
  return [...signs, joiner?.type !== "or"].reduce((sum, sign) => 2 * sum + Number(sign), 0);
}

/** "shall deliver and shall repair or replace" is two groups, one inside the other. */
function join(analysis: Analysis, [first, ...later]: Member[], inner = 0): void {
  if (!first || later.length === 0) return;
  const named = later.filter(({ joiner }) => joiner !== undefined);
  const sharpest = named.reduce<Member | undefined>(
    (best, member) => (best && separation(best, analysis) >= separation(member, analysis) ? best : member),
    undefined,
  );
  const runs = [[first]];
  for (const member of later) {
    const { node: dep, joiner } = member;
    if (joiner && joiner.type !== sharpest?.joiner?.type) runs.at(-1)!.push(member);
    else {
      runs.push([member]);
      const { confidence } = dep;
      analysis.relations.push({
        label: "coordination",
        head: first.node,
        dep,
        joiner,
        inner,
        rule: "coordination",
        confidence,
      });
    }
  }
  for (const run of runs) join(analysis, run, inner + 1);
}

/** Joins the predicates and fillers that are conjuncts of each other. `heads` are in reading order. */
export function nameCoordination(analysis: Analysis, heads: Node[]): void {
  for (const nodes of groupBy(
    heads.filter((head) => !interrupts(head)),
    firstConjunct,
  ).values()) {
    if (nodes.length < 2) continue;
    const joiners = joinersOf(nodes);
    join(
      analysis,
      nodes.map((node, at) => ({ node, joiner: joiners[at] })),
    );
  }
}
