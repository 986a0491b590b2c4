// What a comparison shows, in which order. Each edit stands once.
import { groupBy } from "../../document/group.ts";
import type { Comparison } from "../../query/comparison.ts";
import type { Edit } from "../../query/edits.ts";
import type { Mark } from "../../query/marks.ts";
import type { NormChange } from "../../query/norm-changes.ts";
import { counted } from "../norms/wording.ts";
import { UNSTATED } from "../wording.ts";
import { changeText, editNote, editPlace, shortened, withLessContext } from "./wording.ts";

export interface Entry {
  kind: Edit["kind"];
  place: string;
  /** What happened to its norms, or where it moved. */
  note: string;
  /** Empty if an entry further up has the sentence. */
  marks: Mark[];
}

export interface Section {
  title: string;
  /** Its title is a party. */
  isNorm: boolean;
  entries: Entry[];
}

const MOST_NAMED = 3;

function entryOf(edit: Edit, note = ""): Entry {
  const notes = [note, editNote(edit)].filter(Boolean).join("; ");
  return { kind: edit.kind, place: editPlace(edit), note: notes, marks: withLessContext(edit.marks) };
}

function firstFew(texts: string[]): string {
  const rest = texts.length - MOST_NAMED;
  return rest > 1 ? `${texts.slice(0, MOST_NAMED).join(", ")} and ${rest} more` : texts.join(", ");
}

/** Actions are named only where the sentence does not tell them: under a changed lead-in, or shown further up. */
function normsNote(changes: NormChange[], edit: Edit, isShown: boolean): string {
  const byText = groupBy(changes, (change) => changeText(change, change.kind === edit.kind));
  const notes = Array.from(byText, ([text, alike]) => {
    const norms = alike.map(({ before, after }) => (after ?? before)!);
    const words = edit.marks
      .map((mark) => mark.text)
      .join(" ")
      .toLowerCase();
    const isTold =
      !isShown &&
      norms.every(({ action }) =>
        [action.lemma, action.text.toLowerCase().split(" ").at(-1)!].some((word) => words.includes(word)),
      );
    return isTold ? text : `${text} (${firstFew(norms.map(({ action }) => shortened(action.text, 2)))})`;
  });
  return notes.join("; ");
}

function partySections({ norms, edits }: Comparison, shown: Set<Edit>): Section[] {
  return Array.from(groupBy(norms, ({ party }) => party?.toLowerCase()).values(), (own) => {
    const entries = [...groupBy(own, (change) => edits[change.edits[0]!]!)].flatMap(([edit, changes]) => {
      const entry = entryOf(edit, normsNote(changes, edit, shown.has(edit)));
      if (shown.has(edit)) entry.marks = [];
      shown.add(edit);
      const others = new Set(changes.flatMap((change) => change.edits.map((at) => edits[at]!)));
      const unseen = [...others].filter((other) => !shown.has(other));
      for (const other of unseen) shown.add(other);
      return [entry, ...unseen.map((other) => entryOf(other))];
    });
    return { title: own[0]!.party ?? UNSTATED, isNorm: true, entries };
  });
}

/** Sentences that came or went together read as their paragraph, and those that moved together as one move. */
function otherEntries(edits: readonly Edit[], shown: ReadonlySet<Edit>): Entry[] {
  const runs: Edit[][] = [];
  let open: Edit[] | undefined;
  for (const edit of edits) {
    const goesOn =
      edit.kind === "moved" ? open && editNote(open[0]!) === editNote(edit) : edit.continues && edit.kind !== "changed";
    if (!goesOn || open?.[0]!.kind !== edit.kind) open = undefined;
    if (shown.has(edit)) continue;
    if (open) open.push(edit);
    else runs.push((open = [edit]));
  }
  return runs.map((run) => {
    const entry = entryOf(run[0]!);
    if (run.length === 1) return entry;
    const texts = run.map(({ marks }) => marks[0]!.text);
    const text =
      entry.kind === "moved"
        ? firstFew(texts.map((each) => shortened(each, 8)))
        : texts.reduce(
            (all, each, at) =>
              `${all}${run[at]!.of === "item" && run[at]!.line !== run[at - 1]!.line ? " •" : ""} ${each}`,
          );
    return { ...entry, marks: [{ ...entry.marks[0]!, text }] };
  });
}

/** A section for each party, and one for the edits that changed no norm. */
export function sectionsOf(comparison: Comparison): Section[] {
  const shown = new Set<Edit>();
  const parties = partySections(comparison, shown);
  const entries = otherEntries(comparison.edits, shown);
  return entries.length === 0
    ? parties
    : [...parties, { title: parties.length > 0 ? "Other changes" : "Changes", isNorm: false, entries }];
}

export function summaryOf({ norms, edits }: Comparison): string {
  if (edits.length === 0) return "No changes.";
  const counts = Array.from(
    groupBy(norms, ({ kind }) => kind),
    ([kind, { length }]) => `${length} ${kind}`,
  );
  return `${counted(edits.length, "edit")}. ${norms.length === 0 ? "No norm changed" : `Norms: ${counts.join(", ")}`}.`;
}
