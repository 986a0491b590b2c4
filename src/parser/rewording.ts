import { ROOT } from "../syntax/tree.ts";
import type { Prediction } from "./decode.ts";

/** Easier sentences for the network to read in place of one, and the way back from their trees to its tree. */
export interface Rewording {
  sentences: (readonly string[])[];
  restore: (trees: readonly Prediction[][]) => Prediction[];
}

export type Reword = (forms: readonly string[]) => Rewording;

export const unchanged: Reword = (forms) => ({ sentences: [forms], restore: ([tree = []]) => tree });

/** Rewords each sentence of a rewording further. */
export function andThen({ sentences, restore }: Rewording, reword: Reword): Rewording {
  const inner = sentences.map(reword);
  return {
    sentences: inner.flatMap((each) => each.sentences),
    restore(trees) {
      let used = 0;
      return restore(inner.map((each) => each.restore(trees.slice(used, (used += each.sentences.length)))));
    },
  };
}

/** A prediction of a shorter sentence, whose words have these places in the whole. */
export const placed = (prediction: Prediction, places: readonly number[]): Prediction => ({
  ...prediction,
  head: prediction.head === ROOT ? ROOT : places[prediction.head]!,
});

const MARK_TAGS = new Map(
  Object.entries({ ",": ",", ";": ",", ":": ":", "(": "-LRB-", ")": "-RRB-", "[": "-LRB-", "]": "-RRB-", '"': "''" }),
);

export const isMark = (form: string): boolean => !/[\p{L}\p{N}]/u.test(form);

/** For a word that the network does not see. `kind` is its two tags and its label, unless it is punctuation. */
export function unread(form: string, head: number, kind: string): Prediction {
  const [upos = "", xpos = "", label = ""] = isMark(form)
    ? ["PUNCT", MARK_TAGS.get(form) ?? "NFP", "punct"]
    : kind.split(" ");
  return { upos, xpos, head, label, confidence: 1, rivalVerb: 0 };
}
