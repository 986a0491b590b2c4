import fc from "fast-check";
import { expect, test } from "vitest";
import { bestTree } from "../../src/parser/spanning-tree.ts";

function isTree(heads) {
  const top = (word) => heads.reduce((reached) => heads[reached], word);
  return heads.every((_, word) => top(word) === top(0) && heads[top(word)] === top(word));
}

function allHeads(length, left = length) {
  if (left === 0) return [[]];
  return allHeads(length, left - 1).flatMap((heads) => Array.from({ length }, (_, head) => [...heads, head]));
}

test.each([1, 2, 3, 4, 5])("no tree of %i words scores higher than the one found", (length) => {
  const trees = allHeads(length).filter(isTree);
  fc.assert(
    fc.property(fc.int32Array({ min: -50, max: 50, minLength: length ** 2, maxLength: length ** 2 }), (arcs) => {
      const total = (heads) => heads.reduce((sum, head, word) => sum + arcs[word * length + head], 0);
      const found = bestTree(arcs, length);
      expect(isTree(found)).toBe(true);
      expect(total(found)).toBe(Math.max(...trees.map(total)));
    }),
    { seed: 2, numRuns: 200 },
  );
});
