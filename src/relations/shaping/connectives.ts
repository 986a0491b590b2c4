import { LONG_SUBORDINATORS } from "../../lexicon/connectives.ts";
import { LONG_PREPOSITIONS, PARTICIPLE_CONNECTIVES } from "../../lexicon/prepositions.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import { attach, childOf, dominates, hasChild, is, textOf, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { expressionAt, expressions, isNominal, isNot, isVerbal } from "../words.ts";

const CONNECTIVES = expressions([...PARTICIPLE_CONNECTIVES, ...LONG_PREPOSITIONS, ...LONG_SUBORDINATORS]);
const BEFORE_CLAUSE = new Set(LONG_SUBORDINATORS);
const BEFORE_NOUN = new Set(LONG_PREPOSITIONS);
const COMPLEMENTS = ["obj", "obl", "nmod", "advcl", "ccomp", "acl", "xcomp"];
const ADJUNCTS = ["advcl", "acl", "obl", "nmod", "advmod", "amod", "conj", "parataxis", "xcomp", "appos"];
const OF_THE_VERB = wordSet("instead rather provided providing");

const isComplement = (node: Node): boolean => COMPLEMENTS.some((label) => is(node, label));

/** Whether the word heads a clause, before copulas are promoted. */
const headsClause = (node: Node): boolean =>
  (isVerbal(node) && !childOf(node, "det")) || hasChild(node, "cop", "nsubj");

/** What the words introduce: the word that one of them marks, or else one that they govern. */
function complementOf(nodes: Node[], words: Node[], last: Node): Node | undefined {
  const follows = (node: Node | null): node is Node => node !== null && node.index > last.index;
  const marker = words.findLast(
    (word) => (is(word, "case") || is(word, "mark") || is(word, "cc")) && follows(word.head),
  );
  if (marker?.head) return marker.head;
  const governed = words.flatMap((word) => word.children).find((child) => follows(child) && isComplement(child));
  if (governed || words.length === 1) return governed;
  let next = nodes[last.index + 1];
  while (next?.head && next.head.index > next.index && !isComplement(next)) next = next.head;
  return next && isComplement(next) ? next : undefined;
}

/** "is based on", "is subject to", "must be provided": here the word is the clause's own predicate. */
function isPredicative(word: Node): boolean {
  if (hasChild(word, "cop", "aux", "nsubj")) return true;
  if (word.label === "xcomp" && word.upos === "ADJ") return /^(remain|become|make)$/.test(word.head?.lemma ?? "");
  const isSetOff = word.children.some((child) => child.text === ",");
  return word.label === "conj" && word.upos !== "ADV" && word.upos !== "ADP" && !isSetOff;
}

function fits(words: [Node, ...Node[]], complement: Node): boolean {
  const [first] = words;
  if (first.text === "respecting" && !/^(?:acl|case)/.test(first.label)) return false;
  if (first.text === "provided")
    return hasChild(complement, "nsubj", "expl") && !(words.length === 1 && is(first, "acl"));
  if (/^(?:including|excluding|respecting)$/.test(first.text)) return !hasChild(first, "mark") && !is(first, "csubj");
  // In "to the extent permitted by law", the participle belongs to "extent".
  if (textOf(words) === "to the extent") return hasChild(complement, "nsubj", "expl");
  return !BEFORE_CLAUSE.has(textOf(words)) || headsClause(complement);
}

function labelUnder(governor: Node, complement: Node): string {
  const isNoun = isNominal(governor) && !childOf(governor, "cop");
  if (headsClause(complement)) return isNoun ? "acl" : "advcl";
  return isNoun ? "nmod" : "obl";
}

/** Hangs the complement where the topmost of the words hung. */
function raise(complement: Node, top: Node, first: Node): void {
  let governor = top.head;
  if (!governor || !ADJUNCTS.some((label) => is(top, label))) return attach(complement, governor, top.label);
  if (top === complement && top.label === "conj" && first.text !== "rather" && first.text !== "instead") return;
  if (OF_THE_VERB.has(first.text) && is(governor, "obj") && governor.head) governor = governor.head;
  const isAlternative = top.label === "conj" && (childOf(top, "cc")?.index ?? Infinity) < first.index;
  attach(complement, governor, isAlternative ? "conj" : labelUnder(governor, complement));
}

function join(words: [Node, ...Node[]], complement: Node): void {
  const [first, ...rest] = words;
  const top = words.find(
    (word) => dominates(word, complement) && !words.some((other) => other !== word && dominates(other, word)),
  );
  const isPhrase =
    isNominal(complement) && (childOf(complement, "cop")?.index ?? 0) <= first.index && BEFORE_NOUN.has(textOf(words));
  raise(complement, top ?? complement, first);
  complement.confidence = Math.min(complement.confidence, top?.confidence ?? 1);
  for (const word of words) {
    for (const child of word.children.filter((node) => !words.includes(node))) {
      const isFurther = child.index > complement.index && isComplement(child);
      attach(child, isFurther ? (complement.head ?? complement) : complement);
    }
  }
  attach(first, complement, headsClause(complement) && !isPhrase ? "mark" : "case");
  for (const word of rest) attach(word, first, "fixed");
  for (const word of words) word.upos = "ADP";
}

/**
 * Reads a preposition or subordinator of several words, or a participle that works as one, as one word.
 *
 *     acts ─obl→ accordance ─nmod→ law   becomes   acts ─obl→ law ─case→ "in accordance with"
 */
export function readConnectives({ nodes, inert }: Analysis): void {
  let next = 0;
  for (const first of nodes) {
    const found = first.index < next ? undefined : expressionAt(nodes, first, CONNECTIVES);
    if (!found) continue;
    const words: [Node, ...Node[]] = [first, ...found.slice(1)];
    const last = found.at(-1) ?? first;
    const complement = complementOf(nodes, words, last);
    if (!complement || is(first, "compound") || isPredicative(first) || !fits(words, complement)) continue;
    if (words.some((word) => word.head === null)) continue;
    join(words, complement);
    for (const word of words) if (isNot(word) || word.text === "no") inert.add(word);
    next = last.index + 1;
  }
}
