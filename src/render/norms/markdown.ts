import { escapeMarkdown } from "../../document/escape.ts";
import type { Norm, NotUnderstood } from "../../norms/norm.ts";
import type { Register } from "../../norms/register.ts";
import { flagNote, UNSTATED } from "../wording.ts";
import { type Grouping, groupsOf } from "./filter.ts";
import {
  alternativesText,
  byId,
  citation,
  limitTexts,
  NOT_UNDERSTOOD,
  partyText,
  READ_THESE,
  summary,
} from "./wording.ts";

const rowOf = (cells: string[]): string => `| ${cells.join(" | ")} |\n`;
const headOf = (...names: string[]): string => rowOf(names) + rowOf(names.map(() => "---"));

/** A table for each document or party, and one of what was not understood. */
export function* markdownLines({ norms, notUnderstood }: Register, grouping: Grouping = {}): Iterable<string> {
  const all = byId(norms);
  const isOneDocument = new Set([...norms, ...notUnderstood].map(({ doc }) => doc)).size === 1;
  const placeOf = (entry: Norm | NotUnderstood, isTitled: boolean): string =>
    escapeMarkdown(
      [isTitled || isOneDocument ? "" : entry.doc, citation(entry), `line ${entry.line}`].filter(Boolean).join(", "),
    );
  for (const [title, group] of groupsOf(norms, grouping)) {
    yield `## ${escapeMarkdown(title)}\n\n${headOf("Place", "Party", "Force", "Action", "Limits", "Notes")}`;
    for (const norm of group) {
      yield rowOf([
        placeOf(norm, grouping.by === undefined),
        escapeMarkdown(partyText(norm) || UNSTATED),
        `**${norm.force}**`,
        escapeMarkdown(norm.action.text),
        escapeMarkdown(limitTexts(norm).join("; ")),
        escapeMarkdown([alternativesText(norm, all), flagNote(norm)].filter(Boolean).join("; ")),
      ]);
    }
    yield "\n";
  }
  if (notUnderstood.length > 0) {
    yield `## ${NOT_UNDERSTOOD}\n\n${READ_THESE}\n\n${headOf("Place", "Sentence")}`;
    for (const entry of notUnderstood) yield rowOf([placeOf(entry, false), escapeMarkdown(entry.sentence)]);
    yield "\n";
  }
  yield `${summary(norms, notUnderstood)}\n`;
}
