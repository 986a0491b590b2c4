import type { Tree } from "../syntax/tree.ts";
import type { Prose, Sentence } from "../text/sentence.ts";
import { withoutAsides } from "./asides.ts";
import { MAX_WORDS } from "./batches.ts";
import { plainForms } from "./capitals.ts";
import { Graft } from "./graft.ts";
import { inPieces } from "./long-sentences.ts";
import { type Model, shippedModel } from "./model.ts";
import { type Pass, passesOf, wordsOfPass } from "./passes.ts";
import { andThen, type Rewording } from "./rewording.ts";
import { withStandIns } from "./stand-ins.ts";

/** Enough sentences to fill batches of like length, and few enough to keep memory flat. */
const SENTENCES_AT_ONCE = 1024;

export type Reader = Pick<Model, "read" | "lemmatizer">;

/** What the network reads for a pass, before any of it is cut to fit. */
export function rewordPass({ words }: Sentence, pass: Pass): Rewording {
  return andThen(withStandIns(plainForms(wordsOfPass(pass).map((index) => words[index]!))), withoutAsides);
}

function parseSentences(sentences: readonly Sentence[], model: Reader): Tree[] {
  const plans = sentences.map((sentence) =>
    passesOf(sentence).map((pass) => {
      const easier = rewordPass(sentence, pass);
      return { pass, ...andThen(easier, inPieces), isSplit: easier.sentences.some(({ length }) => length > MAX_WORDS) };
    }),
  );
  const readings = model.read(plans.flat().flatMap((plan) => plan.sentences));
  let used = 0;
  return sentences.map((sentence, index) => {
    const plan = plans[index]!;
    const graft = new Graft(sentence);
    for (const { pass, sentences: read, restore } of plan) graft.add(pass, restore(readings.slice(used, (used += read.length))));
    const words = graft.finish().map(({ upos, xpos, head, label, confidence, rivalVerb }, place) => {
      const { span, form, spaceAfter, kind } = sentence.words[place]!;
      const lemma = kind === "word" ? model.lemmatizer.lemmaOf(form, xpos) : form;
      return { span, form, spaceAfter, kind, lemma, upos, xpos, head, label, confidence, rivalVerb };
    });
    return { ...sentence, words, split: plan.some(({ isSplit }) => isSplit) };
  });
}

export function parseProse(prose: Prose, model: Reader = shippedModel()): Prose<Tree> {
  const sentences: Tree[] = [];
  for (let start = 0; start < prose.sentences.length; start += SENTENCES_AT_ONCE) {
    sentences.push(...parseSentences(prose.sentences.slice(start, start + SENTENCES_AT_ONCE), model));
  }
  return { ...prose, sentences };
}
