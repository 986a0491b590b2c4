import { wordSet } from "../../lexicon/word-set.ts";
import { baseLabel, childOf, hasChild, is, type Node } from "../../syntax/node.ts";
import { isPassive, predicateLemma } from "../clauses.ts";
import { reaches } from "../lists.ts";
import { type Analysis, type Clause, isSubject, lend, type Slot, slotFor, slotOf, slotsOf } from "../model.ts";
import type { Rule } from "../rules.ts";
import { interrupts } from "../shaping/interruptions.ts";
import { CAUSING, ENABLING, INTENDING } from "../words.ts";
import {
  completePreposition,
  fillInfinitive,
  fillPreposition,
  passOverInfinitive,
  shareInnerObject,
  shareManner,
  shareNoun,
} from "./legal-series.ts";
import { accepts, COMPLEMENTS, standTogether } from "./series.ts";
import { OFTEN_ALONE, takesNoObject, TAKING_ATTRIBUTE } from "./verb-classes.ts";

const ADJUNCTS = wordSet("obl advcl");
/** What hangs on an earlier verb but stands after this one, or before the subject that both share. */
function shareForwards(analysis: Analysis, clause: Clause): void {
  const { tree } = analysis;
  const { verb } = clause;
  const first = clause.group[0];
  const previous = clause.group[clause.place - 1];
  if (!first || !previous) return;
  const hasOwnSubject = verb.children.some(isSubject) || hasChild(verb, "expl");
  for (const slot of previous === first
    ? first.slots
    : [...previous.slots, ...first.slots.filter(({ node }) => node.index > verb.index)]) {
    const label = baseLabel(slot);
    if (clause.slots.some(({ node }) => node === slot.node)) continue;
    if (!COMPLEMENTS.has(label) && !ADJUNCTS.has(label)) continue;
    const isAfter = slot.node.index > verb.index && (slot.node.head?.index ?? 0) < verb.index;
    const isBefore =
      slot.node.index < (slot.node.head ?? first.verb).index &&
      reaches(tree, slot.node, verb) &&
      slot.borrowed === undefined;
    const isShared = isAfter
      ? !hasOwnSubject || COMPLEMENTS.has(label)
      : isBefore && (!hasOwnSubject || label === "obj");
    if (isShared && isAfter && (fillPreposition(clause, slot) || fillInfinitive(analysis, clause, slot))) continue;
    if (isShared && accepts(clause, slot, previous)) lend(slot, clause, { rule: sharedName(slot) });
  }
}

const sharedName = (slot: Slot): Rule => (ADJUNCTS.has(baseLabel(slot)) ? "shared-modifier" : "shared-object");

const takesInfinitive = ({ lemma }: Node): boolean =>
  INTENDING.has(lemma) || ENABLING.has(lemma) || /^(?:covenant|require|expect|be|fail|neglect|omit)$/.test(lemma);

const isDoer = (slot: Slot): boolean => is(slot, "obl") && childOf(slot.node, "case")?.text === "by";

/** What follows the last of several verbs that stand together: "create, edit and delete records". */
function shareBackwards(analysis: Analysis, clause: Clause, next: Clause): void {
  if (!standTogether(analysis, clause.verb, next.verb) || next.verb.children.some(isSubject)) return;
  // In "call and have him come", the object belongs to the construction of the second verb.
  if (CAUSING.has(next.verb.lemma) && (slotOf(next, "xcomp") ?? slotOf(next, "attr"))) return;
  if (next.verb.children.some(({ text }) => text === "instead")) return;
  // "knows or has reason to know"
  if (next.verb.lemma === "have" && /^(?:reason|cause|grounds?)$/.test(slotOf(next, "obj")?.node.text ?? "")) return;
  // In "sell, or allow others to use, it", the object of "allow" is not what is sold.
  const allowed =
    ENABLING.has(next.verb.lemma) && !ENABLING.has(clause.verb.lemma)
      ? analysis.clauses.get(slotOf(next, "xcomp")?.node ?? next.verb)
      : undefined;
  if (allowed && allowed !== next && next.verb.lemma !== "cause" && !takesInfinitive(clause.verb)) {
    const object = allowed.group.map(({ verb }) => childOf(verb, "obj")).find(Boolean);
    if (object && accepts(clause, slotFor(object), allowed))
      lend(slotFor(object), clause, { rule: "shared-object", caveat: "unclear_object" });
    return;
  }
  // "starts and stops the pump" shares; "stops and raises an alarm" may not; "shall not start and shall raise" does not.
  const mayStandAlone = OFTEN_ALONE.has(predicateLemma(clause.verb)) && !OFTEN_ALONE.has(next.verb.lemma);
  if (mayStandAlone && slotOf(next, "obj") && (hasChild(next.verb, "aux") || next.verb.xpos !== clause.verb.xpos))
    return;
  const takesObject = !slotOf(next, "obj") || !takesNoObject(clause.verb);
  const hasObject = clause.slots.some((slot) => is(slot, "obj") && !next.slots.some(({ node }) => node === slot.node));
  // "is signed and sealed by the clerk", but not "is not encrypted and can be read by anyone"
  const sharesDoer = isPassive(clause) && !hasChild(next.verb, "aux");
  for (const slot of next.slots) {
    if (slot.node.index < next.verb.index || clause.slots.some((own) => own.node === slot.node)) continue;
    const isShared =
      COMPLEMENTS.has(baseLabel(slot)) || (takesObject && is(slot, "advcl")) || (isDoer(slot) && sharesDoer);
    // "is fixed and must not be assumed to change"
    if (is(slot, "xcomp") && hasChild(next.verb, "aux") && isPassive(clause)) continue;
    if (is(slot, "xcomp") && !takesInfinitive(clause.verb)) {
      shareInnerObject(analysis, clause, slot);
      continue;
    }
    // In "delete, or tell others to delete, it", the first verb has its object already.
    if (!isShared || !accepts(clause, slot, next) || (hasObject && COMPLEMENTS.has(baseLabel(slot)))) continue;
    // "disclose, or permit the disclosure of, any data"
    const inner =
      is(slot, "obj") && slot.node.text.startsWith(clause.verb.lemma.slice(0, -1))
        ? childOf(slot.node, "nmod")
        : undefined;
    if (inner) {
      lend(slotFor(inner, "obj"), clause, { rule: "shared-object" });
      continue;
    }
    const confidence = Math.min(slot.confidence, next.verb.confidence);
    const caveat = mayStandAlone && is(slot, "obj") ? "unclear_object" : slot.caveat;
    clause.slots.push({ ...slot, rule: sharedName(slot), confidence, caveat });
  }
}

/** "logs in and reads mail", "indemnifies and holds it harmless", where the tree hangs all on the first verb. */
function dropDistant(clause: Clause, label: string): void {
  const next = clause.group[clause.place + 1];
  if (next) clause.slots = clause.slots.filter((slot) => !is(slot, label) || slot.node.index < next.verb.index);
}

/** Shares objects, complements and conditions among conjoined verbs. */
export function shareDependents(analysis: Analysis, group: Clause[]): void {
  for (const clause of group) shareForwards(analysis, clause);
  for (const next of group.slice(1)) shareManner(analysis, group[next.place - 1]!, next);
  for (const clause of group) if (takesNoObject(clause.verb)) dropDistant(clause, "obj");
  for (const clause of group) if (!TAKING_ATTRIBUTE.has(clause.verb.lemma)) dropDistant(clause, "attr");
  for (const clause of group.toReversed()) {
    const next = group[clause.place + 1];
    if (!next) continue;
    passOverInfinitive(analysis, clause, next, group[clause.place + 2]);
    if (interrupts(clause.verb))
      for (const slot of slotsOf(next, "advcl")) lend(slot, clause, { rule: "shared-modifier" });
    completePreposition(clause, next);
    shareNoun(analysis, clause, next);
    shareBackwards(analysis, clause, next);
  }
}
