import { type Clause, type Graph, newClause, type Word, WordMap } from "../graph.ts";
import { isFormOfBe, isVerb } from "./labels.ts";
import type { Phrases } from "./phrases.ts";

/** The clause of each predicate. One that is not a verb is flagged. */
export class Clauses {
  readonly #phrases: Phrases;
  readonly #byPredicate: WordMap<Clause>;

  constructor(graph: Graph, phrases: Phrases) {
    this.#byPredicate = new WordMap(graph);
    this.#phrases = phrases;
  }

  get(word: Word): Clause | undefined {
    return this.#byPredicate.get(word);
  }

  open(word: Word): Clause {
    let clause = this.#byPredicate.get(word);
    if (clause === undefined) {
      clause = newClause(this.#phrases.single(word), classOf(word));
      clause.doubtful = !isVerb(word);
      this.#byPredicate.set(word, clause);
    }
    return clause;
  }

  all(): Clause[] {
    return this.#byPredicate.values();
  }
}

function classOf(word: Word): Clause["predicateClass"] {
  if (isVerb(word)) return isFormOfBe(word) ? "copula" : "lexical_verb";
  if (word.tag === "MD") return "auxiliary";
  return word.tag === "IN" || word.tag === "TO" ? "preposition" : "nominal_head";
}
