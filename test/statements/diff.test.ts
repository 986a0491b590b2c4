import fc from "fast-check";
import { expect, test } from "vitest";
import { diffAssertions } from "../../src/index.ts";
import { compareDocuments } from "../../src/query/comparison.ts";
import { renderDiff } from "../../src/render/diff.ts";
import { differencesOf } from "../../src/render/differences.ts";
import { compile, simple, TREES } from "./trees.ts";

const NOTHING = { added: [], removed: [], changed: [], reworded: [] };
const diff = (before: string[], after: string[]) => diffAssertions(compile(...before), compile(...after));
const duty = simple("vendor", "must", "keep", "logs");

test("moving sentences is no change", () => {
  const trees = Object.values(TREES);
  const shuffled = fc.shuffledSubarray(trees, { minLength: trees.length });
  const property = fc.property(shuffled, (moved) => {
    expect(diff(trees, moved)).toEqual(NOTHING);
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});

test.each([
  [duty, simple("vendor", "must not", "keep", "logs"), "negated: no → yes"],
  [duty, simple("vendor", "may", "keep", "logs"), "modality: must → may"],
  [duty, simple("vendor", "must", "delete", "logs"), "predicate: keep → delete"],
  [duty, simple("buyer", "must", "keep", "logs"), "actor: The vendor → The buyer"],
  [duty, simple("logs", "must", "keep", "vendor"), "actor: The vendor → The logs", "theme: logs → vendor"],
  [TREES.active, TREES.active.replace("or~", "and~"), "theme: refunds or credits → refunds and credits"],
  [TREES.active, TREES.passive.replace("2~CD", "3~CD").replace("Credits", "credits"), "prep:within: 2 days → 3 days"],
  [
    TREES.quantities,
    TREES.quantities.replace("most", "least"),
    "theme: at most 3 keys → at least 3 keys",
    "operators: only, at most → only, at least",
  ],
  [
    TREES.twoConditions,
    TREES.twoConditions.replace("If", "Unless"),
    "conditions: If the key is weak or it expires → Unless the key is weak or it expires",
  ],
  [
    TREES.twoConditions,
    TREES.twoConditions.replace("or~", "and~"),
    "conditions: If the key is weak or it expires → If the key is weak and it expires",
  ],
])("an edit is one change, with its fields (%#)", (before, after, ...differences) => {
  const result = diff([TREES.never, before], [after, TREES.never]);
  expect({ ...result, changed: result.changed.map(differencesOf) }).toEqual({ ...NOTHING, changed: [differences] });
});

test("`or` to `and` between verbs changes both", () => {
  const { changed } = diff([TREES.alternatives], [TREES.alternatives.replace("or~", "and~")]);
  expect(changed.map(({ fields }) => fields)).toEqual([["operators"], ["operators"]]);
});

test("polarity comes first, then modality", () => {
  const { changed } = diff(
    [duty, simple("buyer", "may", "read", "reports"), simple("clerk", "may", "sell", "data")],
    [
      simple("vendor", "must", "keep", "mail"),
      simple("buyer", "must", "read", "reports"),
      simple("clerk", "may not", "sell", "data"),
    ],
  );
  expect(changed.map(({ fields }) => fields)).toEqual([["negated"], ["modality"], ["roles"]]);
});

test("two sentences that swap their modals are both changed", () => {
  const { changed } = diff(
    [simple("vendor", "must", "keep", "logs"), simple("buyer", "may", "keep", "logs")],
    [simple("buyer", "must", "keep", "logs"), simple("vendor", "may", "keep", "logs")],
  );
  expect(changed.map(({ fields }) => fields)).toEqual([["modality"], ["modality"]]);
});

test("unrelated sentences are removed and added, and a repeated one counts", () => {
  expect(diff([duty, duty], [duty, simple("vendor", "must", "notify", "buyers")])).toMatchObject({
    ...NOTHING,
    removed: [{ predicate: "keep", line: 2 }],
    added: [{ predicate: "notify" }],
  });
});

test("many like sentences, all edited and reversed, find their own versions", () => {
  const trees = (modal: string) => Array.from({ length: 200 }, (_, i) => simple("vendor", modal, "keep", `log${i}`));
  const { changed } = diff(trees("must"), trees("shall").toReversed());
  expect(changed.map(({ fields }) => fields.join())).toEqual(Array(200).fill("modality"));
});

test("a change of voice is only a rewording", () => {
  const before = "A manager must approve refunds or credits within 2 days.";
  const after = "Credits or refunds must be approved by a manager within 2 days.";
  expect(diff([TREES.active], [TREES.passive])).toEqual({ ...NOTHING, reworded: [{ before, after, line: 1 }] });
});

test("a sentence without statements cannot come or go unseen", () => {
  const sentence = "No exceptions.";
  expect(diff([duty], [duty, TREES.fragment]).reworded).toEqual([{ before: null, after: sentence, line: 2 }]);
  expect(diff([TREES.fragment, duty], [duty]).reworded).toEqual([{ before: sentence, after: null, line: 1 }]);
});

test("a sentence that lost its statement still shows its new words", () => {
  const fragment = "No~DT~3~det vendor~NN~3~compound logs~NNS~0~root~logs .~.~3~punct";
  expect(diff([duty], [fragment])).toMatchObject({
    removed: [{ predicate: "keep" }],
    reworded: [{ before: "The vendor must keep logs.", after: "No vendor logs." }],
  });
});

test("the same words with another tree are no change", () => {
  expect(diff([duty], [duty.replace("~obj", "~obl")])).toEqual(NOTHING);
});

const everyKind = compareDocuments(
  compile(duty, TREES.active, TREES.imperative),
  compile(simple("vendor", "may not", "keep", "logs"), TREES.passive, TREES.fragment, TREES.noSubject),
);
const unchanged = compareDocuments(compile(duty), compile(duty));

test.each(["txt", "md"] as const)("a diff as %s", async (format) => {
  await expect([...renderDiff(everyKind, format)].join("")).toMatchFileSnapshot(`../golden/review/diff.${format}`);
  expect([...renderDiff(unchanged, format)]).toEqual(["No changes.\n"]);
});

test.each([everyKind, unchanged])("a diff as JSON has the lists of statements, and the norms (%#)", (result) => {
  const { added, removed, changed, reworded, norms } = result;
  const expected = {
    added,
    removed,
    changed,
    reworded,
    norms: norms.map((change) => ({ ...change, edits: undefined })),
  };
  expect(JSON.parse([...renderDiff(result, "json")].join(""))).toEqual(expected);
});
