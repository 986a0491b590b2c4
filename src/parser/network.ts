import { type Batch, BATCH_SENTENCES, BATCH_WORDS, MAX_WORDS, stretchesOf } from "./batches.ts";
import type { Address, Kernels, Machine } from "./kernels.ts";
import type { Shape } from "./model-file.ts";
import type { Vocabulary } from "./vocabulary.ts";
import type { Matrix, Lstm, Weights } from "./weights.ts";

function allocateScratch(machine: Machine, { hidden, scorer }: Shape, weights: Weights) {
  return {
    /** [rows][inputs] at first, then [rows][2 · hidden] */
    x: machine.activations(BATCH_WORDS * 2 * hidden),
    layerOutput: machine.activations(BATCH_WORDS * 2 * hidden).byteOffset,
    interleaved: machine.activations(BATCH_SENTENCES * 2 * hidden).byteOffset,
    gates: machine.scores(BATCH_SENTENCES * 4 * hidden).byteOffset,
    cells: machine.activations(BATCH_SENTENCES * hidden),
    states: machine.activations(BATCH_SENTENCES * hidden),
    wide: machine.scores(BATCH_WORDS * scorer).byteOffset,
    queries: machine.activations(BATCH_WORDS * scorer).byteOffset,
    arcHeads: machine.activations(BATCH_WORDS * scorer).byteOffset,
    labelDependents: machine.activations(BATCH_WORDS * scorer).byteOffset,
    labelHeads: machine.activations(BATCH_WORDS * scorer).byteOffset,
    tags: machine.scores(BATCH_WORDS * weights.tagger.outputs),
    // The rest is for one sentence.
    rows: machine.scores(MAX_WORDS),
    arcs: machine.scores(MAX_WORDS * MAX_WORDS),
    joined: machine.activations(MAX_WORDS * scorer).byteOffset,
    labels: machine.scores(MAX_WORDS * weights.labeller.outputs),
  };
}

/** One sentence's scores. The arrays are scratch space, valid until the next sentence is scored. */
export interface Scores {
  length: number;
  /** [dependent][head]; a word's score for itself is that for being the root. */
  arcs: Int32Array;
  tagsOf(word: number): Int32Array;
  /** For each word its scores under the given head. */
  labelsUnder(heads: readonly number[]): Int32Array[];
}

/** The forward pass of training/network.py. */
export class Network {
  private readonly kernels: Kernels;
  private readonly shape: Shape;
  private readonly weights: Weights;
  private readonly vocabulary: Vocabulary;
  private readonly scratch: ReturnType<typeof allocateScratch>;

  constructor(machine: Machine, shape: Shape, weights: Weights, vocabulary: Vocabulary) {
    this.kernels = machine.kernels;
    this.shape = shape;
    this.weights = weights;
    this.vocabulary = vocabulary;
    this.scratch = allocateScratch(machine, shape, weights);
  }

  encode({ members, starts }: Batch, sentences: readonly (readonly string[])[]): void {
    const { weights, scratch, shape } = this;
    const x = scratch.x.byteOffset;
    const rows = starts.at(-1)!;
    members.forEach((index, member) => {
      sentences[index]!.forEach((form, position) => {
        this.vocabulary.embed(form, scratch.x, (starts[position]! + member) * shape.inputs);
      });
    });
    weights.layers.forEach(({ forward, backward }, layer) => {
      this.runLstm(forward, starts, false);
      this.runLstm(backward, starts, true);
      if (layer === 0) scratch.x.fill(0, 0, rows * 2 * shape.hidden);
      this.kernels.addActivations(x, x, scratch.layerOutput, rows * 2 * shape.hidden, false);
    });
    this.multiply(weights.tagger, scratch.tags.byteOffset, x, rows);
    this.project(weights.arcDependent, scratch.queries, x, rows, true);
    this.project(weights.query, scratch.queries, scratch.queries, rows, false);
    this.project(weights.arcHead, scratch.arcHeads, x, rows, true);
    this.project(weights.labelDependent, scratch.labelDependents, x, rows, false);
    this.project(weights.labelHead, scratch.labelHeads, x, rows, false);
  }

  /** For a member of the batch that was encoded last. */
  score({ starts }: Batch, member: number, length: number): Scores {
    const { rows, tags } = this.scratch;
    const width = this.weights.tagger.outputs;
    for (let word = 0; word < length; word++) rows[word] = starts[word]! + member;
    return {
      length,
      arcs: this.scoreArcs(length),
      tagsOf: (word) => tags.subarray(rows[word]! * width, rows[word]! * width + this.shape.tags),
      labelsUnder: (heads) => this.scoreLabels(heads),
    };
  }

  private runLstm({ input, state }: Lstm, starts: readonly number[], backward: boolean): void {
    const { x, gates, cells, states, layerOutput } = this.scratch;
    const { hidden } = this.shape;
    cells.fill(0);
    states.fill(0);
    const stretches = stretchesOf(starts);
    for (const [from, to] of backward ? stretches.toReversed() : stretches) {
      const top = starts[from]!;
      this.multiply(input, gates, x.byteOffset + top * input.inputs * 2, starts[to]! - top);
      for (let step = from; step < to; step++) {
        const position = backward ? from + to - 1 - step : step;
        const first = starts[position]!;
        const rows = starts[position + 1]! - first;
        const ownGates = gates + (first - top) * input.outputs * 4;
        const out = layerOutput + (first * 2 + Number(backward)) * hidden * 2;
        this.multiply(state, ownGates, states.byteOffset, rows, true);
        this.kernels.lstmCells(ownGates, cells.byteOffset, states.byteOffset, out, rows, hidden);
      }
    }
  }

  private scoreArcs(length: number): Int32Array {
    const { arcs, queries, arcHeads, rows } = this.scratch;
    const { distance, arcScale } = this.weights;
    const { scorer } = this.shape;
    const farthest = distance.length >> 1;
    for (let word = 0; word < length; word++) {
      const start = word * length;
      const query = queries + rows[word]! * scorer * 2;
      this.kernels.dotRows(arcs.byteOffset + start * 4, query, arcHeads, rows.byteOffset, length, scorer);
      for (let head = 0; head < length; head++) {
        const apart = Math.max(-farthest, Math.min(farthest, head - word));
        arcs[start + head] = ((arcs[start + head]! + distance[farthest + apart]!) * arcScale) >> 8;
      }
    }
    return arcs;
  }

  private scoreLabels(heads: readonly number[]): Int32Array[] {
    const { joined, labelDependents, labelHeads, labels, rows } = this.scratch;
    const { scorer } = this.shape;
    const { labeller } = this.weights;
    const bytes = scorer * 2;
    heads.forEach((head, word) => {
      const asDependent = labelDependents + rows[word]! * bytes;
      this.kernels.addActivations(joined + word * bytes, asDependent, labelHeads + rows[head]! * bytes, scorer, true);
    });
    this.multiply(labeller, labels.byteOffset, joined, heads.length);
    return heads.map((_, word) =>
      labels.subarray(word * labeller.outputs, word * labeller.outputs + this.shape.labels),
    );
  }

  /** With `accumulates`, the product is added to what `out` holds, in place of the bias. */
  private multiply(matrix: Matrix, out: Address, x: Address, rows: number, accumulates = false): void {
    const { inputs, outputs, blocks, ends, scales, bias } = matrix;
    const { interleaved } = this.scratch;
    // So few rows at a time stay in the nearest cache.
    for (let row = 0; row < rows; row += BATCH_SENTENCES) {
      const count = Math.min(BATCH_SENTENCES, rows - row);
      const to = out + row * outputs * 4;
      const addend = accumulates ? to : bias;
      const stride = accumulates ? outputs * 4 : 0;
      this.kernels.interleave(interleaved, x + row * inputs * 2, count, inputs);
      this.kernels.multiply(to, interleaved, count, inputs, outputs, blocks, ends, scales, addend, stride);
    }
  }

  private project(matrix: Matrix, out: Address, x: Address, rows: number, rectify: boolean): void {
    this.multiply(matrix, this.scratch.wide, x, rows);
    this.kernels.narrow(out, this.scratch.wide, rows * matrix.outputs, rectify);
  }
}
