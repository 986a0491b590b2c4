import { ROOT } from "../syntax/tree.ts";
import { MAX_WORDS } from "./batches.ts";
import type { Prediction } from "./decode.ts";
import type { Reword } from "./rewording.ts";

/** Words after which a sentence breaks, safest first. */
const BREAKS = [/^[.!?]$/, /^;$/, /^:$/, /^,$/];

function safestEnd(forms: readonly string[], start: number): number {
  for (const pattern of BREAKS) {
    for (let end = start + MAX_WORDS; end > start + MAX_WORDS / 4; end--) if (pattern.test(forms[end - 1]!)) return end;
  }
  return start + MAX_WORDS;
}

function splitToFit(forms: readonly string[]): (readonly string[])[] {
  const pieces: (readonly string[])[] = [];
  let start = 0;
  while (forms.length - start > MAX_WORDS) {
    const end = safestEnd(forms, start);
    pieces.push(forms.slice(start, end));
    start = end;
  }
  return [...pieces, forms.slice(start)];
}

/** One tree from the pieces' trees: each later root stands beside the first. */
function joinPieces([first = [], ...later]: readonly Prediction[][]): Prediction[] {
  const root = first.findIndex(({ head }) => head === ROOT);
  const joined = [...first];
  for (const piece of later) {
    const offset = joined.length;
    for (const prediction of piece) {
      const isRoot = prediction.head === ROOT;
      joined.push(
        isRoot
          ? { ...prediction, head: root, label: "parataxis", confidence: 0 }
          : { ...prediction, head: prediction.head + offset },
      );
    }
  }
  return joined;
}

export const inPieces: Reword = (forms) => ({ sentences: splitToFit(forms), restore: joinPieces });
