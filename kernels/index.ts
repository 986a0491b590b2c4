// AssemblyScript. Integers only, and no relaxed SIMD, so that every machine gives the same bits.
// Activations are 16 bits and scores 32 bits, both with 12 of them behind the point. Arguments of type usize are addresses.
export { interleave, multiply } from "./multiply";
export { lstmCells } from "./lstm";
export { addActivations, dotRows, narrow } from "./vectors";
export { bareMultiplyAdds } from "./bare-loop";
