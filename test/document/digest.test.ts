import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { digestJson } from "../../src/document/digest.ts";

const long = Array.from({ length: 700 }, (_, index) => (index % 7 ? { index, text: "é🙂\ud800" } : undefined));

test.each([{}, { skipped: undefined, long, after: null }, { 'a"': long.slice(0, 256), b: [], 1: new Date(0) }])(
  "a digest made in pieces is that of the whole JSON (%#)",
  (document) => {
    expect(digestJson(document)).toBe(createHash("sha256").update(JSON.stringify(document)).digest("hex"));
  },
);
