import type { AssertionsDocument } from "../../document/assertions.ts";
import { groupBy } from "../../document/group.ts";
import type { Source } from "../../statements/resolve.ts";
import { escapeHtml } from "../../document/escape.ts";
import { actorsOf } from "./evidence.ts";

/** The document's name, its figures and its warnings. */
export function summary(doc: AssertionsDocument, sources: readonly Source[]): string {
  const { primary_mention_ids: all, covered_primary_mention_ids: covered, unresolved } = doc.coverage;
  // Rounded down, so that 100% means that nothing is unresolved.
  const percent = all.length === 0 ? 100 : Math.floor((100 * covered.length) / all.length);
  const negated = sources.filter(({ statement }) => statement.negated).length;
  const flagged = sources.filter(({ statement }) => statement.flagged).length;
  // A warning that is a bare code is for programs.
  const warnings = doc.diagnostics.warnings
    .filter((warning) => warning.includes(" "))
    .map((warning) => `<li>${escapeHtml(warning)}</li>`);
  return `<header><h1>${escapeHtml(doc.seed_id)}</h1>
<ul class="figures">
<li><b>${sources.length}</b> ${sources.length === 1 ? "statement" : "statements"}</li>
<li><b>${negated}</b> negated</li>
<li><b>${flagged}</b> flagged</li>
<li><b>${percent}%</b> coverage (${covered.length} of ${all.length} phrases)</li>
<li><b>${unresolved.length}</b> <span class="unresolved">unresolved</span></li>
</ul>${warnings.length === 0 ? "" : `<ul class="warnings" aria-label="Warnings">${warnings.join("")}</ul>`}</header>\n`;
}

export function filters(sources: readonly Source[]): string {
  const actors = sources.flatMap((source) => [...new Set(actorsOf(source))]);
  const modals = sources.flatMap(({ statement }) => statement.modality ?? []);
  return `<form id="filters" role="search" autocomplete="off">
<input id="search" type="search" placeholder="Search  /" aria-label="Search the statements">
<select id="actor" aria-label="Actor"><option value="">Any actor</option>${options(actors)}</select>
<select id="modal" aria-label="Modal"><option value="">Any modal</option>${options(modals)}</select>
<label><input id="negated" type="checkbox"> Negated</label>
<label><input id="flagged" type="checkbox"> Flagged</label>
<label><input id="outright" type="checkbox"> Stated outright</label>
<button id="clear" type="button">Clear</button>
</form>\n`;
}

const LONGEST_OPTION = 60;

/** The most frequent first. */
function options(values: readonly string[]): string {
  return [...groupBy(values, (value) => value)]
    .toSorted(([, a], [, b]) => b.length - a.length)
    .map(([value, { length }]) => {
      const shown =
        value.length > LONGEST_OPTION ? `${value.slice(0, value.lastIndexOf(" ", LONGEST_OPTION))} …` : value;
      return `<option value="${escapeHtml(value)}">${escapeHtml(shown)} (${length})</option>`;
    })
    .join("");
}
