import type { Span } from "../../../document/text.ts";
import { FORCES, type Norm, type NotUnderstood, type Quote } from "../../../norms/norm.ts";
import type { Register } from "../../../norms/register.ts";
import type { Statement } from "../../../statements/statement.ts";
import { csvLines } from "../../norms/csv.ts";
import { alternativesText, byId, counted, type NormsById, partyText, textsOf } from "../../norms/wording.ts";
import type { Locator } from "../locator.ts";
import { span } from "../markup.ts";
import { type MarkData, NO_PARTY } from "../report-data.ts";
import { checkbox, select, yesIf } from "./fields.ts";
import { citation, flagNotes, type List, note, type Row } from "./list.ts";

const spansOf = (quotes: readonly Quote[]): Span[] => quotes.map((quote) => quote.span);

/** The action's span starts at its verb, but "Logs must be kept" also reads "keep logs". */
function objectsOf({ action, statements }: Norm, all: ReadonlyMap<string, Statement>): Span[] {
  const fillers = statements.flatMap((id) => all.get(id)?.roles["theme"] ?? []);
  return spansOf(fillers.filter(({ text }) => action.text.toLowerCase().includes(text.toLowerCase())));
}

function marksOf(norm: Norm, statements: ReadonlyMap<string, Statement>, locator: Locator): MarkData[] {
  return [
    ...locator.markSpans([norm.action.span, ...objectsOf(norm, statements)], "action"),
    ...locator.markSpans(spansOf(norm.party), "party"),
    ...locator.markSpans(spansOf(norm.conditions), "condition"),
    ...locator.markSpans(spansOf(norm.exceptions), "exception"),
    ...locator.markSpans(spansOf(norm.times), "time"),
    ...locator.markSpans(spansOf(norm.cue), "force"),
    ...norm.doubts.flatMap(({ spans }) => locator.markSpans(spans, "doubt")),
  ];
}

function notesOf(norm: Norm, norms: NormsById): string {
  const limits = [
    ...norm.conditions.map((limit) => ({ limit, kind: "condition", label: "Condition" })),
    ...norm.exceptions.map((limit) => ({ limit, kind: "exception", label: "Exception" })),
    ...norm.times.map((limit) => ({ limit, kind: "time", label: "Time" })),
  ];
  const alternatives = alternativesText(norm, norms);
  const cue = textsOf(norm.cue).join(" ");
  const source = [span("section", norm.section ?? ""), cue.toLowerCase() !== norm.force && span("cue", cue)];
  return [
    ...limits.map(({ limit, kind, label }) => note(kind, label, limit.text)),
    alternatives && note("choice", "Choice", alternatives),
    flagNotes(norm.doubts),
    source.some(Boolean) ? `<div class="source">${source.filter(Boolean).join(" ")}</div>` : "",
  ].join("");
}

const ORDER = `<select name="order" aria-label="Order"><option value="">By party</option>
<option value="text">In the text’s order</option></select>`;

function closing(open: readonly NotUnderstood[]): string {
  const link = `<a href="#view=not-understood" data-view="not-understood">${counted(open.length, "sentence")} may bind but gave no norm</a>. `;
  return `<p class="about">${open.length > 0 ? link : ""}A register is an aid to reading, not a replacement for it.</p>`;
}

export function registerList({ norms, notUnderstood }: Register, statements: Statement[], locator: Locator): List {
  const [csvHeader = "", ...lines] = csvLines({ norms, notUnderstood: [] });
  const [allNorms, allStatements] = [byId(norms), new Map(statements.map((each) => [each.id, each]))];
  const rows = norms.map((norm, at): Row => {
    const { id, party, force, action, flagged } = norm;
    const names = [...new Set(party.map(({ name }) => name))];
    const who = span("who", partyText(norm)) || span("who unstated", "(no party named)");
    return {
      className: `norm ${force.replace(" ", "-")}`,
      place: citation(norm),
      reading: `${who} ${span("pill", force)} ${span("what", action.text)}`,
      notes: notesOf(norm, allNorms),
      item: {
        id,
        ...locator.find(action.head),
        marks: marksOf(norm, allStatements, locator),
        facets: { party: names.length > 0 ? names : [NO_PARTY], force: [force], flagged: yesIf(flagged) },
        csv: lines[at] ?? "",
        statements: norm.statements,
      },
    };
  });
  return {
    view: "register",
    title: "Register",
    noun: "norm",
    fields: [
      select("party", "Party", rows),
      select("force", "Force", rows, FORCES),
      ORDER,
      checkbox("flagged", "Flagged"),
    ],
    before: '<table class="overview" aria-label="Norms by party and force" hidden></table>',
    after: closing(notUnderstood),
    none: "No duty, prohibition or right was found in this text. What it says is under Statements.",
    csvHeader,
    rows,
  };
}
