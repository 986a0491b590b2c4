import { type AssertionsDocument, isLink } from "../../../document/assertions.ts";
import type { DocumentIndex } from "../../../document/document-index.ts";
import { quote } from "../../../document/quotes.ts";
import { operatorWords } from "../../../statements/operators.ts";
import type { Resolution, Source } from "../../../statements/resolve.ts";
import { renderCsv } from "../../csv.ts";
import type { Coverage } from "../coverage.ts";
import type { Locator } from "../locator.ts";
import type { Kind, MarkData, RelationData } from "../report-data.ts";
import { checkbox, select, yesIf } from "./fields.ts";
import { citation, flagNotes, type List, type Row } from "./list.ts";
import { kindOf, statementReading } from "./statement-reading.ts";

/** "The vendor" and "each vendor" are one choice of the filter. */
function actorsOf({ parts }: Source): string[] {
  const actors = parts.filter(({ role }) => role === "actor").map(({ words }) => quote(words).toLowerCase());
  const article = /^((the|an?|all|any|each|every|no|only|neither) )+(?!of |one$)/;
  return [...new Set(actors.map((actor) => actor.replace(article, "")))];
}

function marksOf(source: Source, index: DocumentIndex, locator: Locator): MarkData[] {
  const { assertion, parts, predicate, negation, statement } = source;
  const prepositions = [...assertion.arguments, ...assertion.modifiers].filter(({ role }) => role.startsWith("prep:"));
  const operators = assertion.operators.filter(
    ({ kind }) => kind !== "coordination_group" && !kind.startsWith("control"),
  );
  const colourOf = (kind: string): Kind => (kind === "modality" || kind === "negation" ? kind : "operator");
  // A clause holds the phrases in it, so it goes below them.
  const layers = parts.toSorted((a, b) => Number(isLink(b.role)) - Number(isLink(a.role)));
  return [
    ...prepositions.flatMap(({ evidence }) => locator.markWords(index.words(evidence.token_ids), "role")),
    ...layers.flatMap(({ role, words, restriction }) => locator.markWords([...words, ...restriction], kindOf(role))),
    ...locator.markWords(predicate.words, "predicate"),
    ...operators.flatMap((operator) => locator.markWords(operatorWords(operator, index), colourOf(operator.kind))),
    ...locator.markWords(negation, "negation"),
    ...statement.doubts.flatMap(({ spans }) => locator.markSpans(spans, "doubt")),
  ];
}

function relationsOf({ assertion }: Source, index: DocumentIndex, rules: Map<string, string[]>): RelationData[] {
  return assertion.evidence.relation_evidence
    .map((edge) => ({ edge, word: index.word(edge.to_token_id) }))
    .toSorted((a, b) => (a.word?.index ?? 0) - (b.word?.index ?? 0))
    .map(({ edge, word }) => {
      const names = (rules.get(edge.annotation_id) ?? []).filter((name) => name !== "relation-extraction");
      return [edge.label, word?.form ?? "", names.join(", ")];
    });
}

function introduction({ phrases, covered, gaps }: Coverage): string {
  // Rounded down, so that 100% means that nothing is left.
  const percent = phrases === 0 ? 100 : Math.floor((100 * covered) / phrases);
  const next = `<span class="unused">Words that they leave out</span> are underlined in the text.
<button type="button" class="link" data-do="unused">Go to the next</button>`;
  return `<p class="about">A statement is what the grammar says around one verb. Norms are read from them.
They use <b id="coverage">${percent}%</b> of the phrases outside headings (${covered} of ${phrases}). ${gaps.length > 0 ? next : ""}</p>`;
}

export function statementList(
  doc: AssertionsDocument,
  resolution: Resolution,
  locator: Locator,
  coverage: Coverage,
): List {
  const { index, resolved } = resolution;
  const rules = new Map(doc.accepted_annotations.map(({ id, source_names }) => [id, source_names]));
  const [csvHeader = "", ...lines] = renderCsv(resolved.map(({ statement }) => statement));
  const rows = resolved.map((source, at): Row => {
    const { statement, predicate } = source;
    const { id, modality, negated, flagged, embedded, doubts } = statement;
    return {
      className: "statement",
      place: citation(statement),
      reading: statementReading(statement),
      notes: flagNotes(doubts),
      item: {
        id,
        sentence: locator.numberOf(predicate.head.sentence),
        word: predicate.head.index,
        marks: marksOf(source, index, locator),
        facets: {
          actor: actorsOf(source),
          modal: modality === null ? [] : [modality],
          negated: yesIf(negated),
          flagged: yesIf(flagged),
          outright: yesIf(embedded === null),
        },
        csv: lines[at] ?? "",
        relations: relationsOf(source, index, rules),
      },
    };
  });
  return {
    view: "statements",
    title: "Statements",
    noun: "statement",
    fields: [
      select("actor", "Doer", rows),
      select("modal", "Helper", rows),
      checkbox("flagged", "Flagged"),
      checkbox("negated", "With “not” or “no”"),
      checkbox("outright", "Stated outright"),
    ],
    before: introduction(coverage),
    after: "",
    none: "The text gives no statement.",
    csvHeader,
    rows,
  };
}
