import fc from "fast-check";
import { expect, test } from "vitest";
import { host as browser } from "../../src/browser/host.ts";
import { host as node } from "../../src/node/host.ts";

const SEEDED = { seed: 1, numRuns: 200 };
/** With halves of surrogate pairs. */
const text = fc.array(fc.nat(0xffff), { size: "+1" }).map((units) => String.fromCharCode(...units));

test("a browser's digests are Node's", () => {
  const property = fc.property(fc.array(text), fc.uint8Array({ size: "+1" }), (pieces, bytes) => {
    expect(browser.sha256(pieces.join(""))).toBe(node.sha256(pieces.join("")));
    expect(browser.sha256OfPieces(pieces)).toBe(node.sha256OfPieces(pieces));
    expect([browser.sha256(bytes), browser.crc32(bytes)]).toEqual([node.sha256(bytes), node.crc32(bytes)]);
  });
  fc.assert(property, SEEDED);
});
