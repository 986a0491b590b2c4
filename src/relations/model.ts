import type { RelationLabel } from "../document/relations.ts";
import { conjunctsOf, is, type Node } from "../syntax/node.ts";
import type { Tree } from "../syntax/tree.ts";
import type { Rule } from "./rules.ts";

/** Why grammar alone does not settle a reading. `doubts/` turns it into a flag. */
export type Caveat =
  | "negation_scope"
  | "condition_scope"
  | "double_negation"
  | "mixed_auxiliaries"
  | "unclear_controller"
  | "unclear_gap"
  | "unclear_object";

/** What a relation rests on. */
export interface Basis {
  rule: Rule;
  /** Of the weakest arc. */
  confidence: number;
  caveat?: Caveat | undefined;
}

/** A dependent of a verb: its own, or one that it shares with another verb or noun. */
export interface Slot extends Omit<Basis, "rule"> {
  /** The rule that shared it. */
  rule: Rule | typeof OWN;
  /** As in Universal Dependencies, and `neg` for a word that negates the verb. */
  label: string;
  node: Node;
  /** The node and those of its conjuncts that fill the slot. */
  members: Node[];
  /** Set when the phrase belongs to another clause: as a controller, or as the noun of a relative clause. */
  borrowed?: "controller" | "antecedent";
  /** The preposition, where the tree does not hang it on `node`. */
  preposition?: Node[];
}

export interface Clause {
  verb: Node;
  /** False for a stranded auxiliary, which states nothing but lends its subject to its conjuncts. */
  asserts: boolean;
  slots: Slot[];
  /** The conjoined clauses, this one among them, in reading order. */
  group: Clause[];
  /** Its index in `group`. */
  place: number;
  doubts: Doubt[];
}

export interface Doubt {
  reason: string;
  message: string;
  words: Node[];
}

export interface Relation extends Basis {
  label: RelationLabel;
  head: Node;
  dep: Node;
  value?: string | undefined;
  /** The words that state it, where `dep` is not all of them. */
  words?: Node[] | undefined;
  /** The conjunction of a `coordination`. */
  joiner?: Joiner | undefined;
  /** How many groups its group stands in. */
  inner?: number;
  doubt?: string | undefined;
}

export interface Joiner {
  type: "and" | "or" | "but" | "nor";
  word: Node;
}

export interface Comparison {
  label: "compare" | "compare_gt" | "compare_lt";
  main: Node;
  words: Node[];
}

/** One sentence, as far as the rules have read it. */
export interface Analysis {
  tree: Tree;
  nodes: Node[];
  /** By verb; a clause comes after the clause that it depends on. */
  clauses: Map<Node, Clause>;
  /** By main word. */
  comparisons: Map<Node, Comparison>;
  /** Negative words that negate nothing. */
  inert: Set<Node>;
  /** Words whose arcs or tags could not all be right, and that a rule read in another way. */
  contradictions: Set<Node>;
  relations: Relation[];
}

export const OWN = "own-dependent";

export function slotFor(node: Node, label: string = node.label): Slot {
  return { label, node, members: conjunctsOf(node), rule: OWN, confidence: node.confidence };
}

export const slotOf = (clause: Clause, label: string): Slot | undefined => clause.slots.find((slot) => is(slot, label));

export const slotsOf = (clause: Clause, label: string): Slot[] => clause.slots.filter((slot) => is(slot, label));

export const isSubject = (arc: { label: string }): boolean => is(arc, "nsubj") || is(arc, "csubj");

export const hasSubject = (clause: Clause): boolean => clause.slots.some((slot) => isSubject(slot) || is(slot, "expl"));

/** Gives a clause a slot of another, by way of the clause's own arc. */
export function lend(slot: Slot, clause: Clause, changes: Partial<Slot> & { rule: Slot["rule"] }): void {
  clause.slots.push({ ...slot, confidence: Math.min(slot.confidence, clause.verb.confidence), ...changes });
}

/** The basis of a relation to one member of a slot. A slot that was shared keeps the name of the rule that shared it. */
export function basisOf(slot: Slot, rule: Rule, member: Node = slot.node): Basis {
  const confidence = member === slot.node ? slot.confidence : Math.min(slot.confidence, member.confidence);
  return { rule: slot.rule === OWN ? rule : slot.rule, confidence, caveat: slot.caveat };
}
