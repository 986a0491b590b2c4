import { wordSet } from "../../lexicon/word-set.ts";
import { baseLabel, childOf, is, type Node } from "../../syntax/node.ts";
import { isPassive, verbChain } from "../clauses.ts";
import { basisOf, hasSubject, isSubject, slotOf, type Analysis, type Clause, type Slot } from "../model.ts";
import type { Rule } from "../rules.ts";
import { isFinite, isNominal, isNot, LINKING } from "../words.ts";

type Role = "actor" | "theme" | "recipient" | "attribute";

const TELLING = wordSet("tell show teach promise give send");
const NAMING = wordSet(
  "call name consider deem declare label mark term title entitle rename appoint elect designate make",
);

function subjectRole(clause: Clause): [Role, Rule] {
  if (clause.verb.lemma === "be" && slotOf(clause, "expl")?.node.text === "there") return ["theme", "existential"];
  if (!isPassive(clause)) return ["actor", "subject"];
  const keepsObject = slotOf(clause, "obj") && !NAMING.has(clause.verb.lemma);
  return keepsObject ? ["recipient", "passive-recipient"] : ["theme", "passive-subject"];
}

function objectRole(clause: Clause, slot: Slot): [Role, Rule] {
  const { lemma } = clause.verb;
  if (slotOf(clause, "expl")?.node.text === "there" && !clause.slots.some(isSubject)) return subjectRole(clause);
  if (LINKING.has(lemma) || (NAMING.has(lemma) && isPassive(clause))) return ["attribute", "attribute"];
  const isFirstOfTwo = clause.slots.some(
    (other) => is(other, "obj") && other.node.index > slot.node.index && !slot.borrowed,
  );
  return isFirstOfTwo && slot.node.index > clause.verb.index ? ["recipient", "indirect-object"] : ["theme", "object"];
}

/** Treebanks call the lone object of "ask", "notify" or "allow" indirect. It is a recipient only beside a second. */
function indirectRole(clause: Clause): [Role, Rule] {
  const hasSecond =
    slotOf(clause, "obj") || isPassive(clause) || (slotOf(clause, "ccomp") && TELLING.has(clause.verb.lemma));
  return hasSecond ? ["recipient", "indirect-object"] : ["theme", "object"];
}

function roleOf(clause: Clause, slot: Slot): [Role, Rule] | undefined {
  switch (baseLabel(slot)) {
    case "nsubj":
    case "csubj":
      return subjectRole(clause);
    case "expl":
      if (slot.node.text === "there") return undefined;
      if (slot.node.index > clause.verb.index && !slotOf(clause, "aux") && clause.verb.lemma !== "be")
        return ["theme", "object"];
      return clause.slots.some(isSubject) ? ["theme", "object"] : subjectRole(clause);
    case "obj":
      return objectRole(clause, slot);
    case "iobj":
      return indirectRole(clause);
    case "attr":
      if (slotOf(clause, "expl")?.node.text === "there" && !clause.slots.some(isSubject)) return subjectRole(clause);
      return ["attribute", "attribute"];
    default:
      return undefined;
  }
}

/** "the buyer, and not _the seller_,", "the log but not _the keys_" */
export const isExcluded = (conjunct: Node): boolean =>
  conjunct.label === "conj" &&
  isNominal(conjunct) &&
  (conjunct.children.some((child) => (isNot(child) || child.text === "rather") && child.index < conjunct.index) ||
    (childOf(conjunct, "det")?.text === "no" && childOf(conjunct, "cc")?.text === "but") ||
    (childOf(conjunct, "cc")?.text === "or" && isExcluded(conjunct.head!)));

/** The members of a slot that can fill a role: a full clause that hangs on a noun as its conjunct cannot. */
export function fillersOf({ clauses }: Analysis, slot: Slot): Node[] {
  return slot.members.filter((member) => {
    const clause = clauses.get(member);
    if (member === slot.node) return true;
    if (isNot(member) || isExcluded(member) || /^(?:etc\.?|otherwise)$/.test(member.text)) return false;
    if (!clause || clauses.has(slot.node)) return true;
    return !hasSubject(clause) && !isFinite(verbChain(clause)[0] ?? member) && member.xpos !== "VB";
  });
}

/** Names subjects, objects and attributes. */
export function nameArguments(analysis: Analysis, clause: Clause): void {
  const head = clause.verb;
  for (const slot of clause.slots) {
    const role = roleOf(clause, slot);
    if (!role) continue;
    const [label, rule] = role;
    for (const dep of fillersOf(analysis, slot))
      analysis.relations.push({ label, head, dep, ...basisOf(slot, rule, dep) });
    if (slot.borrowed === "controller") {
      analysis.relations.push({ label: "control_inherit_subject", head, dep: slot.node, ...basisOf(slot, rule) });
    }
  }
}
