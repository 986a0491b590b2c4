import { wordSet } from "../../lexicon/word-set.ts";
import { childOf, hasChild, is, type Node } from "../../syntax/node.ts";
import { isInfinitive, isPassive, verbChain } from "../clauses.ts";
import { itemOf, reaches } from "../lists.ts";
import {
  hasSubject,
  lend,
  slotFor,
  slotOf,
  slotsOf,
  type Analysis,
  type Clause,
  type Joiner,
  type Slot,
} from "../model.ts";
import { negativeWordOf } from "../naming/negation.ts";
import { interrupts } from "../shaping/interruptions.ts";
import { isFinite } from "../words.ts";

/** Verbs whose participle is spelt as their base form, so that a tag cannot tell the two apart. */
const UNCHANGING =
  wordSet(`bid broadcast burst cast come become overcome cost cut forecast hit hurt input let offset output put
  quit read reset run rerun overrun set shed shut split spread sublet upset`);

/** Whether `verb` can stand where `model` stands. Bare forms, and forms in -ed, are often tagged as each other. */
function sameForm(verb: Node, model: Node, source: Clause, joiner: Joiner | undefined): boolean {
  if (verb.xpos === model.xpos) return true;
  if (UNCHANGING.has(verb.text) && hasChild(verb, "obj") && model.xpos === "VB") return model === source.verb;
  if (verb.xpos === "VB" && verbChain(source).at(-2)?.xpos === "MD") return model === source.verb;
  if (verb.xpos === "VBP")
    return (
      model.xpos === "VB" &&
      verb.upos === "VERB" &&
      verb.text === verb.lemma &&
      (joiner?.type !== "but" || verb.children.some(({ text }) => text === "also"))
    );
  if (verb.xpos === "VB") return model.xpos === "VBP";
  return (
    verb.xpos === "VBD" &&
    model.xpos === "VBN" &&
    verb.text.endsWith("ed") &&
    !(isPassive(source) && hasChild(verb, "obj"))
  );
}

/** The part of the source's verb chain that can stand before the clause's own: "must be" of "must be signed". */
function fittingChain(clause: Clause, source: Clause, joiner: Joiner | undefined): Node[] {
  const [first = clause.verb] = verbChain(clause);
  if (first.upos === "AUX" && isFinite(first)) return [];
  const chain = verbChain(source);
  const place = chain.findLastIndex((model) => sameForm(first, model, source, joiner));
  if (place > 0) return chain.slice(0, place);
  // "must be unique and signed"
  return source.verb.lemma === "be" && (first.xpos === "VBN" || first.xpos === "VBG") ? chain : [];
}

/** "must not X and Y" negates both; "never deletes X and uploads Y" and "can read but not edit, and sign" do not. */
function passesOn(
  negation: Slot,
  { verb }: Clause,
  source: Clause,
  shared: Node[],
  joiner: Joiner | undefined,
): boolean {
  if (joiner?.type === "or" || joiner?.type === "nor") return true;
  if (joiner?.type === "but" || negation.node.text === "nor") return false;
  // "do not join in, and instead ask", "agrees not to use it and to stop"
  if (verb.children.some(({ text }) => text === "instead") || isInfinitive(verb)) return false;
  const [auxiliary] = shared;
  if (!auxiliary) return isInfinitive(source.verb) && negation.node.index < (childOf(source.verb, "mark")?.index ?? 0);
  const negated = is(negation.node.head ?? negation.node, "aux") ? negation.node.head?.head : negation.node.head;
  return negated === auxiliary.head || negated === auxiliary || negated?.label !== "conj";
}

function shareNegation(
  { tree, inert }: Analysis,
  clause: Clause,
  source: Clause,
  shared: Node[],
  joiner: Joiner | undefined,
): void {
  if (slotOf(clause, "neg")) return;
  const [first = clause.verb] = verbChain(clause);
  const isAlike = shared.length > 0 || (first.upos !== "AUX" && sameForm(clause.verb, source.verb, source, joiner));
  // "shall make no promise or give any warranty"
  const object =
    joiner?.type === "or" && shared.some(({ xpos }) => xpos === "MD") ? childOf(source.verb, "obj") : undefined;
  const no = object && object.index < clause.verb.index ? childOf(object, "det") : undefined;
  if (no?.text === "no" && !inert.has(no) && childOf(childOf(clause.verb, "obj") ?? no, "det")?.text === "any")
    lend(slotFor(no, "neg"), clause, { rule: "shared-negation", caveat: "negation_scope" });
  for (const negation of slotsOf(source, "neg")) {
    if (!reaches(tree, negation.node, clause.verb)) continue;
    const isLeadIn = itemOf(tree, negation.node) !== itemOf(tree, clause.verb) && joiner?.type !== "but";
    if (isLeadIn || (isAlike && passesOn(negation, clause, source, shared, joiner))) {
      const isUnclear =
        !isAlike || (!isLeadIn && (joiner?.type ?? "and") === "and" && !shared.some((node) => node.xpos === "MD"));
      lend(negation, clause, { rule: "shared-negation", caveat: isUnclear ? "negation_scope" : negation.caveat });
    }
  }
}

/** "Do not open it; report it": a bare semicolon, outside a list, ends what the first clause says. */
function startsAfresh(
  { nodes, tree }: Analysis,
  clause: Clause,
  previous: Clause,
  joiner: Joiner | undefined,
): boolean {
  if (joiner || tree.items.length > 0) return false;
  const between = nodes.slice(previous.verb.index, clause.verb.index);
  return between.some((node) => node.text === ";") && !between.some((node) => node.word.kind === "marker");
}

/** The verb before this one, or else the first: where that is another list item, or took no part in the first's modal. */
function sourceOf({ tree }: Analysis, clause: Clause, previous: Clause): Clause {
  const [first = previous] = clause.group;
  // What an earlier list item says for itself does not hold for this one.
  const isOwnWord = (slot: Slot) => (is(slot, "aux") || is(slot, "neg")) && !reaches(tree, slot.node, clause.verb);
  if (itemOf(tree, previous.verb) !== itemOf(tree, clause.verb))
    return previous.slots.some(isOwnWord) || !slotOf(previous, "aux") ? first : previous;
  const isPassedOver =
    clause.verb.xpos === "VB" &&
    previous.verb.xpos !== "VB" &&
    !slotOf(previous, "aux") &&
    !hasChild(previous.verb, "nsubj", "cc");
  return isPassedOver ? first : previous;
}

/** "The audit must be completed and the report submitted" */
const lacksOnlyAuxiliaries = ({ verb }: Clause, previous: Clause): boolean =>
  (verb.xpos === "VBN" || (verb.xpos === "VBD" && !hasChild(verb, "ccomp", "xcomp"))) &&
  !hasChild(verb, "aux", "obj", "mark") &&
  isPassive(previous) &&
  verbChain(previous)[0]?.xpos === "MD";

const negativePhraseOf = ({ inert }: Analysis, { slots }: Clause): Node | undefined =>
  slots.map(({ node }) => negativeWordOf(node, inert)).find((word) => word !== undefined);

/** "No fee shall be charged or any interest added": the modal must not pass on without the "no". */
function shareNegativePhrase(analysis: Analysis, clause: Clause, source: Clause): void {
  const word = slotOf(clause, "neg") ? undefined : negativePhraseOf(analysis, source);
  if (word) lend(slotFor(word, "neg"), clause, { rule: "shared-negation", caveat: "negation_scope" });
}

/** A conjoined verb without a subject shares the nearest auxiliaries that its form fits, and their negation. */
export function shareAuxiliaries(analysis: Analysis, clause: Clause, joiner: Joiner | undefined): void {
  const previous = clause.group[clause.place - 1];
  if (!previous || interrupts(previous.verb) || startsAfresh(analysis, clause, previous, joiner)) return;
  const isGapped = hasSubject(clause);
  if (isGapped && !lacksOnlyAuxiliaries(clause, previous)) return;
  const { tree } = analysis;
  const source = sourceOf(analysis, clause, previous);
  const shared = fittingChain(clause, source, joiner).filter(
    (node) => node === source.verb || reaches(tree, node, clause.verb),
  );
  if (!isGapped || !negativePhraseOf(analysis, clause)) {
    shareNegation(analysis, clause, source, shared, joiner);
    if (isGapped) shareNegativePhrase(analysis, clause, source);
  }
  for (const node of shared) {
    const slot = source.slots.find((candidate) => candidate.node === node && is(candidate, "aux"));
    lend(slot ?? slotFor(node, "aux"), clause, {
      rule: "shared-auxiliary",
    });
  }
}
