import { stopIfAborted } from "../document/abort.ts";
import { inSlices } from "../document/steps.ts";
import type { Tree } from "../syntax/tree.ts";
import type { Prose, Sentence } from "../text/sentence.ts";
import { withoutAsides } from "./asides.ts";
import { MAX_WORDS } from "./batches.ts";
import { MAY_HAVE_BROKEN_WORDS, mendBrokenWords } from "./broken-words.ts";
import { plainForms } from "./capitals.ts";
import type { Prediction } from "./decode.ts";
import { Graft } from "./graft.ts";
import { withoutInterruption } from "./interruptions.ts";
import { inPieces } from "./long-sentences.ts";
import { type Model } from "./model.ts";
import { type Pass, passesOf, wordsOfPass } from "./passes.ts";
import { andThen, type Rewording } from "./rewording.ts";
import { withStandIns } from "./stand-ins.ts";

/** Enough sentences to fill batches of like length, and few enough to plan and finish in one slice. */
const SENTENCES_AT_ONCE = 192;
/** Below so many sentences, starting a thread takes longer than it saves. */
const WORTH_THREADS = 3 * SENTENCES_AT_ONCE;

/** Does what `Model.read` does, with the same model, in another thread. */
export type RemoteReader = (sentences: (readonly string[])[]) => Promise<Prediction[][]>;

export interface ParseOptions {
  signal?: AbortSignal;
  onProgress?: (progress: { done: number; total: number }) => void;
  /** Called only for a long text. */
  remoteReaders?: () => Promise<RemoteReader[]>;
}

/** What the network reads for a pass, before any of it is cut to fit. */
export function rewordPass({ words }: Sentence, pass: Pass): Rewording {
  const forms = plainForms(wordsOfPass(pass).map((index) => words[index]!));
  // With only one item before it, the semicolon that closes a list would part two sentences.
  if (pass.tail.length > 0) forms[forms.length - pass.tail.length] = ",";
  return andThen(andThen(withStandIns(forms), withoutInterruption), withoutAsides);
}

/** What the network must read for some sentences, and the way from its answers to their trees. */
function planOf(given: readonly Sentence[], text: string, model: Model) {
  const mend = (sentence: Sentence) => mendBrokenWords(sentence, text, (word) => model.vocabulary.knows(word));
  const own = text.slice(given[0]!.words[0]!.span.start, given.at(-1)!.words.at(-1)!.span.end);
  const sentences = MAY_HAVE_BROKEN_WORDS.test(own) ? given.map(mend) : given;
  const plans = sentences.map((sentence) =>
    passesOf(sentence).map((pass) => {
      const easier = rewordPass(sentence, pass);
      return { pass, ...andThen(easier, inPieces), isSplit: easier.sentences.some(({ length }) => length > MAX_WORDS) };
    }),
  );
  function finish(predictions: Prediction[][]): Tree[] {
    let used = 0;
    return sentences.map((sentence, index) => {
      const plan = plans[index]!;
      const graft = new Graft(sentence);
      for (const { pass, sentences: read, restore } of plan)
        graft.add(pass, restore(predictions.slice(used, (used += read.length))));
      const words = graft.finish().map(({ upos, xpos, head, label, confidence, rivalVerb, pull }, place) => {
        const { span, form, spaceAfter, kind, respelt, layout } = sentence.words[place]!;
        const lemma = kind === "word" ? model.lemmatizer.lemmaOf(form, xpos) : form;
        return {
          span,
          form,
          spaceAfter,
          kind,
          respelt,
          layout,
          lemma,
          upos,
          xpos,
          head,
          label,
          confidence,
          rivalVerb,
          pull,
        };
      });
      return { ...sentence, words, parser: model.info, split: plan.some(({ isSplit }) => isSplit) };
    });
  }
  return { forms: plans.flat().flatMap((plan) => plan.sentences), finish };
}

/** Works in slices. A tree does not depend on which thread made it. */
export async function parseProse(prose: Prose, model: Model, options: ParseOptions = {}): Promise<Prose<Tree>> {
  const { signal, onProgress, remoteReaders } = options;
  const total = prose.sentences.length;
  const parts: Tree[][] = [];
  let [taken, done] = [0, 0];
  const readHere: RemoteReader = (forms) => inSlices(model.readInSteps(forms), signal);

  async function work(read: RemoteReader): Promise<void> {
    while (taken * SENTENCES_AT_ONCE < total) {
      const part = taken++;
      const sentences = prose.sentences.slice(part * SENTENCES_AT_ONCE, taken * SENTENCES_AT_ONCE);
      const { forms, finish } = planOf(sentences, prose.text, model);
      // A thread that cannot start, as where memory is short, loses nothing.
      parts[part] = finish(await (read === readHere ? read(forms) : read(forms).catch(() => readHere(forms))));
      onProgress?.({ done: (done += sentences.length), total });
      stopIfAborted(signal);
    }
  }

  const others = total >= WORTH_THREADS && remoteReaders ? await remoteReaders() : [];
  await Promise.all([...others, readHere].map(work));
  return { ...prose, sentences: parts.flat() };
}
