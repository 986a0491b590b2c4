// What verbs in a series share, where they do not simply end in one object.
import { baseLabel, childOf, hasChild, is, isLeaf } from "../../syntax/node.ts";
import { isPassive, predicateWords } from "../clauses.ts";
import { type Analysis, type Clause, lend, OWN, type Slot, slotOf, slotsOf } from "../model.ts";
import { isNominal } from "../words.ts";
import { accepts, COMPLEMENTS, standTogether } from "./series.ts";
import { PREPOSITIONAL, takesNoObject } from "./verb-classes.ts";

/** "governed by and construed under X", "complies with and abides by X": the first preposition has the later noun too. */
export function completePreposition(clause: Clause, next: Clause): void {
  const stranded = clause.slots.find(
    ({ node, label }) => label.startsWith("obl") && node.upos === "ADP" && isLeaf(node) && node.index < next.verb.index,
  );
  const later = next.slots.find(
    (slot) => (is(slot, "obl") || is(slot, "obj")) && slot.node.index > next.verb.index && isNominal(slot.node),
  );
  const isBeside =
    stranded && next.verb.children.some((child) => is(child, "cc") && child.index - stranded.node.index <= 2);
  if (!stranded || !later || !isBeside) return;
  clause.slots = clause.slots.filter((slot) => slot !== stranded && slot.node !== later.node);
  lend(later, clause, { label: "obl", preposition: [stranded.node], rule: "shared-object" });
}

/** "alters or tampers with it", "uses or deals in them": the noun of a prepositional verb is the first verb's object. */
export function shareNoun(analysis: Analysis, clause: Clause, next: Clause): void {
  const later = slotsOf(next, "obl").find(
    ({ node }) => childOf(node, "case")?.index === predicateWords(next.verb).at(-1)!.index + 1,
  );
  const isOpen =
    !takesNoObject(clause.verb) &&
    !isPassive(clause) &&
    !PREPOSITIONAL.has(clause.verb.lemma) &&
    !clause.slots.some((own) => COMPLEMENTS.has(baseLabel(own)));
  if (
    !later ||
    !isOpen ||
    !PREPOSITIONAL.has(next.verb.lemma) ||
    slotOf(next, "obj") ||
    hasChild(next.verb, "nsubj") ||
    !standTogether(analysis, clause.verb, next.verb)
  )
    return;
  clause.slots = clause.slots.filter(({ node }) => node !== later.node);
  lend(later, clause, { label: "obj", rule: "shared-object" });
}

/** "may use, offer to sell, sell or rent it": the object reaches "use" and the first "sell" too. */
export function passOverInfinitive(analysis: Analysis, clause: Clause, next: Clause, later: Clause | undefined): void {
  const inner = analysis.clauses.get(slotOf(next, "xcomp")?.node ?? next.verb);
  const object = later && slotOf(later, "obj");
  if (!inner || inner === next || !object || slotOf(inner, "obj") || !standTogether(analysis, inner.verb, later.verb))
    return;
  const takers = standTogether(analysis, clause.verb, next.verb) ? [inner, clause] : [inner];
  for (const taker of takers.filter((each) => accepts(each, object, later)))
    lend(object, taker, { rule: "shared-object" });
}

/** "must not unreasonably withhold or delay it": without the adverb, the second ban would be absolute. */
export function shareManner(analysis: Analysis, clause: Clause, next: Clause): void {
  const isManner = ({ node, rule }: Slot): boolean =>
    node.text.endsWith("ly") && (rule !== OWN || (clause.place === 0 && node.index === clause.verb.index - 1));
  if (
    !slotOf(clause, "neg") ||
    hasChild(next.verb, "advmod", "aux", "nsubj") ||
    !standTogether(analysis, clause.verb, next.verb)
  )
    return;
  for (const slot of slotsOf(clause, "advmod").filter(isManner)) lend(slot, next, { rule: "shared-modifier" });
}
