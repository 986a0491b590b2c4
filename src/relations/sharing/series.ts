// Verbs that stand together, and what each can take.
import { wordSet } from "../../lexicon/word-set.ts";
import { baseLabel, is, type Node } from "../../syntax/node.ts";
import { isPassive } from "../clauses.ts";
import { itemOf } from "../lists.ts";
import { type Analysis, type Clause, OWN, type Slot } from "../model.ts";
import { LINKING } from "../words.ts";
import { takesNoObject, TAKING_ATTRIBUTE } from "./verb-classes.ts";

const BETWEEN_VERBS = wordSet("PUNCT CCONJ ADV AUX PART SYM");
export const COMPLEMENTS = wordSet("obj iobj ccomp xcomp attr");

/** Whether nothing but conjunctions, auxiliaries and adverbs stands between the verbs. */
export function standTogether({ nodes, tree }: Analysis, left: Node, right: Node): boolean {
  for (let at = left.index + 1; at < right.index; at++) {
    const node = nodes[at];
    if (node && !BETWEEN_VERBS.has(node.upos) && node.label !== "compound:prt" && !is(node, "cc") && !is(node, "fixed"))
      return false;
  }
  return itemOf(tree, left) === itemOf(tree, right);
}

export function accepts(clause: Clause, slot: Slot, source: Clause): boolean {
  if (!COMPLEMENTS.has(baseLabel(slot))) return true;
  // "indemnify and hold it harmless"
  const needsObject = is(slot, "obj") && TAKING_ATTRIBUTE.has(clause.verb.lemma) && !LINKING.has(clause.verb.lemma);
  const completes = (own: Slot): boolean => COMPLEMENTS.has(baseLabel(own)) && !(needsObject && is(own, "attr"));
  if (clause.slots.some((own) => own.rule === OWN && completes(own))) return false;
  if (isPassive(clause) !== isPassive(source)) return false;
  if (is(slot, "attr")) return LINKING.has(clause.verb.lemma) || source.place < clause.place;
  return !is(slot, "obj") || !takesNoObject(clause.verb);
}
