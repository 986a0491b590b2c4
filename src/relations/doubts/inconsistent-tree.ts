import { childrenOf, firstConjunct, hasChild, is, type Node } from "../../syntax/node.ts";
import { verbChain } from "../clauses.ts";
import { type Clause, hasSubject, isSubject, OWN } from "../model.ts";
import { isFinite, isNominal } from "../words.ts";
import { type DoubtRule, someOf } from "./rule.ts";

function lacksSubject(clause: Clause): boolean {
  const [first = clause.verb] = verbChain(clause);
  return isFinite(first) && !/^(?:do|follows|thank)$/.test(first.text) && !hasSubject(clause);
}

function twoOfAKind({ slots }: Clause): Node[] {
  const own = slots.filter((slot) => slot.rule === OWN);
  const kinds = [own.filter(isSubject), own.filter((slot) => is(slot, "obj"))];
  return kinds.flatMap((kind) => (kind.length > 1 ? kind.map(({ node }) => node) : []));
}

const isStray = (node: Node): boolean =>
  (is(node, "dep") && node.upos !== "PUNCT") ||
  is(node, "orphan") ||
  (isNominal(node) && hasChild(node, "obj", "nsubj", "aux"));

/** A noun that is conjoined with a verb may be a verb itself. */
const unlikeConjuncts = (verb: Node): Node[] =>
  [firstConjunct(verb), ...childrenOf(verb, "conj").filter(({ upos }) => upos !== "X")].filter(isNominal);

export const missingSubject: DoubtRule = {
  reason: "inconsistent_tree",
  find: (clause) => lacksSubject(clause) && [clause.verb],
  message: (words) => `No words were found that say who or what ${words} is about.`,
};

export const inconsistentTree: DoubtRule = {
  reason: "inconsistent_tree",
  find: (clause, own, { analysis: { contradictions } }) =>
    someOf([
      ...twoOfAKind(clause),
      ...own.filter((node) => contradictions.has(node) || isStray(node)),
      ...unlikeConjuncts(clause.verb),
    ]),
  message: (words) => `${words} did not fit the rest of the sentence, which may have been misread there.`,
};
