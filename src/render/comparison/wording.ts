// A comparison in few words, for any format.
import type { Edit } from "../../query/edits.ts";
import type { Mark } from "../../query/marks.ts";
import type { NormChange } from "../../query/norm-changes.ts";
import type { NormDifference } from "../../query/norm-differences.ts";
import { haveSameQuantities } from "../../query/quantities.ts";
import { placeText } from "../wording.ts";

/** In words. A longer sentence keeps only those near a change. */
const LONGEST_WHOLE = 25;
const CONTEXT = 6;
const LONGEST_QUOTE = 4;

const NOUNS = {
  force: "force",
  party: "party",
  action: "action",
  conditions: "condition",
  exceptions: "exception",
  times: "time",
};

export function shortened(text: string, most = LONGEST_QUOTE): string {
  const words = text.split(" ");
  return words.length > most + 1 ? `${words.slice(0, most).join(" ")} …` : text;
}

/** What differs, and the unit after a number: "30 days" and "10 days". */
function narrowed(before: string, after: string): [string[], string[]] {
  const [old, fresh] = [before.split(" "), after.split(" ")];
  const shortest = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < shortest - 1 && old[head] === fresh[head]) head += 1;
  while (head + tail < shortest - 1 && old.at(-1 - tail) === fresh.at(-1 - tail)) tail += 1;
  if (old[head - 1] === "at") head -= 1;
  if (tail > 0 && /^\(?\d[\d,.]*\)?$/.test(fresh.at(-1 - tail)!)) tail -= 1;
  return [old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)];
}

/** "may → must", "lost exception", "30 days → 10 days". The marked sentence has the rest. */
export function differenceText({ field, before, after }: NormDifference): string {
  if (field === "exclusive" || field === "alternatives") return before === null ? `new "${after}"` : `lost "${before}"`;
  if (field === "force") return `${before} → ${after}`;
  if (before === null || after === null) return `${before === null ? "new" : "lost"} ${NOUNS[field]}`;
  const [old, fresh] = narrowed(before, after);
  const isAmount = !haveSameQuantities(before, after);
  if (Math.max(old.length, fresh.length) > (isAmount ? 2 : 1) * LONGEST_QUOTE) return `${NOUNS[field]} changed`;
  return `${isAmount ? "" : `${NOUNS[field]}: `}${old.join(" ")} → ${fresh.join(" ")}`;
}

/** Empty of its action. `isImplied` leaves out that it came or went, which its sentence shows. */
export function changeText({ kind, before, after, differences }: NormChange, isImplied: boolean): string {
  const { force, flagged } = (after ?? before)!;
  const texts = differences.map(differenceText);
  const what =
    kind === "changed"
      ? (differences[0]?.field === "force" ? texts : [force, ...texts]).join(", ")
      : isImplied
        ? force
        : `${kind} ${force}`;
  return flagged ? `${what} (flagged)` : what;
}

export function editPlace({ kind, label, place, line }: Edit): string {
  const cited = [label, placeText(place).replace(/^\d+(?=,|$)/, "§$&")].filter(Boolean).join(", ");
  // The lines of a PDF or a sheet are not the file's.
  const where = place.page === null && place.row === null ? `${line}${cited && ` (${cited})`}` : cited;
  return kind === "removed" ? `old ${where}` : where;
}

export function editNote({ moved, columns }: Edit): string {
  const name = (title: string | null): string => (title === null ? "the top" : `"${shortened(title, CONTEXT)}"`);
  const notes = [
    moved && `moved from ${name(moved.from)} to ${name(moved.to)}`,
    columns.length > 0 && `column ${columns.map(name).join(", ")}`,
  ];
  return notes.filter(Boolean).join("; ");
}

/** Changed words are never left out. */
export function withLessContext(marks: readonly Mark[]): Mark[] {
  const same = marks.filter(({ kind }) => kind === "same");
  if (same.reduce((count, { text }) => count + text.split(" ").length, 0) <= LONGEST_WHOLE) return [...marks];
  return marks.map((mark, at) => {
    const words = mark.text.split(" ");
    // A sentence's first words tell which it is.
    const [head, tail] = [CONTEXT, at === marks.length - 1 ? 0 : CONTEXT];
    if (mark.kind !== "same" || words.length <= head + tail + 2) return mark;
    return { ...mark, text: [...words.slice(0, head), "…", ...words.slice(words.length - tail)].join(" ") };
  });
}
