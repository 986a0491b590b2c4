import { readFileSync } from "node:fs";
import { batchesOf } from "./batches.ts";
import { Decoder, type Reading } from "./decode.ts";
import { Machine } from "./kernels.ts";
import { Lemmatizer } from "./lemmas.ts";
import { damagedModel, ModelFile } from "./model-file.ts";
import { Network } from "./network.ts";
import { Vocabulary } from "./vocabulary.ts";
import { readWeights } from "./weights.ts";

const SCRATCH_BYTES = 8 << 20;

export class Model {
  readonly network: Network;
  readonly lemmatizer: Lemmatizer;
  private readonly vocabulary: Vocabulary;
  private readonly decoder: Decoder;

  constructor(bytes: Uint8Array) {
    const machine = new Machine(bytes.length + SCRATCH_BYTES);
    const inMemory = machine.bytes(bytes.length);
    inMemory.set(bytes);
    const file = new ModelFile(inMemory);
    const vocabulary = new Vocabulary(file);
    this.network = new Network(machine, file.header.shape, readWeights(file), vocabulary);
    this.lemmatizer = new Lemmatizer(file.header.lemmas, vocabulary);
    this.vocabulary = vocabulary;
    this.decoder = new Decoder(file);
  }

  /** Each sentence has from one word to MAX_WORDS. Its result does not depend on the others. */
  read(sentences: readonly (readonly string[])[]): Reading[][] {
    const readings = sentences.map((): Reading[] => []);
    const shown = sentences.map((forms) => forms.map((form) => this.vocabulary.familiarForm(form)));
    for (const batch of batchesOf(sentences.map((forms) => forms.length))) {
      this.network.encode(batch, shown);
      batch.members.forEach((index, member) => {
        readings[index] = this.decoder.decode(this.network.score(batch, member, sentences[index]!.length));
      });
    }
    return readings;
  }
}

function readShippedModel(): Uint8Array {
  try {
    return readFileSync(new URL("../../model/parser.bin", import.meta.url));
  } catch (error) {
    throw damagedModel("cannot be read", error);
  }
}

let shipped: Model | undefined;

export function shippedModel(): Model {
  return (shipped ??= new Model(readShippedModel()));
}
