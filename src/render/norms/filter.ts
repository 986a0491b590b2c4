// Which norms a register shows, and in which groups.
import { addTo, groupBy } from "../../document/group.ts";
import { FORCES, type Force, type Norm } from "../../norms/norm.ts";
import type { Register } from "../../norms/register.ts";
import { holdsWords } from "../../query/search.ts";
import { UNSTATED } from "../wording.ts";
import type { UNKNOWN } from "./wording.ts";

export interface NormFilter {
  /** Whole words of a party, or of its name. */
  party?: string | undefined;
  force?: readonly (Force | typeof UNKNOWN)[] | undefined;
  keyword?: boolean | undefined;
  flagged?: boolean | undefined;
}

export interface Grouping {
  by?: "party" | undefined;
}

/** What was not understood stays, since it may be of any party and force. Only its capitals are known. */
export function filterRegister({ norms, notUnderstood }: Register, filter: NormFilter): Register {
  const { party, force, keyword, flagged } = filter;
  return {
    norms: norms.filter(
      (norm) =>
        (party === undefined ||
          norm.party.some(({ name, text }) => holdsWords(name, party) || holdsWords(text, party))) &&
        (force === undefined || force.includes(norm.force)) &&
        (keyword === undefined || norm.keyword === keyword) &&
        (flagged === undefined || norm.flagged === flagged),
    ),
    notUnderstood: notUnderstood.filter(({ cue }) => !keyword || cue.some(({ text }) => /^[A-Z ]+$/.test(text))),
  };
}

/** By document; or by party, the busiest first and duties before rights. A norm of two parties stands under each. */
export function groupsOf(norms: readonly Norm[], { by }: Grouping): [title: string, norms: Norm[]][] {
  if (by === undefined) return [...groupBy(norms, ({ doc }) => doc)];
  const groups = new Map<string, Norm[]>();
  for (const norm of norms.toSorted((a, b) => FORCES.indexOf(a.force) - FORCES.indexOf(b.force))) {
    const names = norm.party.length === 0 ? [UNSTATED] : new Set(norm.party.map(({ name }) => name));
    for (const name of names) addTo(groups, name, norm);
  }
  return [...groups].toSorted(
    ([a, few], [b, many]) => +(a === UNSTATED) - +(b === UNSTATED) || many.length - few.length,
  );
}

/** For the formats without headings, where each norm stands once. */
export const inOrder = (norms: readonly Norm[], grouping: Grouping): Norm[] => [
  ...new Set(groupsOf(norms, grouping).flatMap(([, group]) => group)),
];
