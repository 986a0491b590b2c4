import { wordSet } from "../../lexicon/word-set.ts";
import { byIndex, childOf, conjunctsOf, hasChild, is, type Node, textOf, withFixed } from "../../syntax/node.ts";
import { isInfinitive } from "../clauses.ts";
import { basisOf, slotFor, type Analysis, type Clause, type Slot } from "../model.ts";
import type { Rule } from "../rules.ts";
import { interrupts } from "../shaping/interruptions.ts";
import { ENTITLEMENTS } from "../words.ts";

const FOCUS = wordSet("even only");
const HOLDING = wordSet("have be reserve retain grant give assume acquire obtain get receive lose waive");
const SUBORDINATING = wordSet("once so");

/** The words that introduce an adverbial clause: "if", "even if", "when", "so that". */
export function introducersOf(verb: Node): Node[] {
  const opening = verb.children.filter((child) => child.index < verb.index);
  const isAdverb = (child: Node) =>
    is(child, "advmod") &&
    (child.xpos === "WRB" ||
      /^wh(en|ere)(ever)?$/.test(child.text) ||
      (SUBORDINATING.has(child.text) && child === opening.find((node) => !is(node, "punct"))));
  const markers = opening.filter((child) => is(child, "mark") || is(child, "case") || isAdverb(child));
  // "for users to sign"
  const named = markers.length > 1 ? markers.filter((marker) => marker.text !== "for" || !isInfinitive(verb)) : markers;
  const [first] = named;
  if (!first) return [];
  const focus = [...opening, ...first.children].filter(
    (child) => FOCUS.has(child.text) && child.index === first.index - 1,
  );
  // Of "if and when" or "about how", the first word names the link.
  const joined = named.filter(
    (marker, at) =>
      at === 0 ||
      (marker.index === (withFixed(named[at - 1] ?? marker).at(-1)?.index ?? 0) + 1 && marker.text !== "how") ||
      marker.xpos === "TO",
  );
  const that = named.find((marker) => marker.text === "that" && /^(?:provided|except)$/.test(first.text));
  const words = new Set([...focus, ...joined.flatMap(withFixed), ...(that ? [that] : [])]);
  return [...words]
    .filter(({ text, upos }) => upos !== "PUNCT" && text !== "however" && text !== "further")
    .toSorted(byIndex);
}

const assertedIn = ({ clauses }: Analysis, slot: Slot): Node[] =>
  slot.members.filter((member) => clauses.get(member)?.asserts);

function linkAdverbial(analysis: Analysis, head: Node, slot: Slot): void {
  let words = introducersOf(slot.node);
  for (const dep of assertedIn(analysis, slot)) {
    const own = introducersOf(dep);
    // The second "that" of "provided that X and that Y" only repeats the first.
    if (own.length > 0 && !textOf(words).endsWith(` ${textOf(own)}`)) words = own;
    const basis = basisOf(slot, "adverbial-clause", dep);
    analysis.relations.push(
      words.length > 0
        ? { label: `clause:${textOf(words)}`, head, dep, words, ...basis }
        : { label: "clause", head, dep, ...basis },
    );
  }
}

function linkComplement(analysis: Analysis, head: Node, slot: Slot, rule: Rule): void {
  for (const dep of assertedIn(analysis, slot))
    analysis.relations.push({ label: "complement_clause", head, dep, ...basisOf(slot, rule, dep) });
}

/** The verb that a "to" without one stands for: "will not, and will not permit anyone to, _sell_". */
function interruptedBy(verb: Node): Node | null {
  let top = verb;
  while (is(top, "xcomp") && top.head) top = top.head;
  return interrupts(top) ? top.head : null;
}

function linkEntitlements(analysis: Analysis, head: Node, slot: Slot): void {
  for (const noun of slot.borrowed ? [] : conjunctsOf(slot.node).filter((member) => ENTITLEMENTS.has(member.lemma))) {
    for (const verb of noun.children.filter((child) => child.label === "acl" && isInfinitive(child))) {
      linkComplement(analysis, head, slotFor(verb), "entitlement");
    }
  }
}

/** Links a clause to those that complete it or state its circumstances. */
export function nameLinks(analysis: Analysis, { verb, slots }: Clause): void {
  const interrupted = slots.some(({ node }) => node.text === "to" && is(node, "xcomp"))
    ? interruptedBy(verb)
    : undefined;
  if (interrupted) {
    const slot = slotFor(interrupted);
    slot.members = slot.members.filter(
      (member) => member.index > verb.index && (member === interrupted || !hasChild(member, "aux", "nsubj")),
    );
    linkComplement(analysis, verb, slot, "shared-verb");
  }
  for (const slot of slots) {
    if (is(slot, "xcomp") || is(slot, "ccomp")) linkComplement(analysis, verb, slot, "complement");
    else if (is(slot, "advcl") || slot.label === "acl") linkAdverbial(analysis, verb, slot);
    else if (
      (is(slot, "obj") || (verb.lemma === "be" && /^(?:under|at)$/.test(childOf(slot.node, "case")?.text ?? ""))) &&
      HOLDING.has(verb.lemma)
    )
      linkEntitlements(analysis, verb, slot);
  }
}
