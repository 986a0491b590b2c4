import { wordSet } from "../../lexicon/word-set.ts";
import { childOf, firstConjunct, is, type Node } from "../../syntax/node.ts";
import { isInfinitive, isPassive, verbChain } from "../clauses.ts";
import { type Analysis, type Clause, hasSubject, isSubject, lend, type Slot, slotOf, slotsOf } from "../model.ts";
import { ENTITLEMENTS, isFinite } from "../words.ts";

/** "easy to use": the subject is what is used, and the user is not named. */
const TOUGH = wordSet(
  "easy easier hard harder difficult simple simpler impossible possible safe convenient expensive worth",
);
/** With these, the doer of the inner verb is often someone whom the sentence does not name. */
const LOOSE = wordSet(
  "recommend suggest advise explain describe show say involve include mean require support allow permit prohibit forbid",
);
const PROMISING = wordSet("promise guarantee vow");

function isControlled(top: Node): boolean {
  return top.label === "xcomp" || (top.label === "ccomp" && (isInfinitive(top) || top.xpos === "VBG"));
}

/** "Permission is granted to copy it", "The following are forbidden: …" */
const controlsNothing = (subject: Node | undefined, verb: Node): boolean =>
  subject !== undefined &&
  (subject.text === "following" ||
    (subject.label === "nsubj:pass" &&
      /^(?:grant|give|reserve|need|obtain|confer|deny|refuse)$/.test(verb.lemma) &&
      ENTITLEMENTS.has(subject.lemma) &&
      !subject.text.startsWith("licen")));

function controllerIn(outer: Clause, inner: Node): Slot[] {
  const precedes = (slot: Slot | undefined) => (slot && slot.node.index < inner.index ? slot : undefined);
  // In "causes to be served a notice", the object comes last.
  if (outer.verb.lemma === "cause" && !isPassive(outer))
    return slotsOf(outer, "obj").concat(slotsOf(outer, "iobj")).slice(0, 1);
  const object = precedes(slotOf(outer, "iobj")) ?? precedes(slotOf(outer, "obj"));
  // In "the tools we need to build it", the tools do not build.
  if (object && !(object.borrowed && /^(need|use|have)$/.test(outer.verb.lemma)))
    return [PROMISING.has(outer.verb.lemma) ? { ...object, caveat: "unclear_controller" } : object];
  const expletive = slotOf(outer, "expl");
  // "There seems to be a fault" stays existential.
  if (expletive?.node.text === "there") return [expletive, ...outer.slots.filter(isSubject)];
  if (
    expletive ||
    controlsNothing(slotOf(outer, "nsubj")?.node, outer.verb) ||
    TOUGH.has(slotOf(outer, "attr")?.node.text ?? "")
  )
    return [];
  // In "it is not permitted to park", "it" may be a dummy.
  const mayBeDummy = slotOf(outer, "nsubj")?.node.text === "it" && /^(?:permitted|allowed)$/.test(outer.verb.text);
  const isLoose =
    mayBeDummy || (LOOSE.has(outer.verb.lemma) && outer.verb.xpos !== "VBN" && !childOf(inner, "aux:pass"));
  // "We recommend using a proxy" and "It describes how to resume" do not say who does it.
  if (
    isLoose &&
    !mayBeDummy &&
    ((inner.xpos === "VBG" && !/^(?:support|involve)$/.test(outer.verb.lemma)) ||
      inner.children.some(({ xpos }) => xpos === "WRB"))
  )
    return [];
  return outer.slots.filter(isSubject).map((slot) => (isLoose ? { ...slot, caveat: "unclear_controller" } : slot));
}

/** A complement without a subject takes the outer verb's object, or else its subject. */
export function inheritController({ clauses }: Analysis, clause: Clause): void {
  const top = firstConjunct(clause.verb);
  const outer = top.head && clauses.get(top.head);
  if (!outer || clause.place > 0 || !isControlled(top)) return;
  if (hasSubject(clause) && slotOf(outer, "expl")?.node.text !== "there") return;
  if (is(top, "ccomp") && isFinite(verbChain(clause)[0] ?? top)) return;
  for (const slot of controllerIn(outer, top))
    lend(slot, clause, { label: is(slot, "expl") ? "expl" : "nsubj", rule: "control", borrowed: "controller" });
}
