import { Budget } from "./budget.ts";
import type { Draft, Phrase, Relation } from "./graph.ts";
import type { Memberships } from "./groups.ts";

/** Records on words, phrases and relations which of them the assertions use. */
export class Usage {
  readonly #budget = new Budget();

  /** Gives all the relations that the clause rests on. */
  record(clause: Draft, memberships: Memberships): Relation[] {
    const relations = new Set(clause.basis);
    this.#usePhrase(clause.predicate);
    for (const word of clause.auxiliaries) word.stated = true;
    for (const { relation, phrase } of clause.fillers) {
      this.#usePhrase(phrase);
      relations.add(relation);
    }
    for (const mark of clause.marks) {
      // A controller is a filler, not a word of the operator.
      if (mark.kind !== "control_inherit_subject") mark.word.stated = true;
      for (const relation of mark.relations) relations.add(relation);
    }
    for (const members of memberships.values()) {
      for (const relation of members) relations.add(relation);
    }
    for (const relation of relations) this.#useRelation(relation);
    return [...relations];
  }

  #usePhrase(phrase: Phrase): void {
    this.#budget.spend(phrase.words.length);
    if (phrase.used) return;
    phrase.used = true;
    for (const word of phrase.words) word.mentioned = true;
  }

  #useRelation(relation: Relation): void {
    this.#budget.spend(1 + relation.words.length);
    relation.projected = true;
    for (const word of relation.words) word.stated = true;
    if (relation.conjunction?.type !== undefined && relation.conjunction.word !== undefined) {
      relation.conjunction.word.stated = true;
    }
  }
}
