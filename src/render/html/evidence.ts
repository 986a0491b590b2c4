import { type AssertionsDocument, conditionWord, isLink, type UnresolvedReason } from "../../document/assertions.ts";
import type { DocumentIndex } from "../../document/document-index.ts";
import { operatorWords } from "../../statements/operators.ts";
import type { Source } from "../../statements/resolve.ts";
import { inReadingOrder, quote, textOrNull, type QuotedWord } from "../../document/quotes.ts";
import type { Kind, MarkData, RelationData, StatementData, WordData } from "./report-data.ts";

const REASONS: Record<UnresolvedReason, string> = {
  missing_relation: "no statement uses it",
  projection_failed: "its relation fits no role",
  predicate_invalid: "it is no sound predicate",
  operator_scope_open: "what it negates or qualifies is open",
  coord_type_missing: "how it is conjoined is unknown",
};

export interface Gap {
  words: QuotedWord[];
  reason: string;
}

export function gapsOf(doc: AssertionsDocument, index: DocumentIndex): Gap[] {
  return doc.coverage.unresolved
    .map(({ mention_id, evidence, reason }) => ({
      words: inReadingOrder([...(index.phrase(mention_id)?.words ?? []), ...index.words(evidence.token_ids)]),
      reason: REASONS[reason],
    }))
    .filter(({ words }) => words.length > 0);
}

export function kindOf(role: string): Kind {
  if (role === "actor" || role === "theme" || role === "predicate" || role === "condition") return role;
  return conditionWord(role) === undefined ? "role" : "condition";
}

export function toWordData({ form, token, sentence }: QuotedWord, index: DocumentIndex): WordData {
  const head = index.word(token.flags?.head);
  const confidence = token.flags?.confidence;
  return [
    form,
    token.span.start,
    token.span.end,
    head?.sentence === sentence ? head.index : -1,
    textOrNull(token.flags?.deprel) ?? "",
    typeof confidence === "number" ? Math.floor(confidence * 100) : 100,
  ];
}

/** The rules that made each relation, by its id. */
export function rulesOf(doc: AssertionsDocument): Map<string, string> {
  return new Map(
    doc.accepted_annotations.map(({ id, source_names }) => [
      id,
      source_names.filter((name) => name !== "relation-extraction").join(", "),
    ]),
  );
}

export function toStatementData(
  source: Source,
  sentence: number,
  index: DocumentIndex,
  rules: ReadonlyMap<string, string>,
): StatementData {
  const { statement, predicate, assertion } = source;
  return {
    sentence,
    predicate: predicate.head.index,
    actors: actorsOf(source),
    modality: statement.modality,
    negated: statement.negated,
    flagged: statement.flagged,
    embedded: statement.embedded !== null,
    marks: marksOf(source, index),
    relations: assertion.evidence.relation_evidence
      .map((edge) => ({ edge, word: index.word(edge.to_token_id) }))
      .toSorted((a, b) => (a.word?.index ?? 0) - (b.word?.index ?? 0))
      .map(({ edge, word }): RelationData => [edge.label, word?.form ?? "", rules.get(edge.annotation_id) ?? ""]),
  };
}

/** "The vendor" and "each vendor" are one choice of the filter. */
export function actorsOf({ parts }: Source): string[] {
  return parts
    .filter(({ role }) => role === "actor")
    .map(({ words }) =>
      quote(words)
        .toLowerCase()
        .replace(/^((the|an?|all|any|each|every|no|only|neither) )+(?!of |one$)/, ""),
    );
}

function marksOf({ assertion, parts, predicate, negation }: Source, index: DocumentIndex): MarkData[] {
  const roleWords = [...assertion.arguments, ...assertion.modifiers]
    .filter(({ role }) => role.startsWith("prep:"))
    .flatMap(({ evidence }) => runs(index.words(evidence.token_ids), "role"));
  const operators = assertion.operators.flatMap((operator) => {
    const { kind } = operator;
    if (kind === "coordination_group" || kind.startsWith("control")) return [];
    return runs(operatorWords(operator, index), kind === "modality" || kind === "negation" ? kind : "operator");
  });
  return [
    ...roleWords,
    ...parts.flatMap(({ role, words }) => (isLink(role) ? stretch(words, kindOf(role)) : [])),
    ...parts.flatMap(({ role, words, restriction }) =>
      isLink(role) ? [] : runs([...words, ...restriction], kindOf(role)),
    ),
    ...runs(predicate.words, "predicate"),
    ...operators,
    ...runs(negation, "negation"),
  ];
}

function stretch(words: readonly QuotedWord[], kind: Kind): MarkData[] {
  const [first, last] = [words[0], words.at(-1)];
  return first && last ? [[first.index, last.index, kind]] : [];
}

function runs(words: readonly QuotedWord[], kind: Kind): MarkData[] {
  const marks: MarkData[] = [];
  for (const { index } of words) {
    const last = marks.at(-1);
    if (last?.[1] === index - 1) last[1] = index;
    else marks.push([index, index, kind]);
  }
  return marks;
}
