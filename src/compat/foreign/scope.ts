import { type Draft, formOf, type Relation, type GraphSegment, type Vertex } from "../../compile/graph.ts";
import { addTo } from "../../document/group.ts";
import type { Clauses } from "./clauses.ts";
import { isVerb, mainVerbOf, modalOf, operatorOf } from "./labels.ts";

/** Turns relations and scope observations into negation and modality operators, one for each word and predicate. */
export function addNegationAndModality(
  relations: readonly Relation[],
  scopes: readonly Relation[],
  clauses: Clauses,
): void {
  const negations = relations.filter((relation) => operatorOf(relation) === "negation");
  const modals = relations.filter((relation) => operatorOf(relation) === "modality");
  const [negationScopes, modalityScopes] = [
    scopes.filter(({ label }) => label === "negation_scope"),
    scopes.filter(({ label }) => label === "modality_scope"),
  ];
  // A relation that is labelled `negation` outright is as good as an observation; a `modifier` is not.
  const outright = negations.filter(({ label }) => label === "negation");
  const modifiers = negations.filter(({ label }) => label !== "negation");
  settle("negation", [...negationScopes, ...outright], modifiers, clauses);
  settle("modality", modals, modalityScopes, clauses);
}

/** Where two claims tie one word to different verbs, the stronger wins. */
function settle(kind: "negation" | "modality", strong: Relation[], weak: Relation[], clauses: Clauses): void {
  const marked = new Map<Vertex, Map<Draft, Relation[]>>();
  const mark = (claim: Relation): void => {
    const byClause = marked.get(claim.dep) ?? new Map<Draft, Relation[]>();
    marked.set(claim.dep, byClause);
    for (const clause of clausesUnder(claim.head, clauses)) addTo(byClause, clause, claim);
  };
  const settled = new Map<Vertex, Set<Vertex>>();
  for (const claim of strong) {
    settled.set(claim.dep, (settled.get(claim.dep) ?? new Set<Vertex>()).add(mainVerbOf(claim.head)));
    mark(claim);
  }
  for (const claim of weak) {
    if (settled.get(claim.dep)?.has(mainVerbOf(claim.head)) ?? true) mark(claim);
    else if (kind === "negation") overrule(claim, clauses);
  }
  for (const [word, byClause] of marked) {
    for (const [clause, relations] of byClause) {
      clause.marks.push({ kind, value: kind === "modality" ? modalOf(word) : undefined, word, relations });
      clause.doubtful ||= kind === "negation" && precedesOnly(word);
    }
  }
}

/** The verb that lost its negation may have been the right one. */
function overrule(claim: Relation, clauses: Clauses): void {
  const clause = clauses.get(claim.head);
  if (clause !== undefined) clause.doubtful = true;
}

/** In "must not be shared", the observations point at "be", while the roles hang on "shared". */
function clausesUnder(word: Vertex, clauses: Clauses): Draft[] {
  const main = mainVerbOf(word);
  const group = word.sentence.words.slice(word.place, main.place + 1);
  const existing = group.flatMap((member) => clauses.get(member) ?? []);
  return existing.length === 0 && isVerb(main) ? [clauses.open(main)] : existing;
}

function precedesOnly({ sentence, place }: Vertex): boolean {
  const next = sentence.words[place + 1];
  return next !== undefined && formOf(next) === "only";
}

/**
 * The enricher never passes a negation on, so in "must not store or share", and in a list, the later verbs would read as
 * allowed. Each is flagged, unless it has a modal or a subject of its own, or completes another verb.
 */
export function flagAfterNegation(clauses: readonly Draft[]): void {
  const has = ({ marks }: Draft, kind: string): boolean => marks.some((mark) => mark.kind === kind);
  const negatedAt = new Map<GraphSegment, number>();
  for (const clause of clauses) {
    const { sentence, place } = clause.predicate.head;
    if (has(clause, "negation")) negatedAt.set(sentence, Math.min(place, negatedAt.get(sentence) ?? place));
  }
  for (const clause of clauses) {
    const { sentence, place } = clause.predicate.head;
    const first = negatedAt.get(sentence) ?? place;
    if (first >= place || has(clause, "negation") || has(clause, "modality") || clause.basis.length > 0) continue;
    clause.doubtful ||= !clause.fillers.some(({ role, relation }) => role === "actor" && relation.dep.place > first);
  }
}
