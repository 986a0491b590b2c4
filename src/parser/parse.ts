import type { Tree } from "../syntax/tree.ts";
import type { Prose, Sentence } from "../text/sentence.ts";
import { Graft } from "./graft.ts";
import { joinPieces, splitToFit } from "./long-sentences.ts";
import { type Model, shippedModel } from "./model.ts";
import { passesOf, wordsOfPass } from "./passes.ts";
import { standIns } from "./stand-ins.ts";

/** Enough sentences to fill batches of like length, and few enough to keep memory flat. */
const SENTENCES_AT_ONCE = 1024;

export type Reader = Pick<Model, "read" | "lemmatizer">;

function parseSentences(sentences: readonly Sentence[], model: Reader): Tree[] {
  const plans = sentences.map((sentence) =>
    passesOf(sentence).map((pass) => ({
      pass,
      pieces: splitToFit(standIns(wordsOfPass(pass).map((index) => sentence.words[index]!))),
    })),
  );
  const readings = model.read(plans.flat().flatMap(({ pieces }) => pieces));
  let used = 0;
  return sentences.map((sentence, index) => {
    const plan = plans[index]!;
    const graft = new Graft(sentence);
    for (const { pass, pieces } of plan) graft.add(pass, joinPieces(readings.slice(used, (used += pieces.length))));
    const words = graft.finish().map(({ upos, xpos, head, label, confidence, rivalVerb }, place) => {
      const { span, form, spaceAfter, kind } = sentence.words[place]!;
      const lemma = kind === "word" ? model.lemmatizer.lemmaOf(form, xpos) : form;
      return { span, form, spaceAfter, kind, lemma, upos, xpos, head, label, confidence, rivalVerb };
    });
    return { ...sentence, words, split: plan.some(({ pieces }) => pieces.length > 1) };
  });
}

export function parseProse(prose: Prose, model: Reader = shippedModel()): Prose<Tree> {
  const sentences: Tree[] = [];
  for (let start = 0; start < prose.sentences.length; start += SENTENCES_AT_ONCE) {
    sentences.push(...parseSentences(prose.sentences.slice(start, start + SENTENCES_AT_ONCE), model));
  }
  return { ...prose, sentences };
}
