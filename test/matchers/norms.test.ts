import { describe, expect, test } from "vitest";
import { matchers, type NormPattern } from "../../src/matchers/index.ts";
import { table } from "../comparison/compare.ts";
import { compile, TREES } from "../statements/trees.ts";

expect.extend(matchers);

describe("toHaveNorm", () => {
  const doc = compile(TREES.prohibition, TREES.noSubject, TREES.passive, TREES.possessive, TREES.liftedDuty);

  test.each<NormPattern>([
    { party: "the system", force: "must not", action: "share card numbers", limit: "unless the user agrees" },
    { party: "users", force: "must not", action: "delete the logs" },
    { party: "manager", force: "must", action: "approve", limit: "2 days" },
    { party: "vendor's staff" },
    { party: "guest", force: "need not" },
  ])("holds for %j", (pattern) => expect(doc).toHaveNorm(pattern));

  test.each<NormPattern>([
    { party: "user", force: "may", action: "delete logs" },
    { party: "system", force: "must", action: "store" },
    { party: "vendor" },
    { party: "manager", action: "reject" },
    { party: "manager", limit: "3 days" },
  ])("does not hold for %j", (pattern) => expect(doc).not.toHaveNorm(pattern));

  test("reads a force however it is worded, and no duty from a denied clause", async () => {
    await expect("Employees are prohibited from sharing passwords.").toHaveNorm({
      force: "must not",
      action: "share passwords",
    });
    await expect("Managers must ensure that guests do not share keys.").not.toHaveNorm({
      force: "must",
      action: "share keys",
    });
  });

  test("a failure shows the nearest norm", () =>
    expect(expect(doc).toHaveNorm({ force: "may", action: "delete logs" })).rejects.toThrow(
      /must not \| delete logs[^]*What differs: force/,
    ));

  test.each([{ actor: "user" }, { force: "shall" }, { party: "" }, null])("%j is refused, under `not` too", (pattern) =>
    expect(expect(doc).not.toHaveNorm(pattern as never)).rejects.toMatchObject({ code: "EA_STATEMENTS_PATTERN" }),
  );
});

describe("toBeConsistentWith", () => {
  const source = `The vendor must not share the data unless the user agrees. The vendor must delete the logs within 30 days.
The buyer may cancel the order if the goods are late. The buyer must pay a fee of $500. Only owners may vote.`;

  test.each([
    source,
    "The vendor shall delete the logs within thirty days.",
    "The logs must be deleted.",
    "The vendor is not allowed to share the data unless the user agrees.",
    "The vendor must not share the data if the user does not agree.",
    "The vendor may share the data if the user agrees.",
    "The vendor may delete the backups.",
    "The buyer may share the data.",
  ])("holds for: %s", (text) => expect(text).toBeConsistentWith(source));

  test.each([
    ["The vendor may share the data.", "force: must not → may"],
    ["The vendor should delete the logs within 30 days.", "force: must → should"],
    ["The vendor must delete the logs within 90 days.", "number: < 30 day → < 90 day"],
    ["The logs must be deleted within 30 months.", "number:"],
    ["The buyer must pay a fee of $900.", "number:"],
    ["The vendor must not share the data.", "dropped exception: unless the user agrees"],
    ["The vendor must not share the data if the user agrees.", "reversed exception"],
    ["The buyer may cancel the order.", "dropped condition: if the goods are late"],
    ["Owners may vote.", 'dropped "only"'],
  ])("fails for: %s", (text, fault) => expect(expect(text).toBeConsistentWith(source)).rejects.toThrow(fault));

  test("a failure shows both sentences", () =>
    expect(expect("Owners must vote.").toBeConsistentWith(source)).rejects.toThrow(
      '  source, line 2: "Only owners may vote."\n  text, line 1: "Owners must vote."',
    ));
});

test.each([
  ["Latency must be < 5 ms.", "Latency must be > 5 ms."],
  ["The offset must be -5.", "The offset must be 5."],
  ["The buyer must pay the fee, $500, on delivery.", "The buyer must pay the fee, $9,000, on delivery."],
  ["The client must use a cipher (AES-256).", "The client must use a cipher (DES)."],
  ["The vendor must pay three times the cap.", "The vendor must pay ten times the cap."],
  ["The buyer must pay. Fee: $500.", "The buyer must pay. Fee: $9,000."],
  ["The buyer must pay. Minimum 5, maximum 10.", "The buyer must pay. Minimum 10, maximum 5."],
  ["The buyer must pay. Payee: Acme.", "The buyer must pay. Payee: Globex."],
  [
    `The buyer must pay.\n\n${table("Role | Delete", "Guest | No", "Admin | Yes")}`,
    `The buyer must pay.\n\n${table("Role | Delete", "Guest | Yes", "Admin | No")}`,
  ],
])("toMeanTheSameAs tells values apart: %s", (a, b) => expect(a).not.toMeanTheSameAs(b, { markup: "markdown" }));

test("toMeanTheSameAs lets values change places with the voice", () =>
  expect("Acme must pay 5 invoices.").toMeanTheSameAs("5 invoices must be paid by Acme."));

test("inside toEqual, a matcher throws", () => {
  const text = "The vendor must keep the logs.";
  const error = expect.objectContaining({ code: "EA_MATCHER_ASYMMETRIC" });
  for (const matcher of [
    expect.not.toAssert({ predicate: "keep" }),
    expect.toHaveNorm({}),
    expect.not.toBeConsistentWith(7 as never),
  ])
    expect(() => expect({ text }).toEqual({ text: matcher })).toThrow(error);
});

test("a matcher can be called directly", async () => {
  const verdict = await matchers.toAssert.call({ isNot: false }, compile(TREES.active), { predicate: "approve" });
  expect(verdict.pass).toBe(true);
});
