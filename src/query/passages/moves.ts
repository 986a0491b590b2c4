// Whether a passage has come under another heading, lead-in or table.
import type { Pair, Pairing } from "./pairing.ts";
import type { Passage } from "./passage.ts";

/** What it stood under, and stands under. Undefined is the top of the text. */
export type Move = [from: Passage | undefined, to: Passage | undefined];

function isSameParent(old: Passage | undefined, fresh: Passage | undefined, pairing: Pairing): boolean {
  if (old === undefined || fresh === undefined) return old === fresh;
  const pair = pairing.pairOf(old);
  if (pair !== undefined && pair === pairing.pairOf(fresh)) return true;
  // A paragraph leads in as a whole, whichever sentence comes last.
  if (pairing.other(old)?.block === fresh.block || pairing.other(fresh)?.block === old.block) return true;
  return old.key === fresh.key && isSameParent(old.parent, fresh.parent, pairing);
}

const isLeadIn = (passage: Passage | undefined): boolean => passage?.kind === "text" || passage?.kind === "item";
const isPaged = ({ words }: Passage): boolean => words[0]?.place.page !== undefined;

/** Nothing has changed places, and the versions only differ in what they mark as a heading or a list. */
function isMarkedUpOtherwise(
  old: Passage,
  fresh: Passage,
  pairing: Pairing,
  parents: ReadonlySet<Passage | undefined>,
): boolean {
  const [from, to] = [old.parent, fresh.parent];
  const [fromNow, toThen] = [pairing.other(from), pairing.other(to)];
  // A heading that came or went is listed itself, and says all about the headings below it, or a PDF's text.
  if ((from && !fromNow) || (to && !toThen))
    return (
      (old.kind === "heading" || isPaged(old) !== isPaged(fresh)) &&
      (fromNow?.order ?? -1) < fresh.order &&
      (toThen?.order ?? -1) < old.order
    );
  const [a, b, aNow, bThen] = [from?.order ?? -1, to?.order ?? -1, fromNow?.order ?? -1, toThen?.order ?? -1];
  if (aNow > fresh.order || bThen > old.order || a < bThen !== aNow < b) return false;
  if (isPaged(old) !== isPaged(fresh)) return true;
  const leadIns = [isLeadIn(from) ? fromNow : undefined, isLeadIn(to) ? toThen : undefined].filter(Boolean);
  return !leadIns.some(
    (leadIn) => parents.has(leadIn) || (old.kind === "item" && fresh.kind === "item" && leadIn!.kind === "item"),
  );
}

/** Tables without a marked header are known by their first rows. */
function changedTables(old: Passage, fresh: Passage, pairing: Pairing): Move | undefined {
  const [from, to] = [old.siblings[0], fresh.siblings[0]];
  const isElsewhere = (first: Passage | undefined, row: Passage): boolean =>
    (pairing.other(first) ?? row).siblings !== row.siblings;
  const areRows = old.kind === "row" && fresh.kind === "row";
  return areRows && isElsewhere(from, fresh) && isElsewhere(to, old) && from?.key !== to?.key ? [from, to] : undefined;
}

export function findMoves(pairing: Pairing): Map<Pair, Move> {
  const parents = new Set([...pairing.before, ...pairing.after].map(({ parent }) => parent));
  const moves = new Map<Pair, Move>();
  for (const pair of pairing.pairs) {
    const [old, fresh] = [pair.before[0]!, pair.after[0]!];
    const stays = isSameParent(old.parent, fresh.parent, pairing) || isMarkedUpOtherwise(old, fresh, pairing, parents);
    const move: Move | undefined = stays ? changedTables(old, fresh, pairing) : [old.parent, fresh.parent];
    if (move) moves.set(pair, move);
  }
  return moves;
}
