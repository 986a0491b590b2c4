import { predicateLemma } from "../clauses.ts";
import type { Analysis, Clause } from "../model.ts";

export function namePredicate({ relations }: Analysis, { verb }: Clause): void {
  const rule = verb.lemma === "be" ? "copula" : "verb";
  relations.push({
    label: "predicate",
    head: verb,
    dep: verb,
    rule,
    confidence: verb.confidence,
    value: predicateLemma(verb),
  });
}
