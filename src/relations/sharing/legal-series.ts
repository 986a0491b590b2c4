// What verbs in a series share, where they do not simply end in one object.
import { baseLabel, byIndex, childOf, childrenOf, descend, hasChild, is, isLeaf } from "../../syntax/node.ts";
import { isPassive, predicateWords } from "../clauses.ts";
import { type Analysis, type Clause, lend, OWN, type Slot, slotOf, slotsOf } from "../model.ts";
import { isNominal, PREPOSITIONAL } from "../words.ts";
import { accepts, COMPLEMENTS, standTogether } from "./series.ts";
import { OFTEN_ALONE, takesNoObject } from "./verb-classes.ts";

/** "governed by and construed under X", "complies with and abides by X": the first preposition has the later noun too. */
export function completePreposition(clause: Clause, next: Clause): void {
  const stranded = clause.slots.find(
    ({ node, label }) => label.startsWith("obl") && node.upos === "ADP" && isLeaf(node) && node.index < next.verb.index,
  );
  const later =
    stranded &&
    clause.group
      .slice(next.place, next.place + 2)
      .flatMap(({ slots }) => slots)
      .find(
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
  // "interferes in any way with it"
  const manner = slotsOf(next, "obl").find(({ node }) => /^(?:way|manner)$/.test(node.text))?.node;
  const ends = [predicateWords(next.verb).at(-1)!.index, manner?.index];
  const later = slotsOf(next, "obl").find(
    ({ node }) => node !== manner && ends.includes((childOf(node, "case")?.index ?? 0) - 1),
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

const isStranded = ({ node, label }: Slot): boolean =>
  label.startsWith("obl") && node.upos === "ADP" && descend(node).every(({ upos }) => /^(?:ADP|PUNCT)$/.test(upos));

/** "makes or enters into it", "imposed on or borne by it", where the tree hangs the noun on the first verb. */
export function fillPreposition(clause: Clause, slot: Slot): boolean {
  const stranded = clause.slots.find(isStranded);
  if (!stranded || !isNominal(slot.node) || !(is(slot, "obj") || is(slot, "obl"))) return false;
  // A phrase with a preposition of its own, after this verb, is another phrase.
  const opensLater = childrenOf(slot.node, "case").some(
    ({ index, xpos }) => xpos !== "POS" && index > clause.verb.index,
  );
  if (opensLater || slot.node.index < stranded.node.index) return false;
  clause.slots = clause.slots.filter((own) => own !== stranded);
  const preposition = descend(stranded.node, ({ upos }) => upos === "ADP").toSorted(byIndex);
  lend(slot, clause, { label: "obl", preposition, rule: "shared-object" });
  return true;
}

/** "supplies or undertakes to supply it", "files or causes to be filed a return", where the object hangs on the first verb. */
export function fillInfinitive({ clauses }: Analysis, clause: Clause, slot: Slot): boolean {
  const inner = clauses.get(slotOf(clause, "xcomp")?.node ?? clause.verb);
  const isOpen = (each: Clause): boolean => !each.slots.some((own) => is(own, "obj") || is(own, "ccomp"));
  if (!inner || inner === clause || inner.verb.index > slot.node.index || !isOpen(inner)) return false;
  if (!is(slot, "obj") && !is(slot, "ccomp")) return false;
  if (isPassive(inner) && (!isOpen(clause) || isPassive(clause))) return false;
  if (!isPassive(inner) && takesNoObject(inner.verb)) return false;
  lend(slot, isPassive(inner) ? clause : inner, { rule: "shared-object" });
  return true;
}

/** "may use or offer to sell it": the infinitive's object is the first verb's too. */
export function shareInnerObject(analysis: Analysis, clause: Clause, infinitive: Slot): void {
  const inner = analysis.clauses.get(infinitive.node);
  const object = inner && slotOf(inner, "obj");
  if (!object || !standTogether(analysis, infinitive.node.head!, inner.verb) || OFTEN_ALONE.has(clause.verb.lemma))
    return;
  if (!PREPOSITIONAL.has(clause.verb.lemma) && !slotOf(clause, "obj") && accepts(clause, object, inner))
    lend(object, clause, { rule: "shared-object" });
}
