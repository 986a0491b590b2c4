import { host } from "#host";
import { ElementaryAssertionsError } from "../document/errors.ts";
import { atOnce, type Steps } from "../document/steps.ts";
import type { ParserInfo } from "../syntax/tree.ts";
import { batchesOf } from "./batches.ts";
import { Decoder, type Prediction } from "./decode.ts";
import { Machine } from "./kernels.ts";
import { Lemmatizer } from "./lemmas.ts";
import { damagedModel, ModelFile } from "./model-file.ts";
import { Network } from "./network.ts";
import { Vocabulary } from "./vocabulary.ts";
import { readWeights } from "./weights.ts";

const SCRATCH_BYTES = 8 << 20;
const LARGEST_MODEL = 1 << 28;

/** A model file that lies in the kernels' memory. */
interface Loaded {
  machine: Machine;
  bytes: Uint8Array;
}

export class Model {
  readonly info: ParserInfo;
  readonly network: Network;
  readonly lemmatizer: Lemmatizer;
  readonly vocabulary: Vocabulary;
  private readonly decoder: Decoder;

  constructor({ machine, bytes }: Loaded) {
    const file = new ModelFile(bytes);
    this.info = { id: file.id, thresholds: file.header.thresholds };
    this.vocabulary = new Vocabulary(file);
    this.network = new Network(machine, file.header.shape, readWeights(file), this.vocabulary);
    this.lemmatizer = new Lemmatizer(file.header.lemmas, this.vocabulary);
    this.decoder = new Decoder(file);
  }

  /** Each sentence has from one word to MAX_WORDS. Its result does not depend on the others. */
  read(sentences: readonly (readonly string[])[]): Prediction[][] {
    return atOnce(this.readInSteps(sentences));
  }

  /** It stops only between batches, so that two runs can share the scratch space. */
  *readInSteps(sentences: readonly (readonly string[])[]): Steps<Prediction[][]> {
    const predictions = sentences.map((): Prediction[] => []);
    const shown = sentences.map((forms) => forms.map((form) => this.vocabulary.familiarForm(form)));
    for (const batch of batchesOf(sentences.map((forms) => forms.length))) {
      this.network.encode(batch, shown);
      batch.members.forEach((index, member) => {
        predictions[index] = this.decoder.decode(this.network.score(batch, member, sentences[index]!.length));
      });
      yield batch.starts.at(-1)!;
    }
    return predictions;
  }
}

function load(fill: (allocate: (length: number) => Uint8Array) => void): Model {
  let loaded: Loaded | undefined;
  fill((length) => {
    if (length > LARGEST_MODEL) throw damagedModel("is too large to be a model");
    const machine = new Machine(length + SCRATCH_BYTES);
    loaded = { machine, bytes: machine.bytes(length) };
    return loaded.bytes;
  });
  try {
    return new Model(loaded!);
  } catch (error) {
    throw error instanceof ElementaryAssertionsError ? error : damagedModel("is malformed", error);
  }
}

let shipped: Model | undefined;
const given = new WeakMap<Uint8Array | ArrayBuffer, Model>();

/** The model in these bytes, or the one that comes with the package. Each is loaded once. */
export function modelOf(source?: Uint8Array | ArrayBuffer): Model {
  if (source === undefined) return (shipped ??= load((allocate) => host.readModel(allocate)));
  const bytes = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  const model = given.get(source) ?? load((allocate) => allocate(bytes.length).set(bytes));
  given.set(source, model);
  return model;
}
