import type { Address } from "./kernels.ts";
import type { ModelFile } from "./model-file.ts";

export interface Matrix {
  inputs: number;
  /** Rounded up to a multiple of 8. */
  outputs: number;
  blocks: Address;
  ends: Address;
  scales: Address;
  bias: Address;
}

export interface Lstm {
  /** [4 · hidden][the layer's inputs] */
  input: Matrix;
  /** [4 · hidden][hidden] */
  state: Matrix;
}

export interface Weights {
  layers: { forward: Lstm; backward: Lstm }[];
  /** [tags][2 · hidden] */
  tagger: Matrix;
  /** Each of these four is [scorer][2 · hidden]. */
  arcDependent: Matrix;
  arcHead: Matrix;
  labelDependent: Matrix;
  labelHead: Matrix;
  /** [scorer][scorer] */
  query: Matrix;
  /** [labels][scorer] */
  labeller: Matrix;
  /** A score for each distance from dependent to head; zero is in the middle. */
  distance: Int32Array;
  /** Calibrates arc scores, in 256ths. */
  arcScale: number;
}

/** The file must lie in the kernels' memory, where a tensor's offset is its address. */
export function readWeights(file: ModelFile): Weights {
  const { inputs, hidden, layers, scorer } = file.header.shape;
  const width = 2 * hidden;
  const matrix = (name: string, columns: number): Matrix => {
    const scales = file.tensor(`${name}.scales`, Int32Array);
    return {
      inputs: columns,
      outputs: scales.length,
      blocks: file.tensor(`${name}.blocks`, Int8Array).byteOffset,
      ends: file.tensor(`${name}.ends`, Int32Array).byteOffset,
      scales: scales.byteOffset,
      bias: file.tensor(`${name}.bias`, Int32Array).byteOffset,
    };
  };
  const lstm = (layer: number, direction: string): Lstm => ({
    input: matrix(`lstm${layer}.${direction}.input`, layer === 0 ? inputs : width),
    state: matrix(`lstm${layer}.${direction}.state`, hidden),
  });
  return {
    layers: Array.from({ length: layers }, (_, layer) => ({
      forward: lstm(layer, "forward"),
      backward: lstm(layer, "backward"),
    })),
    tagger: matrix("tagger", width),
    arcDependent: matrix("arcDependent", width),
    arcHead: matrix("arcHead", width),
    labelDependent: matrix("labelDependent", width),
    labelHead: matrix("labelHead", width),
    query: matrix("query", scorer),
    labeller: matrix("labeller", scorer),
    distance: file.tensor("distance", Int32Array),
    arcScale: file.tensor("arcScale", Int32Array)[0]!,
  };
}
