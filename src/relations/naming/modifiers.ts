import { childOf, is, textOf, withFixed, type Node } from "../../syntax/node.ts";
import { basisOf, type Analysis, type Clause, type Slot } from "../model.ts";
import { isNominal, isNot } from "../words.ts";
import { fillersOf } from "./arguments.ts";
import { namesDoer } from "./doer.ts";
import { introducersOf } from "./links.ts";

/** The words that make the noun a prepositional phrase. */
export function prepositionOf(noun: Node): Node[] {
  const markers = noun.children.filter((child) => (is(child, "case") || is(child, "mark")) && child.xpos !== "POS");
  const words = markers.flatMap(withFixed).filter((word) => word.upos !== "PUNCT");
  // "from under" is one preposition. Of two that stand apart, the first names the role.
  const end = words.findIndex(
    (word, at) => at > 0 && word.label !== "fixed" && word.index !== (words[at - 1]?.index ?? 0) + 1,
  );
  return end < 0 ? words : words.slice(0, end);
}

function namePhrase(analysis: Analysis, clause: Clause, slot: Slot): void {
  const head = clause.verb;
  let words = slot.preposition ?? prepositionOf(slot.node);
  let isDoer = false;
  for (const dep of fillersOf(analysis, slot)) {
    const own = slot.borrowed || dep === slot.node ? [] : prepositionOf(dep);
    if (own.length > 0) words = own;
    const name = textOf(words);
    // In "is dealt with by the depot", the first preposition is the verb's.
    if (own.length > 0 || dep === slot.node)
      isDoer =
        words.at(-1)?.text === "by" && !/^(?:except|other|save|than|including)/.test(name) && namesDoer(clause, dep);
    if (isDoer) analysis.relations.push({ label: "actor", head, dep, words, ...basisOf(slot, "passive-doer", dep) });
    else if (name === "") analysis.relations.push({ label: "modifier", head, dep, ...basisOf(slot, "modifier", dep) });
    else analysis.relations.push({ label: `prep:${name}`, head, dep, words, ...basisOf(slot, "preposition", dep) });
  }
}

/** "as invalid" is a prepositional phrase; "if necessary" and "as possible" are not. */
const isPrepositional = (node: Node): boolean =>
  childOf(node, "case") !== undefined ||
  (childOf(node, "mark")?.text === "as" && (isNominal(node) || !/(ble|ry|ate)$/.test(node.text)));

/** Whether the adverb is already part of an operator or of a link's name. */
function isSpent({ inert, nodes }: Analysis, clause: Clause, adverb: Node): boolean {
  const before = nodes[adverb.index - 1];
  if (isNot(adverb) || (before && inert.has(before) && before.head !== adverb)) return true;
  return is(clause.group[0]?.verb ?? clause.verb, "advcl") && introducersOf(clause.verb).includes(adverb);
}

/** Names prepositional phrases, the doer of a passive, adverbs, and bare phrases of time or measure. */
export function nameModifiers(analysis: Analysis, clause: Clause): void {
  for (const slot of clause.slots) {
    const { node } = slot;
    const isVerbless = is(slot, "advcl") && !analysis.clauses.has(node) && node.upos !== "AUX";
    if (is(slot, "obl") || is(slot, "nmod") || (isVerbless && isPrepositional(node))) {
      namePhrase(analysis, clause, slot);
    } else if (isVerbless || (is(slot, "advmod") && !isSpent(analysis, clause, node))) {
      for (const dep of fillersOf(analysis, slot)) {
        analysis.relations.push({ label: "modifier", head: clause.verb, dep, ...basisOf(slot, "modifier", dep) });
      }
    }
  }
}
