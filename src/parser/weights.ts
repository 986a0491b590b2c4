import type { Address } from "./kernels.ts";
import type { ModelFile } from "./model-file.ts";

export interface Dense {
  inputs: number;
  /** Rounded up to a multiple of 8. */
  outputs: number;
  weights: Address;
  scales: Address;
  bias: Address;
}

export interface Lstm {
  /** [4 · hidden][the layer's inputs] */
  input: Dense;
  /** [4 · hidden][hidden] */
  state: Dense;
}

export interface Weights {
  layers: { forward: Lstm; backward: Lstm }[];
  /** [tags][2 · hidden] */
  tagger: Dense;
  /** Each of these four is [scorer][2 · hidden]. */
  arcDependent: Dense;
  arcHead: Dense;
  labelDependent: Dense;
  labelHead: Dense;
  /** [scorer][scorer] */
  query: Dense;
  /** [labels][scorer] */
  labeller: Dense;
  /** A score for each distance from dependent to head; zero is in the middle. */
  distance: Int32Array;
  /** Calibrates arc scores, in 256ths. */
  arcScale: number;
}

/** The file must lie in the kernels' memory, where a tensor's offset is its address. */
export function readWeights(file: ModelFile): Weights {
  const dense = (name: string): Dense => {
    const weights = file.tensor(`${name}.weights`, Int8Array);
    const scales = file.tensor(`${name}.scales`, Int32Array);
    return {
      inputs: weights.length / scales.length,
      outputs: scales.length,
      weights: weights.byteOffset,
      scales: scales.byteOffset,
      bias: file.tensor(`${name}.bias`, Int32Array).byteOffset,
    };
  };
  const lstm = (name: string): Lstm => ({ input: dense(`${name}.input`), state: dense(`${name}.state`) });
  return {
    layers: Array.from({ length: file.header.shape.layers }, (_, layer) => ({
      forward: lstm(`lstm${layer}.forward`),
      backward: lstm(`lstm${layer}.backward`),
    })),
    tagger: dense("tagger"),
    arcDependent: dense("arcDependent"),
    arcHead: dense("arcHead"),
    labelDependent: dense("labelDependent"),
    labelHead: dense("labelHead"),
    query: dense("query"),
    labeller: dense("labeller"),
    distance: file.tensor("distance", Int32Array),
    arcScale: file.tensor("arcScale", Int32Array)[0]!,
  };
}
