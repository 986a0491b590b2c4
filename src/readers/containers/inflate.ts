import { Inflate } from "fflate";

/** It unpacks to 16 MiB at most, so a bomb shows before it fills the memory. */
const CHUNK = 16_384;

/** Hands on what deflated bytes unpack to, piece by piece. `onPiece` may throw to stop it. */
export function inflate(packed: Uint8Array, onPiece: (piece: Uint8Array) => void): void {
  const stream = new Inflate(onPiece);
  for (let at = 0; at < packed.length; at += CHUNK)
    stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
}
