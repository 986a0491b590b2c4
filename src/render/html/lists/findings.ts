import type { Finding } from "../../../check/index.ts";
import { escapeCsv } from "../../../document/escape.ts";
import type { Locator } from "../locator.ts";
import { span } from "../markup.ts";
import { select } from "./fields.ts";
import { citation, distinctIds, type List, note, type Row } from "./list.ts";

/** A repeated sentence can have thousands. */
const MOST_RELATED = 5;

const csvLine = (fields: (string | number)[]): string =>
  `${fields.map((field) => escapeCsv(String(field))).join(",")}\r\n`;

export function findingList(findings: readonly Finding[], locator: Locator): List {
  const idOf = distinctIds("fd");
  const rows = findings.map((finding): Row => {
    const { doc, line, column, rule, severity, message, sentence } = finding;
    const related = finding.related.slice(0, MOST_RELATED);
    const quotes = related.map((spot) => note("", "See", `${citation(spot)}: ${spot.sentence}`));
    return {
      className: `finding ${severity}`,
      place: citation(finding),
      reading: `${span("pill", severity)} ${span("what", message)}`,
      notes: `${note("", "Text", sentence)}${quotes.join("")}<div class="source">${span("section", rule)}</div>`,
      item: {
        id: idOf(finding.fingerprint),
        ...locator.find(finding.span),
        marks: locator.markSpans([finding.span, ...related.map((spot) => spot.span)], "fault"),
        facets: { rule: [rule], severity: [severity] },
        csv: csvLine([doc, line, column, citation(finding), rule, severity, message, sentence]),
        related: related.map((spot) => [citation(spot), locator.find(spot.span).sentence]),
      },
    };
  });
  return {
    view: "findings",
    title: "Findings",
    noun: "finding",
    fields: [select("rule", "Rule", rows), select("severity", "Severity", rows, ["error", "warning"])],
    before: "",
    after: "",
    none: "The checks found no fault of writing, such as a contradiction, a placeholder or a broken reference.",
    csvHeader: `\ufeff${csvLine(["doc", "line", "column", "place", "rule", "severity", "message", "sentence"])}`,
    rows,
  };
}
