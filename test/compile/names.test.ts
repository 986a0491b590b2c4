import { expect, test } from "vitest";
import { runFromConllu } from "../../src/index.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { conllu } from "../graph/trees.ts";
import { describeAssertions } from "./documents.ts";

function compile(tree: string) {
  const document = runFromConllu(conllu(tree));
  validateElementaryAssertions(document, { strict: true });
  const others = document.mentions.filter(({ is_primary }) => !is_primary);
  const names = new Set(others.map(({ span }) => document.canonical_text.slice(span.start, span.end)));
  return { names: [...names], assertions: describeAssertions(document) };
}

test("each noun phrase inside a filler is a mention, and the filler stays whole", () => {
  expect(
    compile(`Submit/VB/0/root reports/NNS/1/obj about/IN/5/case safety/NN/5/compound issues/NNS/2/nmod or/CC/9/cc
      grave/JJ/9/amod policy/NN/9/compound violations/NNS/5/conj`),
  ).toEqual({
    assertions: ["Submit(theme: reports about safety issues or grave policy violations)"],
    names: [
      "Submit reports about safety issues",
      "reports",
      "safety issues",
      "issues",
      "grave policy violations",
      "policy violations",
      "violations",
    ],
  });
});

test.each([
  [
    "the/DT/3/det record/NN/1/obj of/IN/6/case the/DT/6/det order/NN/3/nmod",
    ["record", "record of the order", "order"],
  ],
  ["the/DT/3/det buyer/NN/5/nmod:poss 's/POS/3/case payment/NN/1/obj", ["buyer", "buyer 's payment", "payment"]],
  ["the/DT/3/det user/NN/1/obj", ["user"]],
])("the names in %s", (phrase, names) => {
  expect(compile(`Keep/VB/0/root ${phrase}`).names).toEqual(names);
});
