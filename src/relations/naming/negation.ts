import { NEGATIVE_ADVERBS, NEGATIVE_DETERMINERS, NEGATIVE_PRONOUNS } from "../../lexicon/negatives.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import { childOf, descend, is, type Node } from "../../syntax/node.ts";
import {
  basisOf,
  isSubject,
  slotOf,
  slotsOf,
  type Analysis,
  type Basis,
  type Clause,
  type Relation,
  type Slot,
} from "../model.ts";
import { isFinite, isNot } from "../words.ts";

const OCCASIONS = wordSet(
  "circumstance event time case point way means account condition stage instance situation occasion manner respect",
);
export const COSTS = wordSet("charge cost fee expense time reason avail");
const DIRECTIONS = wordSet("to into from on upon under against");
const ARGUMENTS = ["nsubj", "obj", "iobj", "attr"];

/** The words at or under a dependent of a verb that negate the verb: also "not" on an auxiliary or adverb. */
export function negatorsIn(child: Node, { inert, nodes }: Analysis): Node[] {
  const isNegator = (node: Node) => NEGATIVE_ADVERBS.has(node.text) && !inert.has(node);
  if (is(child, "cc")) return isNegator(child) ? [child] : [];
  if (!is(child, "aux") && !is(child, "advmod"))
    return isNot(child) && isNegator(child) && !is(child, "advcl") ? [child] : [];
  if (child.text === "longer" || child.text === "more") {
    const no = nodes[child.index - 1];
    if (no?.text === "no" && !inert.has(no)) return [child];
  }
  const below = descend(
    child,
    (node) => is(node, "advmod") || (is(child, "aux") && (is(node, "conj") || is(node, "aux"))),
  );
  // After the verb, "not" on an adverb negates only the adverb: "runs daily, not hourly".
  const reachesVerb = (node: Node) =>
    node === child || node.index < (child.head?.index ?? 0) || child.head?.lemma === "be";
  return below.filter((node) => isNegator(node) && reachesVerb(node));
}

/** The word that makes a noun phrase negative: "no user", "none of them", "neither A nor B", "not a word". */
export function negativeWordOf(noun: Node, inert: ReadonlySet<Node>): Node | undefined {
  if (NEGATIVE_PRONOUNS.has(noun.text) && noun.upos !== "PROPN" && noun.word.kind === "word" && !childOf(noun, "det"))
    return noun;
  const opening = descend(
    noun,
    (node) =>
      node.index < noun.index &&
      (is(node, "det") ||
        is(node, "cc:preconj") ||
        is(node, "advmod") ||
        is(node, "nmod:poss") ||
        is(node, "nummod") ||
        is(node, "compound")),
  );
  return opening.find(
    (node) =>
      node !== noun &&
      (NEGATIVE_DETERMINERS.has(node.text) ||
        isNot(node) ||
        (NEGATIVE_PRONOUNS.has(node.text) && is(node, "nmod:poss"))) &&
      !inert.has(node),
  );
}

/** "To no one may it be shown": a negative phrase that puts the auxiliary before the subject. */
function isInverted(clause: Clause, phrase: Node): boolean {
  const subject = clause.slots.find(isSubject)?.node;
  const finite = slotsOf(clause, "aux")[0]?.node ?? clause.verb;
  return subject !== undefined && isFinite(finite) && phrase.index < finite.index && finite.index < subject.index;
}

function isOccasion(noun: Node): boolean {
  // "in no time" means quickly.
  return OCCASIONS.has(noun.lemma) && !(noun.lemma === "time" && childOf(noun, "case")?.text === "in");
}

function negativePhrase(clause: Clause, slot: Slot, word: Node): Basis | undefined {
  if (ARGUMENTS.some((label) => is(slot, label))) {
    const basis = basisOf(slot, "negative-argument");
    return { ...basis, rule: "negative-argument", caveat: isNot(word) ? "negation_scope" : basis.caveat };
  }
  if (!is(slot, "obl")) return undefined;
  const { node } = slot;
  const isComplement =
    clause.verb.lemma === "be" && !slotOf(clause, "attr") && !slotOf(clause, "expl") && !COSTS.has(node.lemma);
  const isNobody =
    node.text === "one" || node.text === "nobody" || node.children.some((child) => child.text === "other");
  const negates =
    isOccasion(node) ||
    isInverted(clause, node) ||
    isComplement ||
    isNobody ||
    slot.label === "obl:agent" ||
    word.text === "neither";
  const basis = basisOf(slot, "negative-phrase");
  if (negates) return basis;
  // "may sell it to no third party" forbids, but "is listed in no particular order" does not.
  const isDirected =
    DIRECTIONS.has(childOf(node, "case")?.text ?? "") && !COSTS.has(node.lemma) && node.lemma !== "obligation";
  return isDirected ? { ...basis, caveat: "negation_scope" } : undefined;
}

function negationsOf({ inert, nodes }: Analysis, clause: Clause): Relation[] {
  const head = clause.verb;
  return clause.slots.flatMap((slot): Relation[] => {
    if (slot.label === "neg") {
      const no = slot.node.text === "longer" || slot.node.text === "more" ? nodes[slot.node.index - 1] : undefined;
      return [
        { label: "negation", head, dep: no ?? slot.node, words: no && [no, slot.node], ...basisOf(slot, "negation") },
      ];
    }
    // A controller or the noun of a relative clause negates only its own clause.
    const word = slot.borrowed ? undefined : negativeWordOf(slot.node, inert);
    const basis = word && negativePhrase(clause, slot, word);
    if (!word || !basis) return [];
    const nor =
      word.text === "neither"
        ? slot.members.flatMap((member) => member.children.filter((child) => child.text === "nor"))
        : [];
    return [{ label: "negation", head, dep: word, words: nor.length > 0 ? [word, ...nor] : undefined, ...basis }];
  });
}

export function nameNegation(analysis: Analysis, clause: Clause): void {
  const found = negationsOf(analysis, clause);
  const independent = found.filter(({ dep }) => dep.text !== "nor");
  const finite = slotsOf(clause, "aux").filter((slot) => isFinite(slot.node)).length;
  // "cannot and will not" negates twice over; "may but need not" and "never does nothing" need a reader.
  for (const relation of found) {
    if (finite > 1 && independent.length !== finite) relation.caveat = "mixed_auxiliaries";
    else if (finite <= 1 && independent.length > 1) relation.caveat = "double_negation";
    analysis.relations.push(relation);
  }
}
