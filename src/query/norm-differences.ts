// How two versions of a norm differ, and how grave that is.
import { isProhibition, type Norm, type Quote } from "../norms/norm.ts";
import { haveSameQuantities } from "./quantities.ts";

export const LIMITS = ["exceptions", "conditions", "times"] as const;

export interface NormDifference {
  field: "force" | "party" | "exclusive" | "alternatives" | (typeof LIMITS)[number] | "action";
  /** Null where a version has none. `exclusive` is "only" and `alternatives` is "or". */
  before: string | null;
  after: string | null;
}

/** Whether words of a quote were edited, in the old text or the new. */
export type IsEdited = (quote: Quote, side: "before" | "after") => boolean;

const lower = ({ text }: Quote): string => text.toLowerCase();

export const partyName = ({ party }: Norm): string | null =>
  [...new Set(party.map(({ name }) => name))].join(", ") || null;

export const partyKey = ({ party }: Norm): string =>
  party
    .map(({ name }) => name.toLowerCase())
    .toSorted()
    .join("\t");

/** The same in any voice and order. */
export function contentOf(norm: Norm): string {
  const limits = LIMITS.map((list) => norm[list].map(lower).toSorted());
  return JSON.stringify([partyKey(norm), norm.force, lower(norm.action), limits, norm.exclusive]);
}

function limitDifferences(
  before: Norm,
  after: Norm,
  field: (typeof LIMITS)[number],
  isEdited: IsEdited,
): NormDifference[] {
  const only = (own: Quote[], others: Quote[]): Quote[] =>
    own.filter((quote) => !others.some((other) => lower(other) === lower(quote)));
  const [gone, come] = [only(before[field], after[field]), only(after[field], before[field])];
  return Array.from({ length: Math.max(gone.length, come.length) }, (_, at) => [gone[at], come[at]])
    .filter(([old, fresh]) => (old && isEdited(old, "before")) || (fresh && isEdited(fresh, "after")))
    .map(([old, fresh]) => ({ field, before: old?.text ?? null, after: fresh?.text ?? null }));
}

/** The gravest first. Words that stayed and were only read otherwise make no difference, except in the force. */
export function differencesBetween(before: Norm, after: Norm, isEdited: IsEdited): NormDifference[] {
  const differs = (field: NormDifference["field"], valueOf: (norm: Norm) => string | null): NormDifference[] =>
    valueOf(before)?.toLowerCase() === valueOf(after)?.toLowerCase()
      ? []
      : [{ field, before: valueOf(before), after: valueOf(after) }];
  const isEditedIn = (quotesOf: (norm: Norm) => Quote[]): boolean =>
    quotesOf(before).some((quote) => isEdited(quote, "before")) ||
    quotesOf(after).some((quote) => isEdited(quote, "after"));
  const partyWords = ({ party }: Norm): string =>
    party
      .map((quote) => lower(quote).replace(/^(?:only |the |an? )+/, ""))
      .toSorted()
      .join();
  const hasOtherParty = partyWords(before) !== partyWords(after) && isEditedIn(({ party }) => party);
  const partyOf =
    partyKey(before) === partyKey(after) ? ({ party }: Norm) => party.map(({ text }) => text).join(", ") : partyName;
  return [
    ...differs("force", ({ force }) => force),
    ...(hasOtherParty ? differs("party", partyOf) : []),
    ...differs("exclusive", ({ exclusive }) => (exclusive ? "only" : null)),
    ...differs("alternatives", ({ alternatives }) => (alternatives.length > 0 ? "or" : null)),
    ...LIMITS.flatMap((field) => limitDifferences(before, after, field, isEdited)),
    ...(isEditedIn(({ action }) => [action]) ? differs("action", ({ action }) => action.text) : []),
  ];
}

const GRAVITY = ["reversal", "force", "party", "limit", "amount", "duty", "right", "wording"] as const;

function kindOf({ field, before, after }: NormDifference): (typeof GRAVITY)[number] {
  if (field === "force" || field === "party") return field;
  if (before === null || after === null) return "limit";
  return haveSameQuantities(before, after) ? "wording" : "amount";
}

/** The lower, the graver. */
export function gravityOf(before: Norm | null, after: Norm | null, differences: readonly NormDifference[]): number {
  if (before === null || after === null)
    return GRAVITY.indexOf((before ?? after)!.force.startsWith("must") ? "duty" : "right");
  if (isProhibition(before.force) !== isProhibition(after.force)) return GRAVITY.indexOf("reversal");
  return Math.min(...differences.map((difference) => GRAVITY.indexOf(kindOf(difference))));
}
