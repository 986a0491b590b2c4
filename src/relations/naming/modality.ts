import { MODAL_STEMS, PLAIN_MODALS } from "../../lexicon/modals.ts";
import { childOf, withFixed, type Node } from "../../syntax/node.ts";
import { basisOf, slotsOf, type Analysis, type Clause } from "../model.ts";

const VALUES = new Map([
  ...[...PLAIN_MODALS, "need"].map((modal) => [modal, modal] as const),
  ...MODAL_STEMS,
  ...Object.entries({ cannot: "can", ll: "will", ought: "ought to" }),
]);

export function modalValue(auxiliary: Node): string | undefined {
  if (auxiliary.lemma === "have" || auxiliary.text === "got")
    return childOf(auxiliary, "fixed") ? "have to" : undefined;
  return VALUES.get(auxiliary.text) ?? VALUES.get(auxiliary.lemma === "d" ? "would" : auxiliary.lemma);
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
