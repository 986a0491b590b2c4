import { sha256 } from "../../../document/digest.ts";
import type { NotUnderstood } from "../../../norms/norm.ts";
import { csvLines } from "../../norms/csv.ts";
import { NOT_UNDERSTOOD, READ_THESE, textsOf } from "../../norms/wording.ts";
import type { Locator } from "../locator.ts";
import { span } from "../markup.ts";
import { citation, distinctIds, type List, note, type Row } from "./list.ts";

export function notUnderstoodList(notUnderstood: NotUnderstood[], locator: Locator): List {
  const [csvHeader = "", ...lines] = csvLines({ norms: [], notUnderstood });
  const idOf = distinctIds("nu");
  const rows = notUnderstood.map((entry, at): Row => {
    const spans = entry.cue.map((cue) => cue.span);
    return {
      className: "open",
      place: citation(entry),
      reading: span("quote", entry.sentence),
      notes: note("flag", "May bind", textsOf(entry.cue).join(" … ")),
      item: {
        id: idOf(sha256(entry.sentence)),
        ...locator.find(spans[0] ?? { start: 0, end: 0 }),
        marks: locator.markSpans(spans, "fault"),
        facets: {},
        csv: lines[at] ?? "",
      },
    };
  });
  return {
    view: "not-understood",
    title: NOT_UNDERSTOOD,
    noun: "sentence",
    fields: [],
    before: rows.length > 0 ? `<p class="about">${READ_THESE}</p>` : "",
    after: "",
    none: "Each sentence with a word that may bind gave a norm, or is known to give none, as a definition is.",
    csvHeader,
    rows,
  };
}
