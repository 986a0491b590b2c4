import { Budget } from "./budget.ts";
import { addTo, type Clause, formOf, type Graph, isLocal, type Mark, markOf, newClause, WordMap } from "./graph.ts";
import type { Phrase, Reading, Relation, Word } from "./graph.ts";
import { headOf, type Mentions } from "./mentions.ts";

const ARGUMENTS = new Set(["actor", "theme", "recipient", "attribute", "complement_clause"]);

/** Reads the relations of the built-in rules, which say outright what each assertion holds. */
export function readBuiltin(graph: Graph, mentions: Mentions): Reading {
  const phraseOf = phraseFinder(graph, mentions);
  const relations = graph.relations.filter(isLocal);
  const clauses = findClauses(graph, relations, phraseOf);
  const marksOnFillers = new Map<Word, Mark[]>();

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
  addAuxiliaries(graph, clauses);
  return { clauses: clauses.values(), groupKeyOf };
}

function markFillers(clauses: readonly Clause[], marksOn: ReadonlyMap<Word, Mark[]>): void {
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

/** In a tree, an auxiliary may also hang on a copula's complement ("has been valid"), or on the "have" of "have to". */
function addAuxiliaries(graph: Graph, clauses: WordMap<Clause>): void {
  const byStandIn = new Map<Word | undefined, Clause>();
  for (const clause of clauses.values().reverse()) {
    const { token, governor } = clause.predicate.head;
    if (token.flags?.deprel === "cop") byStandIn.set(governor, clause);
    for (const { kind, word } of clause.marks) {
      if (kind === "modality") byStandIn.set(word, clause);
    }
  }
  for (const word of graph.words) {
    if (word.governor === undefined || !isAuxiliary(word)) continue;
    (clauses.get(word.governor) ?? byStandIn.get(word.governor))?.auxiliaries.push(word);
  }
}

/** A modal counts only through its operator, so that a lost one is noticed. */
function isAuxiliary({ token, tag }: Word): boolean {
  const label = token.flags?.deprel;
  return (label === "aux" || label === "aux:pass") && tag.startsWith("VB");
}

function findClauses(graph: Graph, relations: readonly Relation[], phraseOf: (head: Word) => Phrase): WordMap<Clause> {
  const clauses = new WordMap<Clause>(graph);
  for (const relation of relations) {
    if (relation.label !== "predicate" || clauses.has(relation.head)) continue;
    const lemma = relation.value ?? formOf(relation.head);
    const clause = newClause(phraseOf(relation.head), lemma === "be" ? "copula" : "lexical_verb", lemma);
    clause.basis = [relation];
    clauses.set(relation.head, clause);
  }
  return clauses;
}

/** A word stands for the chunk that it heads, or else for itself. */
function phraseFinder(graph: Graph, mentions: Mentions): (head: Word) => Phrase {
  const phrases = new WordMap<Phrase>(graph);
  for (const chunk of graph.chunks) {
    const head = headOf(chunk);
    if (head === undefined || chunk.words.length === 1 || phrases.has(head)) continue;
    phrases.set(head, mentions.add("phrase", head, chunk.words, chunk));
    // concept-miner drops "the user" unless "user" is a mention too.
    if (head.isContent && !head.tag.startsWith("VB")) mentions.add("shadow", head);
  }
  return (head) => phrases.get(head) ?? phrases.set(head, mentions.add("token", head));
}
