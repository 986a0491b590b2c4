import type { Tree } from "../syntax/tree.ts";
import type { Prose, Sentence } from "../text/sentence.ts";
import { withoutAsides } from "./asides.ts";
import { MAX_WORDS } from "./batches.ts";
import { MAY_HAVE_BROKEN_WORDS, mendBrokenWords } from "./broken-words.ts";
import { plainForms } from "./capitals.ts";
import { Graft } from "./graft.ts";
import { withoutInterruption } from "./interruptions.ts";
import { inPieces } from "./long-sentences.ts";
import { type Model } from "./model.ts";
import { type Pass, passesOf, wordsOfPass } from "./passes.ts";
import { andThen, type Rewording } from "./rewording.ts";
import { withStandIns } from "./stand-ins.ts";

/** Enough sentences to fill batches of like length, and few enough to keep memory flat. */
const SENTENCES_AT_ONCE = 1024;

export type Reader = Pick<Model, "read" | "lemmatizer" | "info" | "vocabulary">;

/** What the network reads for a pass, before any of it is cut to fit. */
export function rewordPass({ words }: Sentence, pass: Pass): Rewording {
  const forms = plainForms(wordsOfPass(pass).map((index) => words[index]!));
  // With only one item before it, the semicolon that closes a list would part two sentences.
  if (pass.tail.length > 0) forms[forms.length - pass.tail.length] = ",";
  return andThen(andThen(withStandIns(forms), withoutInterruption), withoutAsides);
}

function parseSentences(sentences: readonly Sentence[], model: Reader): Tree[] {
  const plans = sentences.map((sentence) =>
    passesOf(sentence).map((pass) => {
      const easier = rewordPass(sentence, pass);
      return { pass, ...andThen(easier, inPieces), isSplit: easier.sentences.some(({ length }) => length > MAX_WORDS) };
    }),
  );
  const predictions = model.read(plans.flat().flatMap((plan) => plan.sentences));
  let used = 0;
  return sentences.map((sentence, index) => {
    const plan = plans[index]!;
    const graft = new Graft(sentence);
    for (const { pass, sentences: read, restore } of plan)
      graft.add(pass, restore(predictions.slice(used, (used += read.length))));
    const words = graft.finish().map(({ upos, xpos, head, label, confidence, rivalVerb, pull }, place) => {
      const { span, form, spaceAfter, kind, layout } = sentence.words[place]!;
      const lemma = kind === "word" ? model.lemmatizer.lemmaOf(form, xpos) : form;
      return { span, form, spaceAfter, kind, layout, lemma, upos, xpos, head, label, confidence, rivalVerb, pull };
    });
    return { ...sentence, words, parser: model.info, split: plan.some(({ isSplit }) => isSplit) };
  });
}

export function parseProse(prose: Prose, model: Reader): Prose<Tree> {
  const sentences: Tree[] = [];
  const mend = (sentence: Sentence) => mendBrokenWords(sentence, prose.text, (word) => model.vocabulary.knows(word));
  const mended = MAY_HAVE_BROKEN_WORDS.test(prose.text) ? prose.sentences.map(mend) : prose.sentences;
  for (let start = 0; start < prose.sentences.length; start += SENTENCES_AT_ONCE) {
    sentences.push(...parseSentences(mended.slice(start, start + SENTENCES_AT_ONCE), model));
  }
  return { ...prose, sentences };
}
