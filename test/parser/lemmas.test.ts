import { expect, test } from "vitest";
import { modelOf } from "../../src/parser/model.ts";

const CASES = {
  VBZ: "stores store, applies apply, passes pass, has have, is be, does do, 's be, caches cache, dies die, echoes echo, deduplicates deduplicate, focuses focus",
  VBP: "are be, 're be, found found, Have have",
  VB: "found found, SHARE share, bore bore",
  VBN: "stored store, logged log, been be, written write, routed route, applied apply, re-sent re-send, installed install, tokenized tokenize, set set, embed embed, agreed agree, left leave",
  VBD: "was be, paid pay, added add, had have",
  VBG: "being be, using use, lying lie, running run, singing sing, filing file, filling fill, rehydrating rehydrate",
  NNS: "policies policy, children child, addresses address, data data, licenses license, constructors constructor, statuses status, keys key",
  NN: "constructor constructor, News news",
  NNP: "Windows Windows",
  MD: "ca can, wo will, MUST must",
  RB: "n't not",
  JJR: "larger large, fewer few, more more, earlier early, bigger big",
};

test.each(Object.entries(CASES))("lemmas of %s", (tag, cases) => {
  const pairs = cases.split(", ").map((pair) => pair.split(" "));
  expect(pairs.map(([form]) => [form, modelOf().lemmatizer.lemmaOf(form, tag)])).toEqual(pairs);
});
