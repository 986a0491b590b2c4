import { childOf, withFixed, type Node } from "../../syntax/node.ts";
import { basisOf, slotsOf, type Analysis, type Clause } from "../model.ts";

const MODALS = new Map([
  ..."must shall should may might can could will would need".split(" ").map((modal) => [modal, modal] as const),
  ...Object.entries({
    ca: "can",
    cannot: "can",
    wo: "will",
    "'ll": "will",
    ll: "will",
    sha: "shall",
    ought: "ought to",
  }),
]);

export function modalValue(auxiliary: Node): string | undefined {
  if (auxiliary.lemma === "have" || auxiliary.text === "got")
    return childOf(auxiliary, "fixed") ? "have to" : undefined;
  return (
    MODALS.get(auxiliary.text) ??
    MODALS.get(auxiliary.lemma) ??
    (auxiliary.xpos === "MD" && auxiliary.text.endsWith("d") ? "would" : undefined)
  );
}

export function nameModality({ relations }: Analysis, clause: Clause): void {
  const named = new Set<string>();
  for (const slot of slotsOf(clause, "aux")) {
    const value = modalValue(slot.node);
    if (!value || named.has(value)) continue;
    named.add(value);
    const words = childOf(slot.node, "fixed") && withFixed(slot.node);
    relations.push({ label: "modality", head: clause.verb, dep: slot.node, value, words, ...basisOf(slot, "modal") });
  }
}
