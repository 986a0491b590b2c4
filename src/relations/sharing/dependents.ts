import { wordSet } from "../../lexicon/word-set.ts";
import { baseLabel, childOf, hasChild, is, isLeaf, type Node } from "../../syntax/node.ts";
import { isPassive, predicateLemma, predicateWords } from "../clauses.ts";
import { itemOf, reaches } from "../lists.ts";
import { type Analysis, type Clause, isSubject, lend, OWN, type Slot, slotOf, slotsOf } from "../model.ts";
import type { Rule } from "../rules.ts";
import { interrupts } from "../shaping/interruptions.ts";
import { CAUSING, isNominal, LINKING } from "../words.ts";

const COMPLEMENTS = wordSet("obj iobj ccomp xcomp attr");
const ADJUNCTS = wordSet("obl advcl");
const BETWEEN_VERBS = wordSet("PUNCT CCONJ ADV AUX PART SYM");
const WITHOUT_OBJECT = new Set([
  ...wordSet(`be go come arrive appear disappear exist occur happen remain stay wait listen look talk sit stand sleep die
    fall rise expire respond reply agree comply proceed work fail crash succeed travel live laugh smile apologize
    try walk cooperate participate`),
  ...["log", "sign"].flatMap((verb) => ["in", "on", "out", "off", "up"].map((particle) => `${verb} ${particle}`)),
  "wake up",
  "show up",
  "stand up",
  "sit down",
  "time out",
  "opt in",
  "opt out",
]);

/** They take an object only where the tree gives them one. */
const SELDOM_WITH_OBJECT = wordSet("register authenticate connect reconnect");

/** Verbs that are as common without an object as with one. */
const OFTEN_ALONE = wordSet(
  "start stop exit return retry end continue finish restart halt pause resume abort begin reboot",
);

/** Their object takes a preposition. */
const PREPOSITIONAL =
  wordSet(`tamper deal interfere dispose part know communicate comply contribute inquire enquire rely consent
  refer object account participate engage abide adhere log subscribe respond interact`);

const TAKING_IN = wordSet("fill plug hand turn type key bring take read put send pull let lock");

export const takesNoObject = (verb: Node): boolean =>
  (SELDOM_WITH_OBJECT.has(verb.lemma) && !hasChild(verb, "obj")) ||
  WITHOUT_OBJECT.has(predicateLemma(verb)) ||
  (childOf(verb, "compound:prt")?.text === "in" && !TAKING_IN.has(verb.lemma));

/** Whether nothing but conjunctions, auxiliaries and adverbs stands between the verbs. */
function standTogether({ nodes, tree }: Analysis, left: Node, right: Node): boolean {
  for (let at = left.index + 1; at < right.index; at++) {
    const node = nodes[at];
    if (node && !BETWEEN_VERBS.has(node.upos) && node.label !== "compound:prt" && !is(node, "cc") && !is(node, "fixed"))
      return false;
  }
  return itemOf(tree, left) === itemOf(tree, right);
}

function accepts(clause: Clause, slot: Slot, source: Clause): boolean {
  if (!COMPLEMENTS.has(baseLabel(slot))) return true;
  if (clause.slots.some((own) => own.rule === OWN && COMPLEMENTS.has(baseLabel(own)))) return false;
  if (isPassive(clause) !== isPassive(source)) return false;
  if (is(slot, "attr")) return LINKING.has(clause.verb.lemma) || source.place < clause.place;
  return !is(slot, "obj") || !takesNoObject(clause.verb);
}

/** What hangs on an earlier verb but stands after this one, or before the subject that both share. */
function shareForwards({ tree }: Analysis, clause: Clause): void {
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
      slot.node.index < (slot.rule === OWN ? previous.verb.index : first.verb.index) &&
      reaches(tree, slot.node, verb) &&
      slot.borrowed === undefined;
    const isShared = isAfter
      ? !hasOwnSubject || COMPLEMENTS.has(label)
      : isBefore && (!hasOwnSubject || label === "obj");
    if (isShared && accepts(clause, slot, previous)) lend(slot, clause, { rule: sharedName(slot) });
  }
}

const sharedName = (slot: Slot): Rule => (ADJUNCTS.has(baseLabel(slot)) ? "shared-modifier" : "shared-object");

const isDoer = (slot: Slot): boolean => is(slot, "obl") && childOf(slot.node, "case")?.text === "by";

/** What follows the last of several verbs that stand together: "create, edit and delete records". */
function shareBackwards(analysis: Analysis, clause: Clause, next: Clause): void {
  if (!standTogether(analysis, clause.verb, next.verb) || next.verb.children.some(isSubject)) return;
  // In "call and have him come", the object belongs to the construction of the second verb.
  if (CAUSING.has(next.verb.lemma) && (slotOf(next, "xcomp") ?? slotOf(next, "attr"))) return;
  // "starts and stops the pump" shares; "stops and raises an alarm" may not; "shall not start and shall raise" does not.
  const mayStandAlone = OFTEN_ALONE.has(predicateLemma(clause.verb)) && !OFTEN_ALONE.has(next.verb.lemma);
  if (mayStandAlone && slotOf(next, "obj") && (hasChild(next.verb, "aux") || next.verb.xpos !== clause.verb.xpos))
    return;
  const takesObject = !slotOf(next, "obj") || !takesNoObject(clause.verb);
  // "is signed and sealed by the clerk", but not "is not encrypted and can be read by anyone"
  const sharesDoer = isPassive(clause) && !hasChild(next.verb, "aux");
  for (const slot of next.slots) {
    if (slot.node.index < next.verb.index || clause.slots.some((own) => own.node === slot.node)) continue;
    const isShared =
      COMPLEMENTS.has(baseLabel(slot)) || (takesObject && is(slot, "advcl")) || (isDoer(slot) && sharesDoer);
    // "is fixed and must not be assumed to change"
    if (is(slot, "xcomp") && hasChild(next.verb, "aux") && isPassive(clause)) continue;
    if (!isShared || !accepts(clause, slot, next)) continue;
    const confidence = Math.min(slot.confidence, next.verb.confidence);
    const caveat = mayStandAlone && is(slot, "obj") ? "unclear_object" : slot.caveat;
    clause.slots.push({ ...slot, rule: sharedName(slot), confidence, caveat });
  }
}

/** "governed by and construed under X", "complies with and abides by X": the first preposition has the later noun too. */
function completePreposition(clause: Clause, next: Clause): void {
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
function shareNoun(analysis: Analysis, clause: Clause, next: Clause): void {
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

/** "logs in and reads mail", where the tree hangs "mail" on the first verb. */
function dropDistantObject(clause: Clause): void {
  const next = clause.group[clause.place + 1];
  if (next) clause.slots = clause.slots.filter((slot) => !is(slot, "obj") || slot.node.index < next.verb.index);
}

/** Shares objects, complements and conditions among conjoined verbs. */
export function shareDependents(analysis: Analysis, group: Clause[]): void {
  for (const clause of group) shareForwards(analysis, clause);
  for (const clause of group) if (takesNoObject(clause.verb)) dropDistantObject(clause);
  for (const clause of group.toReversed()) {
    const next = group[clause.place + 1];
    if (!next) continue;
    if (interrupts(clause.verb))
      for (const slot of slotsOf(next, "advcl")) lend(slot, clause, { rule: "shared-modifier" });
    completePreposition(clause, next);
    shareNoun(analysis, clause, next);
    shareBackwards(analysis, clause, next);
  }
}
