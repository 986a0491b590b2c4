import { describe, expect, test } from "vitest";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { runFromConllu, toStatements } from "../../src/index.ts";
import { statementLine } from "../../src/render/wording.ts";
import { compile, simple, TREES } from "./trees.ts";

const readings = (doc: AssertionsDocument): string[] => toStatements(doc).map(statementLine);

describe("a statement reads correctly alone", () => {
  test.each<[keyof typeof TREES, ...string[]]>([
    [
      "prohibition",
      "The system | must not store | card numbers | unless the user agrees",
      "The system | must not share | card numbers | unless the user agrees",
      '[only in "unless …"] the user | agree',
    ],
    ["noSubject", 'No user | may delete | logs  [negated by "No"]'],
    ["noObject", 'The app | keep | no cookies  [negated by "no"]'],
    ["noCircumstances", 'staff | may sell | data | under no circumstances  [negated by "no"]'],
    ["neither", 'Neither buyers nor sellers | may cancel | orders  [negated by "Neither"]'],
    ["comparedAttribute", "Keys | be | longer | than names"],
    ["alternativeRoles", "(unstated) | pay | in cash | or by card"],
    ["measuredTime", "Buyers | pay | 30 days after delivery"],
    ["contentOfNoun", 'We | give | no guarantee that it works  [negated by "no"]', '[only in "not give …"] it | work'],
    ["entitlement", "You | have | the right | to object", '[only in "have …"] (unstated) | object'],
    ["never", "Orders | not be | free"],
    ["liftedDuty", "Guests | not have to pay"],
    [
      "complement",
      "The portal | must not allow | users | to edit invoices",
      '[only in "must not allow …"] users | edit | invoices',
    ],
    [
      "twoConditions",
      '[only in "if …"] the key | be | weak',
      '[only in "if …"] it | expire',
      "admins | must replace | it | If the key is weak or it expires",
    ],
    ["relative", "(unstated) | not verify | Users", "Users who are not verified | may read | posts"],
    ["alternatives", "The buyer | must sign (or reject) | the offer", "The buyer | must reject (or sign) | the offer"],
    ["quantities", "Only admins | may hold | at most 3 keys"],
    ["passive", "a manager | must approve | Credits or refunds | within 2 days"],
    ["imperative", "(unstated) | not share | passwords"],
    ["possessive", "The vendor's staff | must log out"],
    ["gerund", '[only in "prohibit …"] (unstated) | share | keys', "(unstated) | prohibit | Sharing keys"],
    ["fragment"],
  ])("%s", (name, ...expected) => {
    expect(readings(compile(TREES[name]))).toEqual(expected);
  });
});

test("a statement has exactly the documented keys", () => {
  const [store, , agree] = toStatements(compile(TREES.fragment, TREES.prohibition));
  expect(store).toStrictEqual({
    id: expect.stringMatching(/^st-[\da-f]{16}$/),
    doc: "policy",
    line: 2,
    column: 21,
    section: null,
    label: null,
    place: { clause: null, page: null, sheet: null, row: null },
    predicate: "store",
    modality: "must",
    negated: true,
    flagged: false,
    doubts: [],
    roles: {
      actor: [{ text: "The system", span: { start: 15, end: 25 }, head: { start: 19, end: 25 }, lemma: "system" }],
      theme: [{ text: "card numbers", span: { start: 50, end: 62 }, head: { start: 55, end: 62 }, lemma: "number" }],
    },
    operators: [],
    conditions: [
      {
        word: "unless",
        text: "unless the user agrees",
        span: { start: 63, end: 85 },
        head: { start: 79, end: 85 },
        statements: [agree?.id],
      },
    ],
    embedded: null,
    sentence: "The system must not store or share card numbers unless the user agrees.",
  });
  expect(agree?.embedded).toEqual({ link: "clause:unless", id: store?.id, verb: "must not store" });
});

test("operators name their role, and several fillers their conjunction", () => {
  const [hold, approve] = toStatements(compile(TREES.quantities, TREES.active));
  expect(hold?.operators).toEqual([
    { kind: "quantifier", words: "only", role: "actor" },
    { kind: "compare", words: "at most", role: "theme" },
  ]);
  expect(approve?.roles["theme"]).toMatchObject([
    { text: "refunds", conjunction: "or" },
    { text: "credits", conjunction: "or" },
  ]);
});

test("an id survives edits elsewhere, and differs between equal statements, polarities and documents", () => {
  const ids = (doc: AssertionsDocument): string[] => toStatements(doc).map(({ id }) => id);
  const duty = simple("vendor", "must", "keep", "logs");
  const [id] = ids(compile(duty));
  expect(ids(compile(TREES.never, duty, duty))[1]).toBe(id);
  expect(new Set(ids(compile(duty, duty, simple("vendor", "must not", "keep", "logs")))).size).toBe(3);
  expect(ids({ ...compile(duty), seed_id: "other" })).not.toContain(id);
});

test("the order of a document's arrays does not matter", () => {
  const doc = compile(...Object.values(TREES));
  const reversed = {
    ...doc,
    tokens: doc.tokens.toReversed(),
    mentions: doc.mentions.toReversed(),
    assertions: doc.assertions.toReversed().map((a) => ({ ...a, operators: a.operators.toReversed() })),
  };
  expect(toStatements(reversed)).toEqual(toStatements(doc));
});

test("a very long sentence is quoted in part", () => {
  const nouns = Array.from({ length: 500 }, (_, i) => `${i + 3}\tw${i}\tw${i}\tX\tFW\t_\t2\tdep\t_\t_\n`).join("");
  const doc = runFromConllu(
    `1\tWe\twe\tPRON\tPRP\t_\t2\tnsubj\t_\t_\n2\tlist\tlist\tVERB\tVBP\t_\t0\troot\t_\t_\n${nouns}\n`,
  );
  expect(toStatements(doc)[0]?.sentence).toMatch(/^We list w0 .* w58 …$/);
});

describe("a document of another producer, without lemmas or arcs", () => {
  function foreign(tree: string, edit: (doc: AssertionsDocument) => void = () => {}): AssertionsDocument {
    const doc = structuredClone(compile(tree));
    for (const token of doc.tokens) Object.assign(token, { flags: {}, normalized: token.surface.toLowerCase() });
    for (const assertion of doc.assertions) delete assertion.predicate.lemma;
    edit(doc);
    return doc;
  }

  function dropNegation({ assertions }: AssertionsDocument): void {
    for (const assertion of assertions)
      assertion.operators = assertion.operators.filter((op) => op.kind !== "negation");
  }

  test("a `not` that was left as a modifier negates", () => {
    const doc = foreign(simple("vendor", "must not", "keep", "logs"), (edited) => {
      dropNegation(edited);
      edited.mentions.push({ ...edited.mentions[0]!, id: "not", token_ids: ["t4"], head_token_id: "t4" });
      const evidence = { relation_ids: [], token_ids: [] };
      edited.assertions[0]?.modifiers.push({ role: "modifier", mention_ids: ["not"], evidence });
    });
    expect(readings(doc)).toEqual(["The vendor | must not keep | logs"]);
  });

  test("a `no` without an operator negates", () => {
    expect(toStatements(foreign(TREES.noSubject, dropNegation))).toMatchObject([{ negated: true, flagged: false }]);
  });

  test("a statement that lost its `not` is flagged", () => {
    const doc = foreign(simple("vendor", "must not", "keep", "logs"), dropNegation);
    expect(readings(doc)).toEqual([
      'The vendor | must keep | logs  [flagged: The sentence has the word "not", which this statement lacks.]',
    ]);
  });

  test("a condition is read from the linked assertion", () => {
    expect(readings(foreign(TREES.prohibition))[0]).toContain(
      "must not store | card numbers | (unless) the user agrees",
    );
  });
});

test.each([["text"], [null], [{ stage: "relations_extracted" }], [{ stage: "elementary_assertions" }]])(
  "%j is refused with a code",
  (input) => {
    expect(() => toStatements(input as never)).toThrow(expect.objectContaining({ code: "EA_STATEMENTS_DOCUMENT" }));
  },
);
