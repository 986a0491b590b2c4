import { textOf, withFixed, type Node } from "../syntax/node.ts";
import type { Joiner } from "./model.ts";

const TYPES = new Map<string, Joiner["type"]>([
  ["and", "and"],
  ["&", "and"],
  ["plus", "and"],
  ["as well as", "and"],
  ["or", "or"],
  ["and/or", "or"],
  ["/", "or"],
  ["but", "but"],
  ["yet", "but"],
  ["nor", "nor"],
]);

function ownJoiner(conjunct: Node): Joiner | undefined {
  // The last, so that "and / or" is "or".
  const word = conjunct.children.findLast((child) => child.label === "cc" && child.index < conjunct.index);
  if (!word) return undefined;
  const type = TYPES.get(textOf(withFixed(word))) ?? TYPES.get(word.text);
  return type && { type, word: word.children.find((child) => child.text === "or") ?? word };
}

/** The conjunction before each conjunct. One after a comma takes the next "and", "or" or "nor": "A, B or C". */
export function joinersOf(conjuncts: readonly Node[]): (Joiner | undefined)[] {
  let next: Joiner | undefined;
  const backwards = conjuncts.toReversed().map((conjunct) => {
    const own = ownJoiner(conjunct);
    if (own?.word.text === "or") own.type = "or";
    if (own) next = own.type === "but" ? undefined : own;
    return own ?? next;
  });
  return backwards.toReversed();
}
