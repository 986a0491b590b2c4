import { escapeMarkdown, escapeTerminal, toSafeJson } from "../document/escape.ts";
import type { Comparison } from "../query/comparison.ts";
import type { StatementDiff } from "../query/diff.ts";
import type { Mark } from "../query/marks.ts";
import { type Entry, sectionsOf, summaryOf } from "./comparison/outline.ts";
import { statementDiffLines } from "./differences.ts";
import { type Colour, painted } from "./norms/grid.ts";

const SIGNS: Record<Entry["kind"], string> = { added: "+", removed: "-", changed: "~", moved: ">" };
const COLOURS: Record<Mark["kind"], Colour | undefined> = { same: undefined, removed: "red", added: "green" };
const BRACKETS: Record<Mark["kind"], [string, string]> = { same: ["", ""], removed: ["[-", "-]"], added: ["{+", "+}"] };
const EMPHASIS: Record<Mark["kind"], string> = { same: "", removed: "~~", added: "**" };

/** Of a diff that has only the lists of statements, it shows those. */
export function renderDiff(
  diff: Comparison | StatementDiff,
  format: "txt" | "md" | "json",
  { colour = false } = {},
): Iterable<string> {
  if (format === "json") return json(diff);
  if ("edits" in diff) return format === "md" ? markdown(diff) : text(diff, colour);
  return statementDiffLines(diff).map((line) =>
    format === "md" ? `${escapeMarkdown(line.trim())}  \n` : `${escapeTerminal(line)}\n`,
  );
}

/** An entry on each line, so that no string has to hold them all. */
function* json(diff: Comparison | StatementDiff): Iterable<string> {
  const { added, removed, changed, reworded } = diff;
  const norms = "norms" in diff && { norms: diff.norms.map((change) => ({ ...change, edits: undefined })) };
  let opening = "{";
  for (const [key, entries] of Object.entries({ added, removed, changed, reworded, ...norms })) {
    yield `${opening}\n  "${key}": [`;
    for (const [i, entry] of entries.entries()) yield `${i === 0 ? "" : ","}\n    ${toSafeJson(entry)}`;
    yield entries.length === 0 ? "]" : "\n  ]";
    opening = ",";
  }
  yield "\n}\n";
}

function* text(comparison: Comparison, inColour: boolean): Iterable<string> {
  const paint = (words: string, colour: Colour | undefined): string =>
    painted(escapeTerminal(words), inColour ? colour : undefined);
  for (const { title, isNorm, entries } of sectionsOf(comparison)) {
    yield `${paint(title, "bold")}\n`;
    for (const { kind, place, note, marks } of entries) {
      const words = marks.map((mark, at) => {
        const [open, close] = kind === "changed" ? BRACKETS[mark.kind] : BRACKETS.same;
        const isSpaced = mark.spaceBefore && !(mark.kind === "added" && marks[at - 1]?.kind === "removed");
        return (isSpaced ? " " : "") + paint(open + mark.text + close, COLOURS[mark.kind]);
      });
      const joint = note === "" || marks.length === 0 ? "" : kind === "changed" && isNorm ? "\n    " : ": ";
      yield `${SIGNS[kind]} ${paint(place, "dim")}  ${paint(note, "yellow")}${joint}${words.join("")}\n`;
    }
    yield "\n";
  }
  yield `${summaryOf(comparison)}\n`;
}

function* markdown(comparison: Comparison): Iterable<string> {
  for (const { title, entries } of sectionsOf(comparison)) {
    yield `## ${escapeMarkdown(title)}\n\n`;
    for (const { kind, place, note, marks } of entries) {
      // Emphasis needs a space outside it where it starts or ends with punctuation.
      const words = marks.map((mark) => EMPHASIS[mark.kind] + escapeMarkdown(mark.text.trim()) + EMPHASIS[mark.kind]);
      const head = `${kind[0]!.toUpperCase()}${kind.slice(1)} at ${place}${note && `, ${note}`}`;
      yield `- ${escapeMarkdown(head)}${marks.length > 0 ? ": " : ""}${words.join(" ").replaceAll(/(?<=\*\*|~~) (?=[.,;:])/g, "")}\n`;
    }
    yield "\n";
  }
  yield `${summaryOf(comparison)}\n`;
}
