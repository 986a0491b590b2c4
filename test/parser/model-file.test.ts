import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { modelOf } from "../../src/parser/model.ts";

const shipped = readFileSync(new URL("../../model/parser.bin", import.meta.url));
const refusal = (message) =>
  expect.objectContaining({ code: "EA_MODEL_DAMAGED", message: expect.stringMatching(message) });

function flipped(place, bits) {
  const bytes = Uint8Array.from(shipped);
  bytes[place] ^= bits;
  return bytes;
}

test.each([
  ["an empty file", new Uint8Array(), /not a model/],
  ["a Git LFS pointer", Buffer.from("version 1\noid sha256:0\nsize 1\n"), /not a model/],
  ["another version", flipped(4, 3), /version 2/],
  ["a changed weight", flipped(5_000_000, 1), /checksum/],
])("%s is refused", (_, bytes, message) => {
  expect(() => modelOf(bytes)).toThrow(refusal(message));
});

test("any changed byte and any cut is refused", () => {
  const place = fc.oneof(fc.nat(20), fc.nat(shipped.length - 1));
  fc.assert(
    fc.property(place, fc.integer({ min: 1, max: 255 }), (at, bits) => {
      expect(() => modelOf(flipped(at, bits))).toThrow(refusal(/Reinstall/));
      expect(() => modelOf(shipped.subarray(0, at))).toThrow(refusal(/Reinstall/));
    }),
    { seed: 3, numRuns: 40 },
  );
});
