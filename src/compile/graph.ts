import type { AnnotationSummary, Edge, Mention, OperatorKind, PredicateClass } from "../document/assertions.ts";
import type { Segment, Token } from "../document/text.ts";

/** A relations document, checked, with objects in place of ids and all spans in UTF-16. */
export interface Graph {
  text: string;
  seedId: string | undefined;
  schemaVersion: string | undefined;
  warnings: string[];
  sentences: GraphSegment[];
  words: Vertex[];
  relations: Relation[];
  /** Observations that tie a negation or a modal (`dep`) to a verb (`head`); the label is their kind. */
  scopes: Relation[];
  chunks: Chunk[];
  accepted: AnnotationSummary[];
  annotationCount: number;
}

export interface GraphSegment {
  segment: Segment;
  words: Vertex[];
}

export interface Vertex {
  token: Token;
  tag: string;
  /** Whether coverage accounts for a mention that it heads. */
  isContent: boolean;
  sentence: GraphSegment;
  /** Index in the document's words. */
  index: number;
  /** Index in the sentence's words. */
  place: number;
  /** Its head in the tree, where the document has one. */
  governor: Vertex | undefined;
  /** An assertion uses it for an operator, a role's name or an auxiliary. */
  stated: boolean;
  /** An assertion uses a mention that holds it. */
  mentioned: boolean;
}

export interface Relation {
  id: string;
  label: string;
  head: Vertex;
  dep: Vertex;
  value: string | undefined;
  /** The words that state the relation. */
  words: readonly Vertex[];
  doubtful: boolean;
  conjunction: Conjunction | undefined;
  /** An assertion or a mention in use says what it says. */
  projected: boolean;
  /** As the assertions cite it, however many of them do. */
  edge: Edge | undefined;
}

export interface Conjunction {
  type: string | undefined;
  word: Vertex | undefined;
  groupKey: string | undefined;
}

/** An accepted `chunk` or `mwe`, inside one sentence. */
export interface Chunk {
  id: string;
  kind: "chunk" | "mwe";
  type: string | undefined;
  /** In reading order. */
  words: readonly Vertex[];
  head: Vertex | undefined;
  signals: Record<string, unknown> | undefined;
}

export interface Phrase {
  mention: Mention;
  head: Vertex;
  words: readonly Vertex[];
  used: boolean;
}

/** All that one assertion will say. */
export interface Draft {
  predicate: Phrase;
  lemma: string | undefined;
  predicateClass: PredicateClass;
  /** Why the word is a predicate, where no role or operator shows it. */
  basis: Relation[];
  auxiliaries: Vertex[];
  fillers: Filler[];
  marks: Mark[];
  doubtful: boolean;
}

export interface Filler {
  role: string;
  isArgument: boolean;
  relation: Relation;
  phrase: Phrase;
}

/** An operator. Its relations all end at its main word. */
export interface Mark {
  kind: OperatorKind;
  value: string | undefined;
  word: Vertex;
  relations: Relation[];
}

/** What a dialect of relations makes of a graph. */
export interface Drafts {
  clauses: Draft[];
  /** Coordination relations that share a key are one group. */
  groupKeyOf: (relation: Relation) => unknown;
}

/** The word as it reads, in lower case and with a plain apostrophe. */
export const formOf = ({ token }: Vertex): string =>
  (token.normalized ?? token.surface).toLowerCase().replace("’", "'");

/** A map from words that needs no hashing. */
export class VertexMap<Value> {
  readonly #values: (Value | undefined)[];

  constructor({ words }: Graph) {
    this.#values = Array<Value | undefined>(words.length).fill(undefined);
  }

  get({ index }: Vertex): Value | undefined {
    return this.#values[index];
  }

  has(word: Vertex): boolean {
    return this.get(word) !== undefined;
  }

  set({ index }: Vertex, value: Value): Value {
    this.#values[index] = value;
    return value;
  }

  /** In reading order. */
  values(): Value[] {
    return this.#values.filter((value) => value !== undefined);
  }
}

export const idOf = (word: Vertex): string => word.token.id;

export const isLocal = ({ head, dep }: Relation): boolean => head.sentence === dep.sentence;

export function newDraft(predicate: Phrase, predicateClass: PredicateClass, lemma?: string): Draft {
  return { predicate, lemma, predicateClass, basis: [], auxiliaries: [], fillers: [], marks: [], doubtful: false };
}

export const markOf = (kind: OperatorKind, relation: Relation, value = relation.value): Mark => ({
  kind,
  value,
  word: relation.dep,
  relations: [relation],
});
