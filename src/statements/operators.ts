import { type Assertion, isLink, type Operator, OPERATOR_WORD } from "../document/assertions.ts";
import type { DocumentIndex } from "../document/document-index.ts";
import { type Part } from "./roles.ts";
import { quote, type QuotedWord } from "../document/quotes.ts";
import type { StatementOperator } from "./statement.ts";

const MOST_ALTERNATIVES_NAMED = 3;

/** All the words of an operator: "at least", "no longer", "has to". */
export function operatorWords({ kind, token_id, evidence = [] }: Operator, index: DocumentIndex): QuotedWord[] {
  const edges = evidence.filter(({ label }) => label === OPERATOR_WORD || (label === kind && token_id === undefined));
  return index.words([token_id, ...edges.map((edge) => edge.to_token_id)]);
}

export function modalityOf({ operators }: Assertion): string | null {
  const modals = new Set(operators.flatMap((op) => (op.kind === "modality" && op.value ? op.value.toLowerCase() : [])));
  return modals.size === 0 ? null : [...modals].join(" ");
}

export function quantifiersAndComparisons(
  assertion: Assertion,
  parts: readonly Part[],
  index: DocumentIndex,
): StatementOperator[] {
  const scoped = assertion.operators.filter(isScoped);
  if (scoped.length === 0) return [];
  const roleOf = new Map<QuotedWord | undefined, string>();
  for (const { role, words } of parts) if (!isLink(role)) for (const word of words) roleOf.set(word, role);
  return scoped
    .map((operator) => ({ operator, words: operatorWords(operator, index) }))
    .toSorted((a, b) => (a.words[0]?.index ?? 0) - (b.words[0]?.index ?? 0))
    .map(({ operator, words }) => {
      const target = operator.evidence?.find((edge) => edge.label !== OPERATOR_WORD)?.from_token_id;
      return {
        kind: operator.kind,
        words: (operator.value ?? quote(words)).toLowerCase(),
        role: roleOf.get(index.word(target)) ?? roleOf.get(words[0]) ?? null,
      };
    });
}

function isScoped(operator: Operator): operator is Operator & { kind: StatementOperator["kind"] } {
  return operator.kind === "quantifier" || operator.kind.startsWith("compare");
}

/** The id of the group of verbs joined by "or" that an assertion belongs to. */
export function alternativeGroup({ operators, predicate: { head_token_id: id } }: Assertion): string | undefined {
  return operators.find(
    ({ kind, value, evidence = [] }) =>
      kind === "coordination_group" &&
      value === "or" &&
      evidence.some((edge) => edge.from_token_id === id || edge.to_token_id === id),
  )?.group_id;
}

/** For "sign or reject", the operator of the first verb has the words "or reject". */
export function alternativeTo(own: number, predicates: readonly string[]): StatementOperator {
  const others =
    predicates.length - 1 > MOST_ALTERNATIVES_NAMED ? ["another of the list"] : predicates.toSpliced(own, 1);
  return { kind: "alternative", words: `or ${others.join(" or ")}`, role: null };
}
