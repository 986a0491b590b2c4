// Finds for each passage its version in the other text, wherever that stands. Each pass is about linear.
import { groupBy } from "../../document/group.ts";
import { isPunctuation, lemmaOf } from "../../document/quotes.ts";
import { likeness, takeAlike, toProfile } from "../alike.ts";
import { Pairing } from "./pairing.ts";
import { keyOf, labelOf, type Passage, shownPieces } from "./passage.ts";
import { pairRecut } from "./recut.ts";
import { excuseTails, pairItemsWithoutTails, pairRowsByHeader } from "./reordered.ts";

/** Between the same neighbours, less is enough to be versions of each other. */
const LEAST_LIKENESS_IN_PLACE = 0.35;
const SHORT = 6;

function profileOf(passage: Passage, section?: string): ReturnType<typeof toProfile> {
  const { kind, words, pieces, cells } = passage;
  const lemmas =
    kind === "code" ? pieces.map(({ text }) => text) : words.filter((word) => !isPunctuation(word)).map(lemmaOf);
  return toProfile(lemmas, labelOf(passage) ?? (kind === "row" ? keyOf(cells.get(1) ?? []) : undefined), section);
}

/** A number for each passage, which is equal for equal words under equal headings and lead-ins. */
function numberByPath({ before, after }: Pairing): Map<Passage | undefined, number> {
  const [paths, numbers] = [new Map<string, number>(), new Map<Passage | undefined, number>()];
  for (const passage of [...before, ...after]) {
    const path = `${numbers.get(passage.parent)}\n${passage.key}`;
    if (!paths.has(path)) paths.set(path, paths.size);
    numbers.set(passage, paths.get(path)!);
  }
  return numbers;
}

/** Equal words first pair where their neighbours are equal too, so that repeated ones find the right partner. */
function pairEqual(pairing: Pairing): void {
  const paths = numberByPath(pairing);
  const around = (passage: Passage, step: number): number | undefined =>
    paths.get((pairing.old.has(passage) ? pairing.before : pairing.after)[passage.order + step]);
  // In a table without a marked header, the first row may still be one.
  const pathOf = (passage: Passage): string =>
    `${paths.get(passage)} ${passage.kind === "row" && paths.get(passage.siblings[0])} ${passage.sign}`;
  pairing.take((passage) => `${pathOf(passage)} ${around(passage, -1)} ${around(passage, 1)}`, false);
  pairing.take(pathOf, false);
  pairRowsByHeader(pairing);
  const equals = groupBy([...pairing.old, ...pairing.fresh], ({ key }) => key);
  pairing.take(({ key }) => (equals.get(key)!.length === 2 ? key : undefined), false);
  pairRecut(pairing);
  pairing.take(({ key }) => key, false);
}

/** Equal for two versions of a section, once their headings are paired. */
function sectionOf(passage: Passage, pairing: Pairing): string {
  let heading = passage.parent;
  while (heading && heading.kind !== "heading") heading = heading.parent;
  return `${passage.kind === "heading"} ${(pairing.pairOf(heading)?.after[0] ?? heading)?.key}`;
}

/** Two headings or lead-ins with mostly the same passages under them are one that was reworded. */
function pairByChildren(pairing: Pairing): void {
  const votes = pairing.pairs.map(({ before, after }) => [before[0]!.parent, after[0]!.parent] as const);
  const open = votes.filter(([a, b]) => a && b && pairing.old.has(a) && pairing.fresh.has(b));
  const tallies = [...groupBy(open, ([a, b]) => `${a!.order} ${b!.order}`).values()];
  const children = groupBy([...pairing.before, ...pairing.after], ({ parent }) => parent);
  for (const tally of tallies.toSorted((few, many) => many.length - few.length)) {
    const [a, b] = [tally[0]![0]!, tally[0]![1]!];
    const isMost = 4 * tally.length >= children.get(a)!.length + children.get(b)!.length;
    if (isMost && pairing.old.has(a) && pairing.fresh.has(b)) pairing.add([a], [b], true);
  }
}

const isProse = ({ kind }: Passage): boolean => kind !== "row" && kind !== "code";

function pairInPlace(pairing: Pairing): void {
  for (const old of pairing.old) {
    const fresh = pairing.inPlaceOf(old);
    if (fresh === undefined || !pairing.fresh.has(fresh) || isProse(fresh) !== isProse(old)) continue;
    const isAlone = pairing.pairOf(pairing.before[old.order + 1]) === pairing.pairOf(pairing.after[fresh.order + 1]);
    const isShort = [old, fresh].every((passage) => shownPieces(passage).length <= SHORT);
    if ((isAlone && isShort) || likeness(profileOf(old), profileOf(fresh)) >= LEAST_LIKENESS_IN_PLACE)
      pairing.add([old], [fresh], true);
  }
}

export function pairPassages(before: readonly Passage[], after: readonly Passage[]): Pairing {
  const pairing = new Pairing(before, after);
  pairEqual(pairing);
  const tails = pairItemsWithoutTails(pairing);
  // The second round knows the headings that the first has paired.
  for (let round = 0; round < 2; round++) {
    const alike = takeAlike(pairing.old, pairing.fresh, (passage) => profileOf(passage, sectionOf(passage, pairing)));
    for (const [a, b] of alike) pairing.add([a], [b], true);
    pairing.take(labelOf, true);
    pairByChildren(pairing);
    pairInPlace(pairing);
  }
  excuseTails(tails, pairing);
  return pairing;
}
