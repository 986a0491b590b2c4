import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { batchesOf, MAX_WORDS } from "../../src/parser/batches.ts";
import { chanceOf } from "../../src/parser/chances.ts";
import { Machine } from "../../src/parser/kernels.ts";
import { modelOf } from "../../src/parser/model.ts";

// Written by training/export.py: for each word the best tag, head and label in floating point, with its chance.
const probes = readFileSync(new URL("training-output.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

describe("the integer network", () => {
  test.each(probes)("gives the training code's chances for $forms.0 …", ({ forms, tags, heads, labels }) => {
    const { network } = modelOf();
    const [batch] = batchesOf([forms.length]);
    network.encode(batch, [forms]);
    const scores = network.score(batch, 0, forms.length);
    const labelScores = scores.labelsUnder(heads.map(([head]) => head));
    const errors = forms.flatMap((_, word) =>
      [
        [scores.tagsOf(word), tags[word]],
        [scores.arcs.subarray(word * forms.length, (word + 1) * forms.length), heads[word]],
        [labelScores[word], labels[word]],
      ].map(([row, [best, chance]]) => Math.abs(chanceOf(row, [best]) - chance)),
    );
    expect(Math.max(...errors)).toBeLessThan(0.08);
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.01);
  });

  test("reads a sentence the same alone and among others", () => {
    const words = probes.flatMap(({ forms }) => forms);
    const sentence = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 30 });
    fc.assert(
      fc.property(fc.array(sentence, { minLength: 2, maxLength: 40, size: "max" }), (sentences) => {
        expect(modelOf().read(sentences)).toEqual(sentences.map((forms) => modelOf().read([forms])[0]));
      }),
      { seed: 1, numRuns: 5 },
    );
  });

  test("has room for a full batch of the longest sentences", () => {
    const longest = Array.from({ length: MAX_WORDS }, (_, place) => probes[0].forms[place % probes[0].forms.length]);
    const [alone] = modelOf().read([longest]);
    expect(modelOf().read(Array(5).fill(longest))).toEqual(Array(5).fill(alone));
  });
});

test("an LSTM step agrees with floating point over the whole range of its gates", () => {
  const machine = new Machine(1 << 16);
  const hidden = 512;
  const [gates, cells, states] = [machine.scores(4 * hidden), machine.activations(hidden), machine.activations(hidden)];
  const out = machine.activations(2 * hidden);
  gates.forEach((_, place) => (gates[place] = ((place * 7919) % 80001) - 40000));
  cells.forEach((_, place) => (cells[place] = ((place * 613) % 4001) - 2000));
  const expected = Array.from(cells, (cell, unit) => {
    const [input, forget, candidate, output] = [0, 1, 2, 3].map((gate) =>
      Math.tanh(gates[gate * hidden + unit] / 4096),
    );
    return ((1 + output) / 2) * Math.tanh(((1 + forget) / 2) * (cell / 1024) + ((1 + input) / 2) * candidate);
  });
  machine.kernels.lstmCells(gates.byteOffset, cells.byteOffset, states.byteOffset, out.byteOffset, 1, hidden);
  expect(Math.max(...expected.map((state, unit) => Math.abs(states[unit] / 4096 - state)))).toBeLessThan(0.005);
  expect(out.subarray(0, hidden)).toEqual(states);
});
