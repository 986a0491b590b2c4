// Every difference between the words of two documents. It does not depend on how they were parsed.
import type { QuotedSentence } from "../../document/quotes.ts";
import { findMoves, type Move } from "./moves.ts";
import { pairPassages } from "./pair.ts";
import type { Pair, Pairing } from "./pairing.ts";
import { type Passage, spell } from "./passage.ts";
import { readPassages, type Version } from "./read.ts";
import { replacedUnread } from "./unread.ts";

/** One side is empty if it was added or removed. */
export interface Change extends Pair {
  move: Move | undefined;
}

export interface TextChanges {
  pairing: Pairing;
  /** In the order of the new text. What was removed stands where it stood. */
  changes: Change[];
  /** The sentences of either version that hold a change. */
  touched: Set<QuotedSentence>;
}

const signsOf = (passages: Passage[]): string => passages.map(({ sign }) => sign).join("");

/** Whether it differs in what is no word. */
export function differsBesideWords({ before, after }: Pair): boolean {
  const isCode = [...before, ...after].every(({ kind }) => kind === "code");
  const layoutOf = (passages: Passage[]): string => passages.map(({ pieces }) => spell(pieces)).join(" ↵ ");
  return (
    signsOf(before) !== signsOf(after) ||
    replacedUnread(before, after)[0].length > 0 ||
    (isCode && layoutOf(before) !== layoutOf(after))
  );
}

export function findChanges(older: Version, newer: Version): TextChanges {
  const pairing = pairPassages(...readPassages([older, newer]));
  const moves = findMoves(pairing);
  const placed: [position: number, Change][] = [];
  let position = -1;
  for (const passage of pairing.before) {
    position = pairing.other(passage)?.order ?? position;
    if (pairing.old.has(passage))
      placed.push([position + 0.5, { before: [passage], after: [], isEdited: true, move: undefined }]);
  }
  for (const passage of pairing.fresh)
    placed.push([passage.order, { before: [], after: [passage], isEdited: true, move: undefined }]);
  for (const pair of pairing.pairs) {
    const change = { ...pair, isEdited: pair.isEdited || differsBesideWords(pair), move: moves.get(pair) };
    if (change.isEdited || change.move) placed.push([pair.after[0]!.order, change]);
  }
  const changes = placed.toSorted(([a], [b]) => a - b).map(([, change]) => change);
  const words = changes.flatMap(({ before, after }) => [...before, ...after]).flatMap((passage) => passage.words);
  return { pairing, changes, touched: new Set(words.map(({ sentence }) => sentence)) };
}
