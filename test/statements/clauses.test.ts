import fc from "fast-check";
import { expect, test } from "vitest";
import { runElementaryAssertions, runFromConllu, toStatements } from "../../src/index.ts";
import { parseText } from "../../src/pipeline.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { formatConllu } from "../../src/syntax/conllu-write.ts";

const compile = (text, options = {}) => runElementaryAssertions(text, { offline: true, ...options });
const statementsOf = async (text, options?) => toStatements(await compile(text, options));

test.each([
  [
    "The vendor may charge a fee if the buyer does not have to cancel the order.",
    "if the buyer does not have to cancel the order",
  ],
  ["The vendor may charge a fee in the event that the buyer cancels.", "in the event that the buyer cancels"],
])("a condition is quoted whole and once: %s", async (text, condition) => {
  const doc = await compile(text);
  const [{ text: quoted, span, statements }] = toStatements(doc)[0].conditions;
  expect([quoted, text.slice(span.start, span.end), statements]).toEqual([
    condition,
    condition,
    [toStatements(doc)[1].id],
  ]);
  expect(renderElementaryAssertions(doc, { layout: "statements" })).toContain(`a fee | ${condition}`);
});

test.each(["# Illegal activities", "# Banned activities", "# Unacceptable use", "The following actions are unlawful:"])(
  "an item under %s is no plain order",
  async (title) => {
    const statements = await statementsOf(`${title}\n\n- Share your password.\n`, { markup: "markdown" });
    const { flagged, doubts, embedded } = statements.at(-1);
    expect(embedded !== null || (flagged && doubts[0].message.startsWith('"Share" stands in a list'))).toBe(true);
  },
);

test("only the verbs that or joins are alternatives", async () => {
  const statements = await statementsOf("The seller shall deliver the goods and shall repair or replace any item.");
  const alternatives = statements.map(({ operators }) => operators.find(({ kind }) => kind === "alternative")?.words);
  expect(alternatives).toEqual([undefined, "or replace", "or repair"]);
});

test("an interrupted verb is stated outright", async () => {
  const [permit, sell] = await statementsOf("Tenant will not, and will not permit anyone to, sell the unit.");
  expect([permit, sell]).toMatchObject([
    { predicate: "permit", negated: true },
    { predicate: "sell", negated: true, modality: "will", embedded: null },
  ]);
});

test.each(["_not_", "*not*", "**not**", "~not~", "<b>not</b>", "/not/", "n\u0332o\u0332t\u0332", "not\u00B9"])(
  "marks do not hide %s",
  async (not) => {
    expect(await statementsOf(`Users must ${not} share keys.`)).toMatchObject([{ predicate: "share", negated: true }]);
  },
);

test.each(["can`t", "can\u00B4t", "can\u2019t", "can\u02BCt"])("%s negates", async (cannot) => {
  expect(await statementsOf(`The agent ${cannot} approve refunds.`)).toMatchObject([
    { modality: "can", negated: true },
  ]);
});

test.each([
  "shall not (a) sell it, (b) rent it or (c) lend it.",
  "shall not: (i) sell it; (ii) rent it; or (iii) lend it.",
  "shall not: 1. sell it, 2. rent it or 3. lend it.",
  "shall not: a) sell it; b) rent it; c) lend it.",
  "shall not: - sell it; - rent it; or - lend it.",
  "shall not: 4.2.1 sell it; 4.2.2 rent it; or 4.2.3 lend it.",
])("each item of an inline list is negated: %s", async (rest) => {
  const statements = await statementsOf(`The tenant ${rest}`);
  expect(statements.map(({ predicate, negated }) => [predicate, negated])).toEqual([
    ["sell", true],
    ["rent", true],
    ["lend", true],
  ]);
});

test("a verb of two words is one predicate", async () => {
  expect(await statementsOf("You shall not reverse engineer the software.")).toMatchObject([
    { predicate: "reverse engineer", negated: true },
  ]);
});

test("no statement says a word of the text twice", async () => {
  const joints = "shall not by , or and against that which of to if the such as ( ) any".split(" ");
  const contents =
    "vendor buyer claims liability incurred asserted indemnify hold pays fee sell rent data agent harmless".split(" ");
  const sentences = fc.tuple(
    fc.shuffledSubarray(contents, { minLength: 3 }),
    fc.array(fc.subarray(joints, { maxLength: 2 }), { minLength: contents.length }),
  );
  const property = fc.asyncProperty(sentences, async ([words, between]) => {
    for (const { roles, conditions } of await statementsOf(
      `${words.flatMap((word, at) => [...between[at], word]).join(" ")}.`,
    )) {
      const fillers = Object.values(roles).flat();
      const said = [
        ...fillers.flatMap(({ text, restriction, apposition }) => [text, restriction, apposition]),
        ...conditions.map(({ text }) => text),
      ];
      const named = (said.join(" ").match(/\w+/g) ?? []).filter((word) => contents.includes(word));
      expect(named).toEqual([...new Set(named)]);
    }
  });
  await fc.assert(property, { seed: 10, numRuns: 300 });
});

test("a list inside a preamble does not hold the clauses after it", async () => {
  const text =
    "We act in two steps:\n(1) assert rights, and (2) offer terms.\n\nRead on.\n\n  0. Scope.\n\n  You may run it.\n\n  1. Fees.\n\n  You must pay.\n";
  expect((await statementsOf(text)).slice(-2).map(({ place }) => place.clause)).toEqual(["0", "1"]);
});

test("a verb that two items repeat is negated in both", async () => {
  const statements = await statementsOf("You agree not to:\n- share your key;\n- share your password.");
  expect(statements.slice(1).map(({ predicate, negated }) => [predicate, negated])).toEqual([
    ["share", true],
    ["share", true],
  ]);
});

test("CoNLL-U keeps a word's marks, and reads back as the same statement", async () => {
  const conllu = formatConllu(await parseText("Users must *not* share keys.", "text"));
  expect(conllu).toMatch(/^3\t\*not\*\t.*CorrectForm=not/m);
  expect(toStatements(runFromConllu(conllu))).toMatchObject([{ predicate: "share", negated: true }]);
});
