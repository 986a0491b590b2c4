import { childOf, childrenOf, descend, firstConjunct, hasChild, is, type Node } from "../syntax/node.ts";
import { verbChain } from "./clauses.ts";
import { itemOf, LEAD_IN } from "./lists.ts";
import { hasSubject, isSubject, OWN, type Analysis, type Clause, type Relation } from "./model.ts";
import { isFinite, isNominal, isNot, wordSet } from "./words.ts";

/** A clause is flagged below this {@link sureness}. */
const LEAST_SURENESS = 0.4;
/** Below this confidence, a negation may belong to any verb of the sentence. */
const LEAST_NEGATION = 0.5;
/** A word with more than this chance of the other reading may add or remove a predicate. */
const MOST_RIVALRY = 0.35;

const CORE = wordSet("actor theme recipient attribute negation modality");
const NEGATIVES = wordSet("no none nobody nothing neither nor never");
const FORBIDDING = /^(?:prohibit|forbid|disallow|ban$|avoid|refrain|unacceptable|illegal|unlawful)/;
const FORBIDDING_HEADING = /\b(?:prohibit|forbidden|not (?:allowed|permitted)|don['’]?ts|must not|never)/i;

/** What the checks need to know about the whole sentence. */
interface Survey {
  analysis: Analysis;
  /** The negative words that some relation explains. */
  explained: Set<Node>;
  /** The verbs that another clause links to. */
  embedded: Set<Node>;
  negated: Set<Node>;
  /** For each verb, the weakest arc under its core roles, negation and modal. */
  weakestCore: Map<Node, number>;
  meanConfidence: number;
  hasWeakNegation: boolean;
  /** Whether the lead-in of its list is negative, or forbids. */
  forbids: boolean;
}

/** `words` are the clause's own: those under its verb and under no deeper one. */
type Check = (clause: Clause, words: Node[], survey: Survey) => boolean;

const isNegative = (node: Node): boolean => (isNot(node) || NEGATIVES.has(node.text)) && node.word.kind === "word";

/**
 * The weakest arc that the assertion rests on, times the weakest other arc of its clause, which could have given it
 * one more role. A doubtful sentence lowers both. Where a prepositional phrase hangs changes no core role.
 */
function sureness({ verb }: Clause, words: Node[], { weakestCore, meanConfidence }: Survey): number {
  const arcs = words.filter(({ label }) => label !== "punct" && label !== "obl" && label !== "nmod");
  const weakest = arcs.reduce((least, node) => Math.min(least, node.confidence), 1);
  return (weakestCore.get(verb) ?? 1) * weakest * meanConfidence * meanConfidence;
}

const lacksSubject: Check = (clause) => {
  const [first = clause.verb] = verbChain(clause);
  return (
    isFinite(first) && first.text !== "do" && first.text !== "follows" && first.text !== "thank" && !hasSubject(clause)
  );
};

const hasTwoOfAKind: Check = ({ slots }) => {
  const own = slots.filter((slot) => slot.rule === OWN);
  return own.filter(isSubject).length > 1 || own.filter((slot) => is(slot, "obj")).length > 1;
};

const isStray = (node: Node): boolean =>
  (is(node, "dep") && node.upos !== "PUNCT") ||
  is(node, "orphan") ||
  (isNominal(node) && hasChild(node, "obj", "nsubj", "aux"));

const hasStrayWord: Check = (_, words, { analysis }) =>
  words.some((node) => analysis.contradictions.has(node) || isStray(node));

/** A relative pronoun that no noun took the place of. */
const keepsPronoun: Check = ({ slots }) =>
  slots.some((slot) => slot.node.xpos === "WDT" && (isSubject(slot) || slot.label === "obj"));

/** A noun that is conjoined with a verb may be a verb itself. */
const hasUnlikeConjunct: Check = ({ verb }) =>
  isNominal(firstConjunct(verb)) ||
  childrenOf(verb, "conj").some((conjunct) => isNominal(conjunct) && conjunct.upos !== "X");

/** "may read the log but not the keys": a negative word in a phrase may concern the verb. */
const hasLooseNegative: Check = ({ verb }, words, { explained, negated }) =>
  words.some(
    (node) =>
      isNegative(node) &&
      !explained.has(node) &&
      !(node.text === "nor" && negated.has(verb)) &&
      !childOf(node, "fixed"),
  );

/** After "must not store or", a verb that took no negation may owe that to a wrong tag. */
const mayMissNegation: Check = ({ verb, group, place }, _, { negated }) => {
  const previous = group[place - 1];
  if (!previous || !negated.has(previous.verb) || negated.has(verb) || hasChild(verb, "nsubj", "expl")) return false;
  const hasOwnTense = childrenOf(verb, "aux").some(isFinite) || verb.xpos === "VBZ";
  return childOf(verb, "cc")?.text === "or" && !hasOwnTense;
};

/** An item under "It is forbidden:" or under the heading "Prohibited uses" must not pass for an order or a fact. */
const escapesProhibition: Check = (clause, _, { analysis: { tree }, forbids, embedded, negated }) => {
  const top = firstConjunct(clause.verb);
  if (negated.has(clause.verb) || embedded.has(clause.verb) || top.label === "acl:relcl") return false;
  if (itemOf(tree, clause.verb) !== LEAD_IN) return forbids && !(top.label === "acl" && hasSubject(clause));
  return !top.head && !hasSubject(clause) && FORBIDDING_HEADING.test(tree.section ?? "");
};

/** "May I share it?" permits nothing, and neither do "If it is shared" and "Sharing passwords" on their own. */
const statesNothing: Check = (clause, _, { analysis: { nodes } }) => {
  const top = firstConjunct(clause.verb);
  if (top.head) return false;
  if (nodes.slice(-2).some((node) => node.text.startsWith("?"))) return true;
  const isBareGerund = top.xpos === "VBG" && !hasChild(top, "aux", "nsubj");
  return isBareGerund || childrenOf(top, "mark").some((mark) => /^(?:if|unless|whether)$/.test(mark.text));
};

const CHECKS: [reason: string, check: Check][] = [
  ["split_sentence", (_, __, { analysis }) => analysis.tree.split],
  ["list_under_prohibition", escapesProhibition],
  ["not_a_statement", statesNothing],
  ["negation_scope", hasLooseNegative],
  ["negation_scope", mayMissNegation],
  ["inconsistent_tree", lacksSubject],
  ["inconsistent_tree", hasTwoOfAKind],
  ["inconsistent_tree", hasStrayWord],
  ["inconsistent_tree", hasUnlikeConjunct],
  ["unclear_gap", keepsPronoun],
  ["rival_verb", (_, words) => words.some((node) => node.word.rivalVerb > MOST_RIVALRY)],
  ["weak_arc", (clause, words, survey) => survey.hasWeakNegation || sureness(clause, words, survey) < LEAST_SURENESS],
];

function surveyOf(analysis: Analysis): Survey {
  const { relations, nodes, tree, inert } = analysis;
  const leadIn = nodes.slice(0, tree.items[0]?.start ?? 0);
  const survey: Survey = {
    analysis,
    explained: new Set(),
    embedded: new Set(),
    negated: new Set(),
    weakestCore: new Map(),
    meanConfidence: nodes.reduce((sum, node) => sum + node.confidence, 0) / nodes.length,
    hasWeakNegation: nodes.some((node) => isNot(node) && !inert.has(node) && node.confidence < LEAST_NEGATION),
    forbids: leadIn.some((node) => (isNegative(node) && !inert.has(node)) || FORBIDDING.test(node.lemma)),
  };
  for (const relation of relations) note(survey, relation);
  return survey;
}

function note(
  { explained, embedded, negated, weakestCore }: Survey,
  { label, head, dep, words, confidence }: Relation,
): void {
  if (CORE.has(label)) weakestCore.set(head, Math.min(confidence, weakestCore.get(head) ?? 1));
  if (label === "complement_clause" || label.startsWith("clause")) embedded.add(dep);
  if (label === "negation") negated.add(head);
  if (label === "negation" || label === "non_negating") for (const word of words ?? [dep]) explained.add(word);
}

/** Sets `doubt` on each relation that a reviewer should check. A doubt about a whole clause goes on its predicate. */
export function markDoubts(analysis: Analysis): void {
  const { relations, clauses } = analysis;
  const survey = surveyOf(analysis);
  for (const relation of relations) {
    relation.doubt = relation.caveat;
    const clause = relation.label === "predicate" ? clauses.get(relation.head) : undefined;
    if (!clause) continue;
    const words = descend(clause.verb, (node) => !clauses.has(node));
    relation.doubt = CHECKS.find(([, check]) => check(clause, words, survey))?.[0];
  }
}
