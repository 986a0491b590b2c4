import { writeProjection, writeTitleEvidence } from "../../compile/bookkeeping.ts";
import { Budget } from "../../compile/budget.ts";
import type { Dialect } from "../../compile/dialect.ts";
import { type Draft, formOf, type Graph, isLocal, type Mark, markOf } from "../../compile/graph.ts";
import type { Phrase, Drafts, Relation, Vertex } from "../../compile/graph.ts";
import type { Mentions } from "../../compile/mentions.ts";
import { addTo } from "../../document/group.ts";
import { Clauses } from "./clauses.ts";
import { ARGUMENTS, isVerb, mainVerbOf, operatorOf, roleOf } from "./labels.ts";
import { Phrases } from "./phrases.ts";
import { addNegationAndModality, flagAfterNegation } from "./scope.ts";

/** The relations of linguistic-enricher, or of any other tool: it projects what is there and repairs nothing. */
export const FOREIGN: Dialect = {
  summarizes: "annotations",
  read: readForeign,
  settle: projectInnerRelations,
  // Another tool's chunks go by tags alone, so a "not" inside one is not explained by it.
  accountsFor: (word) => word.stated,
  hidesNegation: endsContraction,
  bookkeeping(graph, phrases, assertions) {
    const predicates = new Set(assertions.map(({ predicate }) => predicate.mention_id));
    const listed = phrases.filter(({ mention }) => mention.is_primary || predicates.has(mention.id));
    return {
      relation_projection: writeProjection(graph, graph.relations, phrases),
      wiki_title_evidence: writeTitleEvidence(listed, assertions, assertions.length > 0),
    };
  },
};

/** linguistic-enricher splits "doesn’t" into doesn, ’ and t. */
function endsContraction(word: Vertex): boolean {
  const [stem, apostrophe] = [word.sentence.words[word.place - 2], word.sentence.words[word.place - 1]];
  if (stem === undefined || apostrophe === undefined) return false;
  return formOf(word) === "t" && formOf(apostrophe) === "'" && formOf(stem).endsWith("n");
}

function readForeign(graph: Graph, mentions: Mentions): Drafts {
  const usable = (relation: Relation): boolean => isLocal(relation) && relation.head !== relation.dep;
  const relations = graph.relations.filter(usable);
  const phrases = new Phrases(graph, mentions);
  const clauses = new Clauses(graph, phrases);
  const ownerOf = ownerFinder(relations);

  openClauses(relations, ownerOf, clauses);
  addNegationAndModality(relations, graph.scopes.filter(usable), clauses);
  addFillers(relations, ownerOf, clauses, phrases);
  addQuantifiersAndComparisons(relations, clauses);
  flagAfterNegation(clauses.all());
  for (const word of graph.words) {
    if (isVerb(word) && clauses.get(word) === undefined) clauses.get(mainVerbOf(word))?.auxiliaries.push(word);
  }
  return { clauses: clauses.all(), groupKeyOf: chainFinder(relations) };
}

type OwnerOf = (relation: Relation) => Vertex;

/** "The manager doesn't approve" has the same actor on both verbs, and gives one assertion. */
function ownerFinder(relations: readonly Relation[]): OwnerOf {
  const keyOf = (head: Vertex, { label, dep }: Relation): string => `${head.place} ${label} ${dep.token.id}`;
  const stated = new Set(
    relations.filter(({ head }) => isVerb(head)).map((relation) => keyOf(relation.head, relation)),
  );
  return (relation) => {
    const main = mainVerbOf(relation.head);
    return main !== relation.head && stated.has(keyOf(main, relation)) ? main : relation.head;
  };
}

/** A predicate heads a role (a noun's `modifier` is only part of its phrase), or is a verb that another leads to. */
function openClauses(relations: readonly Relation[], ownerOf: OwnerOf, clauses: Clauses): void {
  for (const relation of relations) {
    const { label, head, dep } = relation;
    const role = roleOf(relation);
    if (role !== undefined && (role !== "modifier" || isVerb(head))) clauses.open(ownerOf(relation));
    if ((label === "negation" || label === "modality") && !isVerb(head)) clauses.open(head);
    if (label === "complement_clause" && isVerb(dep)) clauses.open(dep).basis.push(relation);
    if (label === "coordination" && isVerb(head) && isVerb(dep)) {
      clauses.open(head);
      clauses.open(dep);
    }
  }
}

function addFillers(relations: readonly Relation[], ownerOf: OwnerOf, clauses: Clauses, phrases: Phrases): void {
  const isPredicate = (word: Vertex): boolean => isVerb(word) && clauses.get(word) !== undefined;
  for (const relation of relations) {
    const role = roleOf(relation);
    const owner = ownerOf(relation);
    if (role === undefined || (role === "modifier" && !isVerb(owner))) continue;
    const phrase = phrases.filler(relation.dep, isPredicate);
    clauses.open(owner).fillers.push({ role, isArgument: ARGUMENTS.has(role), relation, phrase });
  }
}

/** Each applies wherever its head stands in a filler. A comparison that stands in none is an assertion of its own. */
function addQuantifiersAndComparisons(relations: readonly Relation[], clauses: Clauses): void {
  const marksOn = new Map<Vertex, Mark[]>();
  for (const relation of relations) {
    const kind = operatorOf(relation);
    if (kind === undefined || kind === "negation" || kind === "modality") continue;
    addTo(marksOn, relation.head, markOf(kind, relation, kind === "quantifier" ? formOf(relation.dep) : undefined));
  }
  const budget = new Budget();
  const applied = new Set<Mark>();
  const marksIn = new Map<Phrase, Mark[]>();
  const apply = (clause: Draft): void => {
    const marks = new Set<Mark>();
    for (const phrase of new Set([clause.predicate, ...clause.fillers.map((filler) => filler.phrase)])) {
      if (!marksIn.has(phrase))
        marksIn.set(
          phrase,
          phrase.words.flatMap((word) => marksOn.get(word) ?? []),
        );
      for (const mark of marksIn.get(phrase) ?? []) marks.add(mark);
    }
    budget.spend(marks.size);
    for (const mark of marks) {
      clause.marks.push(mark);
      applied.add(mark);
      // "No guest may cancel" arrives without a negation, and must not pass for a permission.
      clause.doubtful ||= mark.value === "no";
    }
  };
  clauses.all().forEach(apply);
  for (const [head, marks] of marksOn) {
    if (marks.some((mark) => mark.kind !== "quantifier" && !applied.has(mark))) apply(clauses.open(head));
  }
}

/** The enricher's group ids are made from each pair, so chains are joined here. */
function chainFinder(relations: readonly Relation[]): (relation: Relation) => Vertex {
  const parents = new Map<Vertex, Vertex>();
  const rootOf = (word: Vertex): Vertex => {
    const path = [];
    let root = word;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) {
      path.push(root);
      root = parent;
    }
    for (const step of path) parents.set(step, root);
    return root;
  };
  for (const { label, head, dep } of relations) {
    if (label === "coordination" && rootOf(head) !== rootOf(dep)) parents.set(rootOf(dep), rootOf(head));
  }
  return ({ head }) => rootOf(head);
}

/** A `modifier` between two words of one mention in use, as in "card numbers", is said by that mention. */
function projectInnerRelations(graph: Graph, mentions: Mentions): void {
  const holders = new Map<Vertex, Phrase[]>();
  for (const phrase of mentions.phrases) {
    if (!phrase.used) continue;
    for (const word of phrase.words) addTo(holders, word, phrase);
  }
  for (const relation of graph.relations) {
    if (relation.projected || roleOf(relation) !== "modifier" || relation.head === relation.dep) continue;
    relation.projected =
      holders.get(relation.head)?.some((phrase) => holders.get(relation.dep)?.includes(phrase)) ?? false;
  }
}
