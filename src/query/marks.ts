// The changed words of a passage.
import { diffArrays } from "diff";
import type { Span } from "../document/text.ts";
import type { Change } from "./passages/changes.ts";
import { type Passage, type Piece, shownPieces, spell } from "./passages/passage.ts";
import { replacedUnread } from "./passages/unread.ts";

/** A run of words that stayed, went or came. */
export interface Mark {
  kind: "same" | "removed" | "added";
  text: string;
  spaceBefore: boolean;
}

export interface Run {
  kind: Mark["kind"];
  pieces: Piece[];
}

/** Beyond so many changed words in one passage, all of it counts as changed. It bounds the time. */
const MOST_EDITS = 1000;
const NOWHERE: Span = { start: 0, end: 0 };

const standsApart = ({ text }: Piece): boolean => /^[.,;:!?"()[\]]$/.test(text);
const extra = (text: string): Piece => ({ text, spaceBefore: true, span: NOWHERE });

/** As a reader counts words: "$500" and "doesn't" are one each. */
function wordsOf(passages: readonly Passage[], unread: readonly string[]): Piece[] {
  const words: Piece[] = [];
  for (const passage of passages) {
    if (passage.sign) words.push(extra(passage.sign));
    for (const [at, piece] of shownPieces(passage).entries()) {
      const last = words.at(-1);
      if (at === 0 || !last || piece.spaceBefore || standsApart(piece) || standsApart(last))
        words.push({ ...piece, spaceBefore: piece.spaceBefore || at === 0 });
      else Object.assign(last, { text: last.text + piece.text, span: { start: last.span.start, end: piece.span.end } });
    }
  }
  return [...words, ...unread.map((text) => extra(`<${text}>`))];
}

/** A short word or a comma that two rewritten stretches happen to share would only cut them up. */
function withoutIslands(runs: Run[]): Run[] {
  const joined: Run[] = [];
  let [removed, added]: [Piece[], Piece[]] = [[], []];
  const flush = (): void => {
    joined.push({ kind: "removed", pieces: removed }, { kind: "added", pieces: added });
    [removed, added] = [[], []];
  };
  for (const [at, { kind, pieces }] of runs.entries()) {
    const isIsland =
      at > 0 && at < runs.length - 1 && /^[^|↵]{0,3}$/.test(spell(pieces)) && removed.length > 1 && added.length > 1;
    if (kind === "same" && !isIsland) {
      flush();
      joined.push({ kind, pieces });
      continue;
    }
    if (kind !== "added") removed = removed.concat(pieces);
    if (kind !== "removed") added = added.concat(pieces);
  }
  flush();
  return joined.filter(({ pieces }) => pieces.length > 0);
}

/** The spans of removed words are in the old text, and all others in the new. */
export function runsOf({ before, after, isEdited }: Change): Run[] {
  const [gone, come] = replacedUnread(before, after);
  const [old, fresh] = [wordsOf(before, gone), wordsOf(after, come)];
  if (!isEdited) return [{ kind: "same", pieces: fresh }];
  const parts = diffArrays(old, fresh, { comparator: (a, b) => a.text === b.text, maxEditLength: MOST_EDITS });
  const runs = parts?.map(({ added, removed, value }): Run => ({
    kind: added ? "added" : removed ? "removed" : "same",
    pieces: value,
  }));
  return withoutIslands(
    runs ?? [
      { kind: "removed", pieces: old },
      { kind: "added", pieces: fresh },
    ],
  );
}

export const toMarks = (runs: readonly Run[]): Mark[] =>
  runs.map(({ kind, pieces }, at) => ({ kind, text: spell(pieces), spaceBefore: at > 0 && pieces[0]!.spaceBefore }));
