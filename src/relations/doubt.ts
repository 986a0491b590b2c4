import { childOf, childrenOf, firstConjunct, hasChild, is, type Node } from "../syntax/node.ts";
import { verbChain } from "./clauses.ts";
import { itemOf, LEAD_IN } from "./lists.ts";
import { hasSubject, isSubject, OWN, type Analysis, type Clause, type Relation } from "./model.ts";
import { isFinite, isNominal, isNot, wordSet } from "./words.ts";

/** An arc below this confidence is weak. */
const WEAK_ARC = 0.8;
/** A word with more than this chance of the other reading may add or remove a predicate. */
const RIVAL_VERB = 0.15;

const CORE = wordSet("predicate actor theme recipient attribute negation modality");
const NEGATIVES = wordSet("no none nobody nothing neither nor never");
const FORBIDDING = /^(prohibit|forbid|disallow|ban$|avoid|refrain|unacceptable|illegal|unlawful)/;
const FORBIDDING_HEADING = /\b(prohibit|forbidden|not (allowed|permitted)|don'?ts|must not|never)/i;

/** What the checks need to know about the whole sentence. */
interface Survey extends Analysis {
  /** The words that some relation explains. */
  explained: Set<Node>;
  /** The verbs that another clause links to. */
  embedded: Set<Node>;
  negated: Set<Node>;
  /** The words that stand under each clause, and under no deeper one. */
  members: Map<Clause | undefined, Node[]>;
  forbids: boolean;
}

type Check = (survey: Survey, clause: Clause, words: Node[]) => boolean;

const isNegative = (node: Node): boolean => (isNot(node) || NEGATIVES.has(node.text)) && node.word.kind === "word";

const lacksSubject: Check = (_, clause) => {
  const [first = clause.verb] = verbChain(clause);
  return isFinite(first) && first.text !== "do" && first.text !== "follows" && !hasSubject(clause);
};

const hasTwoOfAKind: Check = (_, { slots }) => {
  const own = slots.filter((slot) => slot.rule === OWN);
  return own.filter(isSubject).length > 1 || own.filter((slot) => is(slot, "obj")).length > 1;
};

const hasStrayWord: Check = ({ contradictions }, _, words) =>
  words.some(
    (node) =>
      contradictions.has(node) ||
      (is(node, "dep") && node.upos !== "PUNCT") ||
      is(node, "orphan") ||
      (isNominal(node) && hasChild(node, "obj", "nsubj", "aux")),
  );

/** "shall log errors and warnings in" read as a noun that is conjoined with a verb, or the reverse. */
const hasUnlikeConjunct: Check = ({ clauses }, { verb }) => {
  const first = firstConjunct(verb);
  if (first !== verb && isNominal(first)) return true;
  return childrenOf(verb, "conj").some((conjunct) => isNominal(conjunct) && !clauses.has(conjunct));
};

const hasRivalVerb: Check = (_, __, words) => words.some((node) => node.word.rivalVerb > RIVAL_VERB);

/** "may read the log but not the keys", "is shared with no one": a negative word in a phrase may concern the verb. */
const hasLooseNegative: Check = ({ explained, negated }, { verb }, words) =>
  words.some(
    (node) =>
      isNegative(node) &&
      !explained.has(node) &&
      !(node.text === "nor" && negated.has(verb)) &&
      !childOf(node, "fixed"),
  );

/** An item under "It is forbidden to:" or "Prohibited uses" must not pass for an order or a fact. */
const escapesProhibition: Check = ({ tree, forbids, embedded, negated }, clause) => {
  const top = firstConjunct(clause.verb);
  if (negated.has(clause.verb) || embedded.has(clause.verb) || top.label === "acl:relcl") return false;
  if (itemOf(tree, clause.verb) !== LEAD_IN) return forbids && !(top.label === "acl" && hasSubject(clause));
  return !top.head && !hasSubject(clause) && FORBIDDING_HEADING.test(tree.section ?? "");
};

const CHECKS: [reason: string, check: Check][] = [
  ["split_sentence", ({ tree }) => tree.split],
  ["list_under_prohibition", escapesProhibition],
  ["negation_scope", hasLooseNegative],
  ["inconsistent_tree", lacksSubject],
  ["inconsistent_tree", hasTwoOfAKind],
  ["inconsistent_tree", hasStrayWord],
  ["inconsistent_tree", hasUnlikeConjunct],
  ["rival_verb", hasRivalVerb],
];

function membersOf({ nodes, clauses }: Analysis): Survey["members"] {
  const members: Survey["members"] = new Map();
  const pending = nodes
    .filter((node) => !node.head && node.word.kind !== "marker")
    .map((node) => ({ node, above: clauses.get(node) }));
  for (const { node, above } of pending) {
    const clause = clauses.get(node) ?? above;
    const words = members.get(clause) ?? [];
    members.set(clause, words);
    words.push(node);
    for (const child of node.children) pending.push({ node: child, above: clause });
  }
  return members;
}

function surveyOf(analysis: Analysis): Survey {
  const { relations, nodes, tree, inert } = analysis;
  const isLink = ({ label }: Relation) => label === "complement_clause" || label.startsWith("clause");
  const negations = relations.filter(({ label }) => label === "negation" || label === "non_negating");
  const leadIn = nodes.slice(0, tree.items[0]?.start ?? 0);
  return {
    ...analysis,
    explained: new Set(negations.flatMap(({ dep, words = [] }) => [dep, ...words])),
    embedded: new Set(relations.filter(isLink).map(({ dep }) => dep)),
    negated: new Set(negations.map(({ head }) => head)),
    members: membersOf(analysis),
    forbids: leadIn.some((node) => (isNegative(node) && !inert.has(node)) || FORBIDDING.test(node.lemma)),
  };
}

/** Sets `doubt` on each relation that a reviewer should check. A doubt about a whole clause goes on its predicate. */
export function markDoubts(analysis: Analysis): void {
  const survey = surveyOf(analysis);
  for (const relation of analysis.relations) {
    const clause = relation.label === "predicate" ? analysis.clauses.get(relation.head) : undefined;
    const failed = clause && CHECKS.find(([, check]) => check(survey, clause, survey.members.get(clause) ?? []));
    const isWeak = CORE.has(relation.label) && relation.confidence < WEAK_ARC;
    const doubt = relation.caveat ?? failed?.[0] ?? (isWeak ? "weak_arc" : undefined);
    if (doubt) relation.doubt = doubt;
  }
}
