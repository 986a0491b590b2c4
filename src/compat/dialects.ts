import { BUILTIN } from "../compile/builtin.ts";
import type { Dialect } from "../compile/dialect.ts";
import type { Draft, Graph, Vertex } from "../compile/graph.ts";
import { isFields } from "../compile/input/fields.ts";
import { GENERATOR } from "../document/relations.ts";
import { FOREIGN } from "./foreign/index.ts";

/** In a tree, an auxiliary may also hang on a copula's complement ("has been valid"), or on the "have" of "have to". */
function addAuxiliaries(graph: Graph, drafts: readonly Draft[]): void {
  const clauses = new Map(drafts.map((draft) => [draft.predicate.head, draft]));
  const byStandIn = new Map<Vertex | undefined, Draft>();
  for (const clause of drafts.toReversed()) {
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
function isAuxiliary({ token, tag }: Vertex): boolean {
  const label = token.flags?.deprel;
  return (label === "aux" || label === "aux:pass") && tag.startsWith("VB");
}

/** Format 1.0.0 left some auxiliaries to be found in the tree. */
const FIRST_FORMAT: Dialect = {
  ...BUILTIN,
  read(graph, mentions) {
    const drafts = BUILTIN.read(graph, mentions);
    addAuxiliaries(graph, drafts.clauses);
    return drafts;
  },
};

/** For anything at all: the compiler checks the rest of its shape. */
export function dialectOf(relations: unknown): Dialect {
  if (!isFields(relations) || !isFields(relations.generator) || relations.generator.name !== GENERATOR) return FOREIGN;
  return relations.schema_version === "1.0.0" ? FIRST_FORMAT : BUILTIN;
}
