import { placeOf } from "../statements/resolve.ts";
import type { Place } from "../statements/statement.ts";
import { type Mark, type Run, toMarks } from "./marks.ts";
import type { Change } from "./passages/changes.ts";
import { keyOf, labelOf, type Passage, spell, textOf } from "./passages/passage.ts";

/** A changed sentence, list item, heading, table row or block of code. */
export interface Edit {
  /** What is `moved` has kept its words. */
  kind: "added" | "removed" | "changed" | "moved";
  of: Passage["kind"];
  /** In the new text; for what was removed, in the old. So are `label` and `place`. */
  line: number;
  label: string | null;
  place: Place;
  /** Its words: those that stayed, went and came, in order. */
  marks: Mark[];
  /** The heading, lead-in or table header that it stood under and stands under. Null is the top of the text. */
  moved: { from: string | null; to: string | null } | null;
  /** Of a changed row: the headers of the cells that differ. */
  columns: string[];
  /** It goes on from the edit before it, in the same paragraph or list. */
  continues: boolean;
}

const NO_PLACE: Place = { clause: null, page: null, sheet: null, row: null };

function columnsOf({ before: [old], after: [fresh] }: Change): string[] {
  const top = fresh?.siblings[0];
  if (old?.kind !== "row" || fresh?.kind !== "row" || !top?.block.cell?.header || top === fresh) return [];
  const cellOf = (row: Passage, column: number): string => keyOf(row.cells.get(column) ?? []);
  return [...top.cells].flatMap(([column, header]) =>
    cellOf(old, column) === cellOf(fresh, column) ? [] : spell(header),
  );
}

const shownOf = ({ before, after }: Change): Passage => (after[0] ?? before[0])!;

export function toEdit(change: Change, runs: readonly Run[], previous: Change | undefined): Edit {
  const { before, after, isEdited, move } = change;
  const passage = shownOf(change);
  const above = previous && shownOf(previous);
  const [word] = passage.words;
  const [from = null, to = null] = move?.map((parent) => parent && textOf(parent)) ?? [];
  return {
    kind: before.length === 0 ? "added" : after.length === 0 ? "removed" : isEdited ? "changed" : "moved",
    of: passage.kind,
    line: passage.line,
    label: labelOf(passage) ?? null,
    place: word ? placeOf(word) : { ...NO_PLACE },
    marks: toMarks(runs),
    moved: move ? { from, to } : null,
    columns: columnsOf(change),
    continues: above?.siblings === passage.siblings && above.order === passage.order - 1 && passage.kind !== "row",
  };
}
