// A sentence is read without its brackets, and each aside after the words that lead up to it.
import { COORDINATORS } from "../lexicon/connectives.ts";
import { VERB_NEGATORS } from "../lexicon/negatives.ts";
import { union } from "../lexicon/word-set.ts";
import { ROOT } from "../syntax/tree.ts";
import type { Prediction } from "./decode.ts";
import { isMark, placed, type Reword, unchanged } from "./rewording.ts";

const CONTEXT_WORDS = 24;
const OF_THE_VERB = union(VERB_NEGATORS, COORDINATORS);
const SHORTEST_SENTENCE = 3;

/** The places of an aside's words, its brackets included, and of the words that it is read after. */
interface Aside {
  context: number[];
  own: number[];
}

function closingBracket(forms: readonly string[], open: number): number {
  for (let at = open, depth = 0; at < forms.length; at++) {
    if (forms[at] === "(") depth += 1;
    else if (forms[at] === ")" && --depth === 0) return at;
  }
  return -1;
}

function findAsides(forms: readonly string[]): { main: number[]; asides: Aside[] } {
  const main: number[] = [];
  const asides: Aside[] = [];
  let lacksClose = false;
  for (let at = 0; at < forms.length; at++) {
    const close: number = forms[at] === "(" && at > 0 && !lacksClose ? closingBracket(forms, at) : 0;
    lacksClose ||= close < 0;
    // In "shall (not) sell" and "may (but need not) sell", the brackets hold a part of the verb.
    const isOfTheVerb = close - at < 8 && OF_THE_VERB.has(forms[at + 1] ?? "");
    if (close <= at + 1 || isOfTheVerb) main.push(at);
    else {
      const own = Array.from({ length: close + 1 - at }, (_, step) => at + step);
      asides.push({ context: main.slice(-CONTEXT_WORDS), own });
      at = close;
    }
  }
  return { main, asides };
}

/** The aside hangs where its own pass put it. Where that pass took it for the sentence, it hangs on its neighbour. */
function graft(
  { context, own }: Aside,
  tree: readonly Prediction[],
  forms: readonly string[],
  into: Prediction[],
): void {
  const places = [...context, ...own];
  const neighbour = context.findLast((place) => !isMark(forms[place]!)) ?? context.at(-1)!;
  own.forEach((place, at) => {
    const prediction = placed(tree[context.length + at]!, places);
    into[place] = prediction.head === ROOT ? { ...prediction, head: neighbour, label: "parataxis" } : prediction;
  });
}

export const withoutAsides: Reword = (forms) => {
  if (!forms.includes("(")) return unchanged(forms);
  const { main, asides } = findAsides(forms);
  if (asides.length === 0 || main.length < SHORTEST_SENTENCE) return unchanged(forms);
  const passes = [main, ...asides.map(({ context, own }) => [...context, ...own])];
  return {
    sentences: passes.map((places) => places.map((place) => forms[place]!)),
    restore([tree = [], ...others]) {
      const predictions: Prediction[] = [];
      tree.forEach((prediction, at) => (predictions[main[at]!] = placed(prediction, main)));
      asides.forEach((aside, at) => graft(aside, others[at]!, forms, predictions));
      return predictions;
    },
  };
};
