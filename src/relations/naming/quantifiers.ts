import { QUANTIFIERS } from "../../lexicon/function-words.ts";
import { is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";

const PLACES = ["det", "amod", "advmod", "cc:preconj"];

/** Names the quantifiers on a filler, and the comparisons in its phrase. */
export function nameQuantifiers({ relations, comparisons, inert, nodes }: Analysis, head: Node, phrase: Node[]): void {
  for (const dep of phrase) {
    const { confidence } = dep;
    const comparison = comparisons.get(dep);
    if (comparison) {
      const { label, words } = comparison;
      relations.push({
        label,
        head,
        dep,
        words,
        value: words.map((word) => word.text).join(" "),
        rule: "comparison",
        confidence,
      });
    } else if (QUANTIFIERS.has(dep.text) && !inert.has(dep) && dep.word.kind === "word") {
      const before = nodes[dep.index - 1];
      const governor = dep.head?.head === head && is(dep.head, "nummod") ? head : dep.head;
      const quantifies =
        dep === head ? dep.upos !== "ADV" : governor === head && PLACES.some((label) => is(dep, label));
      const isDegree = dep.text === "most" && is(dep, "advmod");
      if (quantifies && !isDegree && !(before && inert.has(before))) {
        relations.push({ label: "quantifier", head, dep, value: dep.text, rule: "quantifier", confidence });
      }
    }
  }
}
