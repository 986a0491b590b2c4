import { addTo } from "../document/group.ts";
import { writeProjection, writeTitleEvidence } from "./bookkeeping.ts";
import { Budget } from "./budget.ts";
import type { Dialect } from "./dialect.ts";
import { type Draft, formOf, type Graph, isLocal, type Mark, markOf, newDraft, VertexMap } from "./graph.ts";
import type { Phrase, Drafts, Relation, Vertex } from "./graph.ts";
import { headOf, type Mentions } from "./mentions.ts";
import { addNames } from "./names.ts";

const ARGUMENTS = new Set(["actor", "theme", "recipient", "attribute", "complement_clause"]);

/** The relations of the built-in rules, which say outright what each assertion holds. */
export const BUILTIN: Dialect = {
  summarizes: "rules",
  read: readBuiltin,
  accountsFor: (word) => word.stated || word.mentioned,
  hidesNegation: () => false,
  // The assertions quote every relation that they use, so only the dropped ones are listed.
  bookkeeping(graph, phrases, assertions) {
    const dropped = graph.relations.filter(({ projected }) => !projected);
    return {
      relation_projection: { ...writeProjection(graph, dropped, phrases), all_relations: [] },
      wiki_title_evidence: writeTitleEvidence([], [], assertions.length > 0),
    };
  },
};

function readBuiltin(graph: Graph, mentions: Mentions): Drafts {
  const phraseOf = phraseFinder(graph, mentions);
  // No copy of what may be a million relations, unless one must go.
  const relations = graph.relations.every(isLocal) ? graph.relations : graph.relations.filter(isLocal);
  const clauses = findClauses(graph, relations, phraseOf);
  const marksOnFillers = new Map<Vertex, Mark[]>();

  for (const relation of relations) {
    const { label, head, dep } = relation;
    const clause = clauses.get(head);
    switch (label) {
      case "predicate":
      case "coordination":
        break;
      case "non_negating":
        relation.projected = true;
        for (const word of [dep, ...relation.words]) word.stated = true;
        break;
      case "quantifier":
      case "compare":
      case "compare_gt":
      case "compare_lt":
        addTo(marksOnFillers, head, markOf(label, relation, relation.value ?? formOf(dep)));
        break;
      case "modality":
        clause?.marks.push(markOf(label, relation, relation.value ?? formOf(dep)));
        break;
      case "negation":
      case "control_inherit_subject":
        clause?.marks.push(markOf(label, relation));
        break;
      default:
        clause?.fillers.push({ role: label, isArgument: ARGUMENTS.has(label), relation, phrase: phraseOf(dep) });
    }
  }

  markFillers(clauses.values(), marksOnFillers);
  return { clauses: clauses.values(), groupKeyOf };
}

function markFillers(clauses: readonly Draft[], marksOn: ReadonlyMap<Vertex, Mark[]>): void {
  const budget = new Budget();
  for (const clause of clauses) {
    const marked = clause.fillers.filter(({ relation }) => marksOn.has(relation.dep));
    if (marked.length === 0) continue;
    const marks = [...new Set(marked.map(({ relation }) => relation.dep))].flatMap((head) => marksOn.get(head) ?? []);
    budget.spend(marks.length);
    clause.marks = clause.marks.concat(marks);
  }
}

const groupKeyOf = ({ head, conjunction }: Relation): string =>
  `${head.token.id} ${conjunction?.groupKey ?? conjunction?.type ?? ""}`;

function findClauses(
  graph: Graph,
  relations: readonly Relation[],
  phraseOf: (head: Vertex) => Phrase,
): VertexMap<Draft> {
  const clauses = new VertexMap<Draft>(graph);
  for (const relation of relations) {
    if (relation.label !== "predicate" || clauses.has(relation.head)) continue;
    const lemma = relation.value ?? formOf(relation.head);
    const clause = newDraft(phraseOf(relation.head), lemma === "be" ? "copula" : "lexical_verb", lemma);
    clause.basis = [relation];
    clauses.set(relation.head, clause);
  }
  return clauses;
}

/** A word stands for the chunk that it heads, or else for itself. */
function phraseFinder(graph: Graph, mentions: Mentions): (head: Vertex) => Phrase {
  const phrases = new VertexMap<Phrase>(graph);
  for (const chunk of graph.chunks) {
    const head = headOf(chunk);
    if (head === undefined || chunk.words.length === 1 || phrases.has(head)) continue;
    addNames(phrases.set(head, mentions.add("phrase", head, chunk.words, chunk)), mentions);
    // concept-miner drops "the user" unless "user" is a mention too.
    if (head.isContent && !head.tag.startsWith("VB")) mentions.add("shadow", head);
  }
  return (head) => phrases.get(head) ?? phrases.set(head, mentions.add("token", head));
}
