// A condition belongs to a verb. Where the tree hangs it on a noun, it would be lost.
import { CONDITION_WORDS } from "../../lexicon/connectives.ts";
import {
  attach,
  childOf,
  childrenOf,
  firstConjunct,
  hasChild,
  is,
  textOf,
  withFixed,
  type Node,
} from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isFinite, isVerbal } from "../words.ts";

const STRONG =
  /^(?:if|unless|provided|until|once|except|save|(?:for )?(?:as|so) long as|in ?so ?far as|to the extent|in the event)\b/;

const openerOf = (verb: Node): Node | undefined =>
  verb.children.find(
    (child) =>
      child.index < verb.index && (is(child, "mark") || (child.xpos === "WRB" && CONDITION_WORDS.has(child.text))),
  );

const isFiniteClause = (verb: Node): boolean =>
  isVerbal(verb) && (isFinite(verb) || childrenOf(firstConjunct(verb), "aux").some(isFinite) || verb.head === null);

function above(node: Node, fits: (verb: Node) => boolean): Node | undefined {
  let verb = node.head;
  while (verb && !fits(verb)) verb = verb.head;
  return verb ?? undefined;
}

const isMain = (verb: Node): boolean =>
  isVerbal(verb) && (firstConjunct(verb).head === null || is(firstConjunct(verb), "parataxis"));

function verbOfCondition(node: Node, head: Node, nodes: Node[]): Node | undefined {
  const opener = openerOf(node);
  if (!opener) return undefined;
  const words = textOf(withFixed(opener));
  const before = nodes[opener.index - 1]?.text;
  // "…; provided that" speaks of all that went before.
  if (before === ";" && /^(?:provided|except)/.test(words) && !isMain(head)) return above(node, isMain);
  // "agrees that if it fails, it will pay"
  const content =
    node.index > head.index
      ? childrenOf(head, "ccomp").find(
          (verb) => verb.index > node.index && (childOf(verb, "mark")?.index ?? Infinity) < node.index,
        )
      : undefined;
  if (content) return content;
  const around = is(node, "advcl") ? clauseAround(node, head, opener, nodes) : undefined;
  if (around) return around;
  if (!STRONG.test(words) && !(is(node, "advcl") && CONDITION_WORDS.has(words))) return undefined;
  if (!isVerbal(head)) return above(node, isVerbal);
  const isOnParticiple = firstConjunct(head).label === "acl" && head.xpos === "VBN" && !hasChild(head, "aux");
  return isOnParticiple && /^(?:if|unless|provided)/.test(words) && node.index > head.index
    ? above(head, isFiniteClause)
    : undefined;
}

/** "may do it, provided it pays and the agents sign": a clause without a modal goes on from the condition before it. */
function conditionBefore(node: Node, head: Node, nodes: Node[]): Node | undefined {
  const hasModal = (verb: Node): boolean => childrenOf(verb, "aux").some(({ xpos }) => xpos === "MD");
  const conjunction = childOf(node, "cc");
  if (
    !conjunction ||
    !hasChild(node, "nsubj") ||
    hasModal(node) ||
    !hasModal(head) ||
    /^[,;]$/.test(nodes[conjunction.index - 1]?.text ?? "")
  )
    return undefined;
  const condition = childrenOf(head, "advcl").findLast(({ index }) => index > head.index && index < node.index);
  return condition && /^(?:if|unless|provided)$/.test(openerOf(condition)?.text ?? "") ? condition : undefined;
}

/** "use it in an emergency or when it fails": what is joined to a phrase of the verb is no second main clause. */
function joinsCircumstance(node: Node, head: Node): boolean {
  const opener = openerOf(node);
  return (
    opener !== undefined &&
    (STRONG.test(textOf(withFixed(opener))) || CONDITION_WORDS.has(opener.text) || opener.upos === "ADP") &&
    childOf(node, "cc")?.index === opener.index - 1 &&
    isMain(head) &&
    !head.children.some((child) => is(child, "mark") || is(child, "advcl")) &&
    childrenOf(head, "obl").some(({ index }) => index > head.index && index < node.index)
  );
}

/** "may ask, but only if it asks everyone" */
function narrowsClause(node: Node, head: Node, nodes: Node[]): boolean {
  const opener = openerOf(node);
  return (
    opener !== undefined &&
    nodes[opener.index - 1]?.text === "only" &&
    childOf(node, "cc")?.index === opener.index - 2 &&
    !openerOf(head)
  );
}

/** "The term is a year but the tenant may renew it if …": without a comma, the condition does not reach back over the "but". */
function clauseAround(node: Node, head: Node, opener: Node, nodes: Node[]): Node | undefined {
  if (!/^(?:if|unless)$/.test(opener.text) || nodes[opener.index - 1]?.upos === "PUNCT") return undefined;
  const last = childrenOf(head, "conj").findLast(({ index }) => index < node.index);
  return last && isVerbal(last) && hasChild(last, "nsubj") && childOf(last, "cc")?.text === "but" && !openerOf(last)
    ? last
    : undefined;
}

export function readConditions({ nodes }: Analysis): void {
  for (const node of nodes) {
    const { head } = node;
    if (head && node.label === "conj" && isVerbal(node)) {
      const condition = conditionBefore(node, head, nodes);
      if (condition) attach(node, condition);
      else if (joinsCircumstance(node, head) || narrowsClause(node, head, nodes)) attach(node, head, "advcl");
    }
    const isLoose =
      is(node, "advcl") ||
      node.label === "acl" ||
      is(node, "parataxis") ||
      (node.label === "conj" && head !== null && !isVerbal(head) && /^(?:obl|advmod)/.test(firstConjunct(node).label));
    const verb = head && isLoose && isVerbal(node) ? verbOfCondition(node, head, nodes) : undefined;
    if (verb) attach(node, verb, "advcl");
  }
}
