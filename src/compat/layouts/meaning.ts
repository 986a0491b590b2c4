import type { OperatorKind } from "../../document/assertions.ts";
import { compareIds } from "../../document/order.ts";
import { groupBy } from "../../document/group.ts";
import { otherText, textsOf, type Column, type Row } from "./rows.ts";
import { withStance } from "./stance.ts";
import type { View } from "./view.ts";

const GROUPS = ["Definitions", "Capabilities", "Requirements", "Coordinated Actions", "Actions"] as const;

const COPULAS = new Set(["is", "are", "was", "were"]);
const NEEDS = new Set(["need", "needs", "must"]);

export function* meaningLines(rows: Row[], view: View): Generator<string> {
  const { style } = view;
  const groups = groupBy(rows, (row) => groupOf(row, view));
  for (const title of GROUPS) {
    const group = groups.get(title);
    if (!group) continue;
    yield style.heading(3, title);
    yield `${style.bullet}Actor | Predicate | Theme | Attr | Location | wiki⁺`;
    for (const row of group) {
      yield rowLine(row, view);
      if (row.assertion.predicate.lemma !== undefined) {
        if (row.other.length > 0) yield `${style.indented}other: ${otherText(row, ", ", " ; ")}`;
        if (row.ops) yield `${style.indented}ops: ${row.ops}`;
      }
      yield `${style.indented}evidence: ${row.evidence}`;
    }
  }
}

function groupOf({ assertion, columns }: Row, { phrases, mentions }: View): (typeof GROUPS)[number] {
  const { operators, predicate } = assertion;
  const has = (kind: OperatorKind): boolean => operators.some((operator) => operator.kind === kind);
  if (has("coordination_group")) return "Coordinated Actions";
  const verb = phrases.words(mentions.get(predicate.mention_id)!).toLowerCase();
  if (columns.attr.length > 0 || COPULAS.has(verb)) return "Definitions";
  const can = operators.some(({ kind, value }) => kind === "modality" && value?.toLowerCase() === "can");
  if (can || verb.includes("want")) return "Capabilities";
  return has("control_inherit_subject") || has("control_propagation") || NEEDS.has(verb) ? "Requirements" : "Actions";
}

function rowLine({ assertion, columns, marks }: Row, view: View): string {
  const { style, phrases, switches } = view;
  const cell = (column: Column): string =>
    textsOf(
      columns[column].toSorted((a, b) => compareIds(a.id, b.id)),
      view,
    )
      .filter(Boolean)
      .join(", ") || "-";
  const text = phrases.predicate(assertion);
  const verb = columns.attr.length > 0 && COPULAS.has(text) ? `(copula:${text})` : text;
  const predicate = withStance(verb || "-", assertion, view) + marks;
  const actor = columns.actor.length > 0 ? style.opening(cell("actor")) : "-";
  const titled =
    phrases.predicateHasTitle(assertion) ||
    columns.theme.concat(columns.attr, columns.location).some((mention) => phrases.mentionHasTitle(mention));
  const cells = [actor, predicate, cell("theme"), cell("attr"), cell("location"), titled ? "wiki✓" : "-"];
  return style.bullet + cells.join(" | ") + (switches.debugIds ? ` (${style.text(assertion.id)})` : "");
}
