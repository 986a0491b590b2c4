import { type Draft, type Graph, newDraft, type Vertex, VertexMap } from "../../compile/graph.ts";
import { isFormOfBe, isVerb } from "./labels.ts";
import type { Phrases } from "./phrases.ts";

/** The clause of each predicate. One that is not a verb is flagged. */
export class Clauses {
  readonly #phrases: Phrases;
  readonly #byPredicate: VertexMap<Draft>;

  constructor(graph: Graph, phrases: Phrases) {
    this.#byPredicate = new VertexMap(graph);
    this.#phrases = phrases;
  }

  get(word: Vertex): Draft | undefined {
    return this.#byPredicate.get(word);
  }

  open(word: Vertex): Draft {
    let clause = this.#byPredicate.get(word);
    if (clause === undefined) {
      clause = newDraft(this.#phrases.single(word), classOf(word));
      clause.doubtful = !isVerb(word);
      this.#byPredicate.set(word, clause);
    }
    return clause;
  }

  all(): Draft[] {
    return this.#byPredicate.values();
  }
}

function classOf(word: Vertex): Draft["predicateClass"] {
  if (isVerb(word)) return isFormOfBe(word) ? "copula" : "lexical_verb";
  if (word.tag === "MD") return "auxiliary";
  return word.tag === "IN" || word.tag === "TO" ? "preposition" : "nominal_head";
}
