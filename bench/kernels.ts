import { readFileSync } from "node:fs";
import { BATCH_SENTENCES } from "../src/parser/batches.ts";
import { Machine } from "../src/parser/kernels.ts";
import { ModelFile } from "../src/parser/model-file.ts";
import { readWeights } from "../src/parser/weights.ts";

const MULTIPLY_ADDS_A_BLOCK = 16;
const BLOCK_BYTES = 18;
const BARE_ROUNDS = 100_000;
const MULTIPLY_ADDS_A_ROUND = 96;

function fastestRate(multiplyAdds: number, run: () => void): number {
  let fastest = Infinity;
  for (let repeat = 0; repeat < 2000; repeat++) {
    const started = performance.now();
    run();
    fastest = Math.min(fastest, performance.now() - started);
  }
  return (1000 * multiplyAdds) / fastest;
}

/** Multiply-adds a second, for a batch of words into the top layer's gates. Pruned weights do not count. */
export function measureKernels(): { kernels: number; bareLoop: number } {
  const bytes = readFileSync(new URL("../model/parser.bin", import.meta.url));
  const machine = new Machine(bytes.length + (1 << 20));
  const inMemory = machine.bytes(bytes.length);
  inMemory.set(bytes);
  const file = new ModelFile(inMemory);
  const top = file.header.shape.layers - 1;
  const { inputs, outputs, blocks, ends, scales, bias } = readWeights(file).layers[top]!.forward.input;
  const blockCount = file.tensor(`lstm${top}.forward.input.blocks`, Int8Array).length / BLOCK_BYTES;
  const out = machine.scores(BATCH_SENTENCES * outputs).byteOffset;
  const x = machine.activations(BATCH_SENTENCES * inputs).fill(1000).byteOffset;
  return {
    kernels: fastestRate(BATCH_SENTENCES * blockCount * MULTIPLY_ADDS_A_BLOCK, () => {
      machine.kernels.multiply(out, x, BATCH_SENTENCES, inputs, outputs, blocks, ends, scales, bias, 0);
    }),
    bareLoop: fastestRate(BARE_ROUNDS * MULTIPLY_ADDS_A_ROUND, () => machine.kernels.bareMultiplyAdds(BARE_ROUNDS)),
  };
}
