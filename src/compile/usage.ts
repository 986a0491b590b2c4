import { ElementaryAssertionsError } from "../document/errors.ts";
import type { Clause, Phrase, Relation } from "./graph.ts";
import type { Memberships } from "./groups.ts";

/** Bounds the output of input that shares many long phrases or operators among many predicates. */
export const MAX_EVIDENCE = 5_000_000;

/** Records on words, phrases and relations which of them the assertions use. */
export class Usage {
  #evidence = 0;

  /** Gives all the relations that the clause rests on. */
  record(clause: Clause, memberships: Memberships): Relation[] {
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
    this.#spend(phrase.words.length);
    if (phrase.used) return;
    phrase.used = true;
    for (const word of phrase.words) word.mentioned = true;
  }

  #useRelation(relation: Relation): void {
    this.#spend(1 + relation.words.length);
    relation.projected = true;
    for (const word of relation.words) word.stated = true;
    if (relation.conjunction?.type !== undefined && relation.conjunction.word !== undefined) {
      relation.conjunction.word.stated = true;
    }
  }

  #spend(amount: number): void {
    this.#evidence += amount;
    if (this.#evidence <= MAX_EVIDENCE) return;
    throw new ElementaryAssertionsError(
      "EA_RELATIONS_TOO_LARGE",
      `The assertions would cite more than ${MAX_EVIDENCE} words and relations. Split the text, or its longest list.`,
    );
  }
}
