import { attach, childOf, is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isVerbal } from "../words.ts";

/** Whether the verb's clause stands between another verb and that one's auxiliary. */
export const interrupts = (verb: Node): boolean =>
  verb.label === "conj" && verb.head !== null && verb.head.index > verb.index;

/** Hangs an interrupting clause on the verb that it interrupts, where the tree has it on the auxiliary. */
export function readInterruptions({ nodes }: Analysis): void {
  for (const node of nodes) {
    const auxiliary = node.label === "conj" && node.head && is(node.head, "aux") ? node.head : undefined;
    const isClause = node.upos !== "AUX" && (isVerbal(node) || childOf(node, "cop"));
    if (auxiliary?.head && isClause && node.index < auxiliary.head.index) attach(node, auxiliary.head);
  }
}
