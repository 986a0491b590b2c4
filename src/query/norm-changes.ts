// The norms that an edit of the text added, removed or changed.
import { groupBy, takePairs } from "../document/group.ts";
import type { Span } from "../document/text.ts";
import type { Norm, Quote } from "../norms/norm.ts";
import type { Alignment } from "./diff.ts";
import type { Run } from "./marks.ts";
import {
  contentOf,
  differencesBetween,
  gravityOf,
  type NormDifference,
  partyKey,
  partyName,
} from "./norm-differences.ts";
import type { Change } from "./passages/changes.ts";
import type { Passage } from "./passages/passage.ts";

export interface NormChange {
  kind: "added" | "removed" | "changed";
  /** The name of its party, in the new text if it stands there. Null if the sentence does not say. */
  party: string | null;
  before: Norm | null;
  after: Norm | null;
  /** Of a changed one, the gravest first. */
  differences: NormDifference[];
  /** The edits that show it, as indexes into `edits`. */
  edits: number[];
}

type Side = "before" | "after";

interface Placed {
  norm: Norm;
  side: Side;
  passage: Passage;
}

/** Finds the edit whose changed words stand in a span, on one side. */
function editFinder(runs: readonly Run[][], kind: Run["kind"]): (span: Span) => number | undefined {
  const spans = runs
    .flatMap((own, edit) =>
      own.flatMap((run) => (run.kind === kind ? run.pieces.map(({ span }) => ({ ...span, edit })) : [])),
    )
    .toSorted((a, b) => a.start - b.start);
  return ({ start, end }) => {
    let [low, high] = [0, spans.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (spans[middle]!.end <= start) low = middle + 1;
      else high = middle;
    }
    return low < spans.length && spans[low]!.start < end ? spans[low]!.edit : undefined;
  };
}

function place(norms: readonly Norm[], passages: readonly Passage[], side: Side): Set<Placed> {
  const byOffset = new Map(
    passages.flatMap((passage) => passage.words.map(({ token }) => [token.span.start, passage] as const)),
  );
  return new Set(
    norms.flatMap((norm) => {
      const passage = byOffset.get(norm.action.head.start);
      return passage ? [{ norm, side, passage }] : [];
    }),
  );
}

const quotesOf = (norm: Norm): Quote[] => [
  norm.action,
  ...norm.cue,
  ...norm.party,
  ...norm.conditions,
  ...norm.exceptions,
  ...norm.times,
];

/** By party, and the gravest first: among the parties, and within each. */
function inOrder(changes: NormChange[]): NormChange[] {
  const graded = changes.map((change) => ({
    change,
    gravity: gravityOf(change.before, change.after, change.differences),
  }));
  graded.sort((a, b) => a.gravity - b.gravity || a.change.edits[0]! - b.change.edits[0]!);
  return [...groupBy(graded, ({ change }) => change.party?.toLowerCase()).values()].flat().map(({ change }) => change);
}

/** `runs` has the words of each of the alignment's changes. */
export function findNormChanges(
  norms: Record<Side, Norm[]>,
  { pairing, changes }: Alignment,
  runs: Run[][],
): NormChange[] {
  const editAt = { before: editFinder(runs, "removed"), after: editFinder(runs, "added") };
  const editOf = new Map<Passage | undefined, number>(
    changes.flatMap(({ before, after }, edit) => [...before, ...after].map((passage) => [passage, edit] as const)),
  );
  const changeOf = (passage: Passage | undefined): Change | undefined => changes[editOf.get(passage) ?? -1];
  /** The edits of its own words and passage, or else of what that stands under. */
  const editsOf = (...versions: Placed[]): number[] => {
    const own = versions.flatMap(({ norm, side, passage }) => [
      editOf.get(passage),
      ...quotesOf(norm).map(({ span }) => editAt[side](span)),
    ]);
    const found = own.some((edit) => edit !== undefined)
      ? own
      : versions.map(({ passage }) => editOf.get(passage.parent));
    return [...new Set(found.filter((edit) => edit !== undefined))];
  };
  /** A norm that only a different parse of the same words found or lost is no change. */
  const hasCause = ({ norm, side, passage }: Placed): boolean =>
    [norm.action.head, ...[...norm.cue, ...norm.party].map(({ span }) => span)].some(
      (span) => editAt[side](span) !== undefined,
    ) ||
    changeOf(passage)?.move !== undefined ||
    (changeOf(passage.parent) !== undefined && passage.parent!.words[0]?.sentence !== passage.words[0]?.sentence);

  const [old, fresh] = [place(norms.before, pairing.before, "before"), place(norms.after, pairing.after, "after")];
  const numbers = new Map(pairing.pairs.map((pair, number) => [pair, number]));
  const inPassage = (keyOf: (norm: Norm) => string) => (placed: Placed) => {
    const pair = pairing.pairOf(placed.passage);
    return pair && `${numbers.get(pair)}\n${keyOf(placed.norm)}`;
  };
  const anywhere = (keyOf: (norm: Norm) => string) => (placed: Placed) =>
    hasCause(placed) ? keyOf(placed.norm) : undefined;
  const action = (norm: Norm): string => norm.action.text.toLowerCase();
  const pairs = [
    inPassage(contentOf),
    anywhere(contentOf),
    inPassage((norm) => `${partyKey(norm)}\n${action(norm)}`),
    inPassage(action),
    inPassage((norm) => `${partyKey(norm)}\n${norm.action.lemma}`),
    inPassage((norm) => norm.action.lemma),
    anywhere((norm) => `${partyKey(norm)}\n${action(norm)}`),
    inPassage((norm) => `${partyKey(norm)}\n${norm.force}`),
  ].flatMap((keyOf) => takePairs(old, fresh, keyOf));

  const changed = pairs.flatMap(([a, b]): NormChange[] => {
    const isMoved = changeOf(b.passage)?.move !== undefined;
    const differences = differencesBetween(
      a.norm,
      b.norm,
      ({ span }, side) => isMoved || editAt[side](span) !== undefined,
    );
    if (differences.length === 0) return [];
    return [
      { kind: "changed", party: partyName(b.norm), before: a.norm, after: b.norm, differences, edits: editsOf(b, a) },
    ];
  });
  const lone = [...old, ...fresh].filter(hasCause).map((placed): NormChange => {
    const { norm, side } = placed;
    const versions = { before: null, after: null, [side]: norm };
    return {
      kind: side === "before" ? "removed" : "added",
      party: partyName(norm),
      ...versions,
      differences: [],
      edits: editsOf(placed),
    };
  });
  return inOrder([...changed, ...lone].filter(({ edits }) => edits.length > 0));
}
