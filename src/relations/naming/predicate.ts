import { predicateLemma, verbChain } from "../clauses.ts";
import type { Analysis, Clause } from "../model.ts";

export function namePredicate({ relations }: Analysis, clause: Clause): void {
  const { verb } = clause;
  // A modal is cited by its own relation, so that a lost one is noticed.
  const chain = verbChain(clause).filter((node) => node.xpos !== "MD");
  relations.push({
    label: "predicate",
    head: verb,
    dep: verb,
    rule: verb.lemma === "be" ? "copula" : "verb",
    confidence: verb.confidence,
    value: predicateLemma(verb),
    words: chain.length > 1 ? chain : undefined,
  });
}
