import {
  baseLabel,
  byIndex,
  childOf,
  childrenOf,
  conjunctsOf,
  descend,
  firstConjunct,
  hasChild,
  is,
  type Node,
} from "../syntax/node.ts";
import { wordSet } from "../lexicon/word-set.ts";
import { negatorsIn } from "./naming/negation.ts";
import { isSubject, slotFor, type Analysis, type Clause, type Slot } from "./model.ts";
import { isVerbal } from "./words.ts";

const INSIDE_A_PHRASE = wordSet(
  "amod compound case mark fixed flat aux cop cc det goeswith reparandum discourse advmod nummod",
);
const IN_A_NOUN_PLACE = wordSet("nsubj obj iobj obl nmod attr");
const NO_SLOT = wordSet("punct conj cc mark case fixed goeswith");

function headsClause(node: Node): boolean {
  if (!isVerbal(node) || node.word.kind === "marker") return false;
  if (node.children.some(isSubject) || hasChild(node, "aux")) return !is(firstConjunct(node), "aux");
  const label = baseLabel(firstConjunct(node));
  if (INSIDE_A_PHRASE.has(label) || childOf(node, "det")) return false;
  return !IN_A_NOUN_PLACE.has(label) || node.label === "conj" || hasChild(node, "obj", "obl");
}

/** "The client may retry, but the server must not": an auxiliary whose verb is left out. */
function isStranded(verb: Node): boolean {
  if (verb.xpos === "MD") return true;
  if (verb.upos !== "AUX") return false;
  return verb.lemma === "be"
    ? !hasChild(verb, "expl", "obl", "ccomp", "xcomp", "attr", "nsubj")
    : !hasChild(verb, "obj", "xcomp");
}

/** "keeps up to four copies": with its "preposition" read as a comparison, the noun is the object. */
const isBareObject = (noun: Node, verb: Node): boolean =>
  noun.label === "obl" &&
  noun.upos === "NOUN" &&
  noun.index > verb.index &&
  childOf(noun, "nummod") !== undefined &&
  !hasChild(noun, "case") &&
  !hasChild(verb, "obj", "attr", "aux:pass") &&
  verb.xpos !== "VBN";

function ownSlots(verb: Node, analysis: Analysis): Slot[] {
  const slots: Slot[] = [];
  for (const child of verb.children) {
    if (NO_SLOT.has(baseLabel(child)) && child.label !== "cc:preconj" && child.text !== "nor") continue;
    const negators = negatorsIn(child, analysis);
    for (const negator of negators) slots.push({ ...slotFor(negator, "neg"), members: [negator] });
    if (is(child, "aux")) for (const auxiliary of auxiliariesAt(child)) slots.push(slotFor(auxiliary, child.label));
    else if (!negators.includes(child) && !is(child, "cc"))
      slots.push(slotFor(child, isBareObject(child, verb) ? "obj" : child.label));
  }
  return slots;
}

/** An auxiliary, and those that hang on it: "can and will". */
const auxiliariesAt = (node: Node): Node[] =>
  descend(node, (child) => child.upos === "AUX" && (child.label === "conj" || is(child, "aux"))).toSorted(byIndex);

/** Finds each verb that heads a clause, with its own dependents. */
export function findClauses(analysis: Analysis): void {
  const { nodes, clauses } = analysis;
  for (const node of nodes.filter((top) => top.head === null).flatMap((top) => descend(top))) {
    if (clauses.has(node) || !headsClause(node)) continue;
    const group: Clause[] = [];
    for (const verb of conjunctsOf(node).filter(headsClause)) {
      const slots = ownSlots(verb, analysis);
      const clause: Clause = { verb, asserts: !isStranded(verb), slots, group, place: group.length, doubts: [] };
      if (verb.xpos === "MD") clause.slots.push(slotFor(verb, "aux"));
      group.push(clause);
      clauses.set(verb, clause);
    }
  }
}

/** The clause's auxiliaries, shared ones too, and its verb, in reading order. */
export function verbChain(clause: Clause): Node[] {
  const auxiliaries = clause.slots.filter((slot) => is(slot, "aux")).map((slot) => slot.node);
  return [...auxiliaries, clause.verb].toSorted(byIndex);
}

export function isPassive(clause: Clause): boolean {
  const { verb } = clause;
  if (verb.lemma === "be" || verb.xpos === "VBG") return false;
  if (hasChild(verb, "aux:pass", "nsubj:pass", "csubj:pass")) return true;
  const auxiliary = verbChain(clause).at(-2);
  if (auxiliary)
    return (auxiliary.lemma === "be" || auxiliary.lemma === "get") && (verb.xpos === "VBN" || verb.xpos === "VBD");
  // A participle with a subject and an object of its own is a past tense under the wrong tag.
  return verb.xpos === "VBN" && !(hasChild(verb, "nsubj") && hasChild(verb, "obj", "ccomp"));
}

export const isInfinitive = (verb: Node): boolean => childrenOf(verb, "mark").some((mark) => mark.xpos === "TO");

/** The verb with its particle, and with the words that hyphens join to it. */
export const predicateWords = (verb: Node): Node[] =>
  [
    verb,
    ...childrenOf(verb, "compound").filter((part) => part.label !== "compound" || part.text === "reverse"),
  ].toSorted(byIndex);

/** "log in", "double-check", "reverse engineer" */
export function predicateLemma(verb: Node): string {
  const parts = predicateWords(verb).map((word) =>
    word === verb
      ? word.lemma
      : word.label === "compound:prt"
        ? ` ${word.text}`
        : word.label === "compound"
          ? `${word.text} `
          : word.text,
  );
  return parts[0]?.startsWith(" ") ? `${parts.slice(1).join("")}${parts[0]}` : parts.join("");
}
