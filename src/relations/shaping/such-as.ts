import { attach, childrenOf, dominates, firstConjunct, hasChild, is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isFinite, isNominal } from "../words.ts";

/** How many words may stand between "such" and its "as". */
const REACH = 18;

const isFiniteClause = (verb: Node): boolean =>
  [verb, ...verb.children.filter((child) => is(child, "aux") || is(child, "cop"))].some(isFinite);

/** "such duties as are assigned": the clause is a relative one, whose pronoun is "as". */
export function readSuchAs({ nodes }: Analysis): void {
  for (const as of nodes) {
    const verb = as.text === "as" && is(as, "mark") && as.children.length === 0 ? as.head : null;
    if (!verb || !(is(verb, "advcl") || is(verb, "acl")) || !isFiniteClause(verb)) continue;
    if (childrenOf(verb, "mark").length > 1 || nodes.slice(as.index, as.index + 3).some(({ text }) => text === "case"))
      continue;
    const before = nodes.slice(Math.max(0, as.index - REACH), as.index - 1);
    const such = before.findLast(({ text }) => text === "such");
    const noun = such?.head;
    if (!such || !noun || !isNominal(noun) || noun.index > as.index || dominates(verb, noun)) continue;
    const between = nodes.slice(such.index, as.index);
    const isOwn = verb.head !== null && dominates(firstConjunct(noun), verb.head);
    const isApart =
      between.some((node) => isFinite(node) || hasChild(node, "aux")) || nodes[as.index - 1]?.text === ",";
    if (isApart && !isOwn) continue;
    attach(verb, noun, "acl:relcl");
  }
}
