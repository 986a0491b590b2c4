import { childOf, firstConjunct, is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { COSTS } from "./negation.ts";

/** "at no extra charge", "with no warranty", "a file with no owner": the word negates only its noun. */
function negatesOnlyItsNoun(no: Node): boolean {
  const noun = no.head;
  if (!noun || !is(no, "det") || noun.text === "one") return false;
  const first = firstConjunct(noun);
  const preposition = (childOf(noun, "case") ?? childOf(first, "case"))?.text;
  if (is(first, "nmod")) return preposition === "with";
  return is(first, "obl") && (COSTS.has(noun.lemma) || preposition === "with");
}

/** Reports the negative words that negate no verb, so that they are not taken for lost negations. */
export function nameInertNegatives({ nodes, inert, relations }: Analysis): void {
  const used = new Set(relations.filter(({ label }) => label === "negation").map(({ dep }) => dep));
  for (const node of nodes) {
    const isAnswer = node.upos === "INTJ" && is(node, "discourse");
    const isInert =
      inert.has(node) || (node.text === "no" && !used.has(node) && (isAnswer || negatesOnlyItsNoun(node)));
    if (isInert)
      relations.push({
        label: "non_negating",
        head: node,
        dep: node,
        rule: "inert-negative",
        confidence: node.confidence,
      });
  }
}
