import fc from "fast-check";
import { expect, test } from "vitest";
import type { Edge, Role } from "../../src/document/assertions.ts";
import * as order from "../../src/document/order.ts";

const english = new Intl.Collator("en").compare;
const settings = { seed: 1, numRuns: 3000 };
const id = fc.string({ unit: fc.constantFrom(..."t10|:-_ aAbé\u0301\t".split("")), maxLength: 4 });

test("compareIds agrees with the English collation", () => {
  const text = fc.oneof(id, fc.string({ maxLength: 3 }), fc.string({ unit: "binary", maxLength: 3 }));
  const property = fc.property(id, text, text, (prefix, a, b) => {
    expect(Math.sign(order.compareIds(prefix + a, prefix + b))).toBe(english(prefix + a, prefix + b));
  });
  fc.assert(property, settings);
});

test("sortedIds sorts short and long lists, and drops repeats", () => {
  const property = fc.property(fc.array(id, { maxLength: 60, size: "max" }), (ids) => {
    expect(order.sortedIds(ids)).toEqual([...new Set(ids)].sort(english));
  });
  fc.assert(property, { ...settings, numRuns: 300 });
});

test("edges and roles compare as their joined keys do", () => {
  const edge: fc.Arbitrary<Edge> = fc.record({ annotation_id: id, from_token_id: id, to_token_id: id, label: id });
  const role = fc
    .tuple(fc.oneof(id, fc.constantFrom("actor", "theme", "modifier", "clause", "clause:if")), id)
    .map(([name, filler]): Role => ({
      role: name,
      mention_ids: [filler],
      evidence: { relation_ids: [], token_ids: [] },
    }));
  const agree = <T>(item: fc.Arbitrary<T>, compare: (a: T, b: T) => number, keyOf: (item: T) => string) =>
    fc.assert(
      fc.property(item, item, (a, b) => Math.sign(compare(a, b)) === english(keyOf(a), keyOf(b))),
      settings,
    );
  agree(edge, order.compareEdges, order.edgeKey);
  agree(role, order.compareArguments, order.argumentKey);
  agree(role, order.compareModifiers, order.modifierKey);
});
