import type { Analysis } from "./model.ts";

const WEAK_ARC = 0.7;
const CORE = new Set(["predicate", "actor", "theme", "recipient", "attribute", "negation", "modality"]);

/** Sets `doubt` on each relation that a reviewer should check. */
export function markDoubts({ tree, relations }: Analysis): void {
  for (const relation of relations) {
    if (relation.caveat) relation.doubt = relation.caveat;
    else if (relation.label === "predicate" && tree.split) relation.doubt = "split_sentence";
    else if (CORE.has(relation.label) && relation.confidence < WEAK_ARC) relation.doubt = "weak_arc";
  }
}
