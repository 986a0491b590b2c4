import { NEGATIVES } from "../../lexicon/negatives.ts";
import {
  childOf,
  childrenOf,
  conjunctsOf,
  descend,
  firstConjunct,
  hasChild,
  is,
  withFixed,
  type Node,
} from "../../syntax/node.ts";
import { QUANTIFIERS, RELATIVE_PRONOUNS } from "../../lexicon/function-words.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import { isInfinitive, isPassive, verbChain } from "../clauses.ts";
import { itemOf, reaches } from "../lists.ts";
import { type Analysis, type Clause, hasSubject, isSubject, type Slot, slotOf } from "../model.ts";
import type { Rule } from "../rules.ts";
import { GIVING, isFinite, isVerbal } from "../words.ts";
import { takesNoObject } from "./verb-classes.ts";

const RELATIVE_TAGS = wordSet("WDT WP WP$ WRB");
const CIRCUMSTANCES = wordSet("time day date moment way reason place year month week minute period extent manner");

/** With these, "the time that it chooses" is the object. */
const CHOOSING = wordSet(
  "choose indicate specify determine require consider deem see think prescribe direct request select",
);

const WITHIN_RELATIVE = wordSet("conj xcomp ccomp");

/** The noun as a slot. In "reports and logs that we keep", a clause on the first noun belongs to both. */
function antecedentSlot(top: Node, noun: Node, label: string, rule: Rule): Slot {
  const members = conjunctsOf(noun).filter((member) => member === noun || member.index < top.index);
  return { label, node: noun, members, rule, confidence: top.confidence, borrowed: "antecedent" };
}

/** The top verb of the relative clause that holds this verb. */
function relativeAbove(verb: Node): Node | undefined {
  let top = verb;
  while (WITHIN_RELATIVE.has(top.label) && top.head) top = top.head;
  return is(top, "acl") ? top : undefined;
}

/** "which" itself, or the one in "each of which". */
function pronounOf(node: Node): Node | undefined {
  if (RELATIVE_PRONOUNS.has(node.text)) return node;
  const isPart = QUANTIFIERS.has(node.text) && !NEGATIVES.has(node.text);
  return isPart ? childrenOf(node, "nmod").find(({ text }) => RELATIVE_PRONOUNS.has(text)) : undefined;
}

/** Puts the noun in the place of its relative pronoun. */
function replacePronouns(clause: Clause): void {
  const top = clause.slots.some((slot) => pronounOf(slot.node)) ? relativeAbove(clause.verb) : undefined;
  const noun = top?.head;
  if (!top || !noun) return;
  clause.slots = clause.slots.map((slot) => {
    const { node } = slot;
    const isRelative = node.index < top.index || (node.index < clause.verb.index && pronounOf(node)?.xpos !== "DT");
    if (!pronounOf(node) || !isRelative || slot.borrowed) return slot;
    const preposition = childrenOf(node, "case").flatMap(withFixed);
    const confidence = Math.min(slot.confidence, top.confidence);
    return { ...antecedentSlot(top, noun, slot.label, "relative-pronoun"), confidence, preposition };
  });
}

function hasRelativeWord({ nodes }: Analysis, top: Node, noun: Node): boolean {
  if (nodes[noun.index + 1]?.xpos === "WRB") return true;
  const opening = descend(
    top,
    (node) =>
      !is(node, "acl") &&
      !is(node, "mark") &&
      (node.index < top.index || node.head === top || node.head?.label === "xcomp"),
  );
  return opening.some(
    (node) => node.index < top.index && (RELATIVE_TAGS.has(node.xpos) || (node.text === "that" && !is(node, "det"))),
  );
}

const strandedPreposition = (clause: Clause): Slot | undefined =>
  clause.slots.find((slot) => is(slot, "obl") && slot.node.upos === "ADP" && !hasChild(slot.node, "case"));

/** The innermost verb that lacks something: "the file you want to open". */
function clauseWithGap({ clauses }: Analysis, clause: Clause): Clause {
  let inner = clause;
  for (;;) {
    const complement = slotOf(inner, "xcomp") ?? slotOf(inner, "ccomp");
    const next = complement && clauses.get(complement.node);
    if (
      !next ||
      strandedPreposition(inner) ||
      (slotOf(next, "obj") && !slotOf(inner, "obj") && !strandedPreposition(next))
    )
      return inner;
    inner = next;
  }
}

/** "the feedback you give us": the noun fills the place that is left open. */
function fillGap(analysis: Analysis, clause: Clause, top: Node, noun: Node): void {
  const open = clauseWithGap(analysis, clause);
  const fill = (label: string): Slot => antecedentSlot(top, noun, label, "relative-gap");
  const stranded = strandedPreposition(open);
  const object = slotOf(open, "obj");
  if (stranded) open.slots[open.slots.indexOf(stranded)] = { ...fill("obl"), preposition: [stranded.node] };
  else if (
    CIRCUMSTANCES.has(noun.lemma) &&
    childOf(top, "mark")?.text !== "as" &&
    !(CHOOSING.has(open.verb.lemma) && !object && !isPassive(open)) &&
    (object || noun.lemma !== "time" || takesNoObject(open.verb) || isPassive(open) || !hasChild(open.verb, "obl"))
  )
    return;
  else if (open !== clause && isFinite(verbChain(open)[0] ?? open.verb) && !hasSubject(open))
    open.slots.push(fill("nsubj"));
  else if (open.verb.lemma === "be") return;
  else if (object && GIVING.has(open.verb.lemma) && object.node.upos === "PRON") {
    object.label = "iobj";
    open.slots.push(fill("obj"));
  } else if (!object && (!isPassive(open) || GIVING.has(open.verb.lemma))) {
    open.slots.push({ ...fill("obj"), caveat: takesNoObject(open.verb) ? "unclear_gap" : undefined });
  }
}

/** "data stored abroad", "requests exceeding the quota", "files to be deleted", "a fee not to exceed", "such fees as apply"; not "the right to object". */
function isReducedRelative(clause: Clause, top: Node): boolean {
  if (top.label === "acl:relcl" && childOf(top, "mark")?.text === "as") return true;
  if (childOf(top, "mark") && !isInfinitive(top)) return false;
  if (isInfinitive(top)) return isPassive(clause) || top.lemma === "exceed";
  return clause.verb.xpos !== "VB";
}

/** "these duties: keeping books", "without in any way limiting it": the noun does not do it. */
function standsApart({ nodes, tree }: Analysis, top: Node, noun: Node): boolean {
  const isListed =
    itemOf(tree, top) !== itemOf(tree, noun) || nodes.slice(noun.index, top.index).some(({ text }) => text === ":");
  return top.xpos === "VBG" && (isListed || (noun.text === "way" && childOf(noun, "det")?.text === "any"));
}

/** Gives the verbs of a relative clause the noun that the clause belongs to. */
export function resolveRelative(analysis: Analysis, clause: Clause): void {
  replacePronouns(clause);
  const top = firstConjunct(clause.verb);
  const noun = top.head;
  if (!noun || !is(top, "acl") || (isVerbal(noun) && analysis.clauses.has(noun))) return;
  // "data that (a) you knew; (b) is public; or (c) you receive": each item leaves its own place open.
  const isLaterItem =
    top.label === "acl:relcl" &&
    itemOf(analysis.tree, clause.verb) !== itemOf(analysis.tree, top) &&
    !clause.slots.some(({ borrowed }) => borrowed);
  if (
    isLaterItem &&
    !hasChild(clause.verb, "nsubj", "expl") &&
    isFinite(verbChain(clause)[0]!) &&
    !reaches(analysis.tree, childOf(top, "nsubj") ?? noun, clause.verb)
  ) {
    clause.slots = [
      ...clause.slots.filter((slot) => !isSubject(slot)),
      antecedentSlot(top, noun, "nsubj", "relative-pronoun"),
    ];
  } else if (hasSubject(clause)) {
    const lendsObject = isLaterItem && childrenOf(top, "obj").some(({ text }) => RELATIVE_PRONOUNS.has(text));
    if (top.label === "acl:relcl" && (lendsObject || !hasRelativeWord(analysis, top, noun)) && !isInfinitive(top))
      fillGap(analysis, clause, top, noun);
  } else if (clause.place === 0 && isReducedRelative(clause, top) && !standsApart(analysis, top, noun)) {
    clause.slots.push(antecedentSlot(top, noun, "nsubj", "reduced-relative"));
  }
}
