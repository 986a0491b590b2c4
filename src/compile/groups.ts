import { sha256 } from "../document/digest.ts";
import { addTo } from "../document/group.ts";
import { sortedIds } from "../document/order.ts";
import { type Draft, isLocal, type Drafts, type Relation, type Vertex } from "./graph.ts";

export interface Group {
  id: string;
  type: string | undefined;
  /** The conjunction. */
  word: Vertex | undefined;
}

/** A group that concerns one clause, and the relations that show it. */
export type Memberships = Map<Group, Relation[]>;

/** The groups of conjoined predicates and fillers. */
export class Groups {
  readonly #groupOf = new Map<Relation, Group>();
  readonly #incoming = new Map<Vertex, Relation[]>();
  /** One for each group, so that a long list costs no more for its first member than for the others. */
  readonly #ofPredicate = new Map<Vertex, Memberships>();

  constructor(relations: readonly Relation[], { clauses, groupKeyOf }: Drafts) {
    const byKey = new Map<unknown, Relation[]>();
    for (const relation of relations) {
      if (relation.label !== "coordination" || !isLocal(relation) || relation.head === relation.dep) continue;
      addTo(byKey, groupKeyOf(relation), relation);
      addTo(this.#incoming, relation.dep, relation);
    }
    const predicates = new Set(clauses.map(({ predicate }) => predicate.head));
    for (const members of byKey.values()) {
      const group = newGroup(members);
      for (const relation of members) {
        this.#groupOf.set(relation, group);
        if (predicates.has(relation.head) && predicates.has(relation.dep)) this.#joinPredicates(relation, group);
      }
    }
  }

  /** The groups that the clause's predicate is in, then those that its roles hold. */
  of({ predicate, fillers }: Draft): Memberships {
    const memberships: Memberships = new Map();
    for (const [group, relations] of this.#ofPredicate.get(predicate.head) ?? [])
      memberships.set(group, [...relations]);
    if (!fillers.some(({ relation }) => this.#incoming.has(relation.dep))) return memberships;
    const heads = new Set(fillers.map(({ relation }) => relation.dep));
    for (const head of heads) {
      for (const relation of this.#incoming.get(head) ?? []) {
        const group = this.#groupOf.get(relation);
        if (group !== undefined && heads.has(relation.head)) addTo(memberships, group, relation);
      }
    }
    return memberships;
  }

  /** The groups that the clause's predicate is in. */
  ofPredicate({ predicate }: Draft): Iterable<Group> {
    return this.#ofPredicate.get(predicate.head)?.keys() ?? [];
  }

  #joinPredicates(relation: Relation, group: Group): void {
    const [first, later] = [this.#membershipsOf(relation.head), this.#membershipsOf(relation.dep)];
    if (!first.has(group)) first.set(group, [relation]);
    addTo(later, group, relation);
  }

  #membershipsOf(predicate: Vertex): Memberships {
    const memberships: Memberships = this.#ofPredicate.get(predicate) ?? new Map();
    this.#ofPredicate.set(predicate, memberships);
    return memberships;
  }
}

function newGroup(relations: readonly Relation[]): Group {
  const named = relations.findLast(({ conjunction }) => conjunction?.type !== undefined)?.conjunction;
  const members = sortedIds(relations.flatMap(({ head, dep }) => [head.token.id, dep.token.id]));
  return {
    id: `cg:${sha256(`${members.join("|")}|${named?.type ?? ""}`).slice(0, 12)}`,
    type: named?.type,
    word: named?.word,
  };
}
