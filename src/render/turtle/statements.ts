import type { Source } from "../../statements/resolve.ts";
import type { Filler, Statement } from "../../statements/statement.ts";
import { iri, node, type Properties, Term } from "./syntax.ts";

type Cited = Pick<
  Statement,
  "doc" | "line" | "column" | "section" | "label" | "place" | "sentence" | "flagged" | "doubts"
>;

/** What statements and norms both have. */
export const citation = ({
  doc,
  line,
  column,
  section,
  label,
  place,
  sentence,
  flagged,
  doubts,
}: Cited): Properties => ({
  "ea:flagged": flagged,
  "ea:doubt": doubts.map(({ message }) => message),
  "ea:quote": sentence,
  "ea:document": doc,
  "ea:line": line,
  "ea:column": column,
  "ea:section": section,
  "ea:label": label,
  "ea:clause": place.clause,
  "ea:page": place.page,
  "ea:sheet": place.sheet,
  "ea:row": place.row,
});

const roleNode = (role: string, filler: Filler): Properties => ({
  "ea:name": role,
  "ea:text": filler.text,
  "ea:lemma": filler.lemma,
  "ea:conjunction": filler.conjunction,
  "ea:restriction": filler.restriction,
  "ea:apposition": filler.apposition,
});

/** Always a node about the clause, and never an edge between its fillers, which a store would take for a fact. */
export function statementNode({ statement, predicate }: Source): string {
  const { roles, operators, conditions, embedded } = statement;
  return node(iri(statement.id), {
    a: new Term("ea:Statement"),
    "ea:predicate": statement.predicate,
    "ea:negated": statement.negated,
    "ea:modality": statement.modality,
    "ea:role": Object.entries(roles).flatMap(([role, fillers]) => fillers.map((filler) => roleNode(role, filler))),
    "ea:operator": operators.map(({ kind, words, role }) => ({ "ea:kind": kind, "ea:text": words, "ea:name": role })),
    "ea:condition": conditions.map(({ word, text, statements }) => ({
      "ea:word": word || null,
      "ea:text": text,
      "ea:statement": statements.map((id) => iri(id)),
    })),
    "ea:embeddedIn": embedded && iri(embedded.id),
    "ea:link": embedded?.link,
    "ea:describes": predicate.head.clause?.noun?.form,
    ...citation(statement),
  });
}
