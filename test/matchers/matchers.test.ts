import { describe, expect, test } from "vitest";
import type { StatementPattern } from "../../src/index.ts";
import { matchers } from "../../src/matchers/index.ts";
import { compile, simple, TREES } from "../statements/trees.ts";

expect.extend(matchers);

describe("toAssert", () => {
  const doc = compile(TREES.prohibition, TREES.noSubject, TREES.complement, TREES.passive, TREES.possessive);

  test("reads a text", async () => {
    const text = "The vendor must not disclose the data.";
    await expect(text).toAssert({ actor: "vendor", predicate: "disclose", negated: true });
    await expect(text).not.toAssert({ actor: "vendor", predicate: "disclose" });
    await expect("The vendor **must** keep the logs.").toAssert({ modality: "must" }, { markup: "markdown" });
  });

  test.each<StatementPattern>([
    { actor: "system", predicate: "share", theme: "card numbers", modality: "must", negated: true },
    { predicate: "store", negated: true, condition: "unless" },
    { actor: "user", predicate: "delete", negated: true },
    { actor: "manager", predicate: "approve", theme: "refunds" },
    { actor: "user", predicate: "agree", embedded: true },
    { actor: "vendor's staff" },
  ])("holds for %j", (pattern) => expect(doc).toAssert(pattern));

  test.each<StatementPattern>([
    { actor: "system", predicate: "store" },
    { actor: "system", predicate: "store", negated: undefined },
    { actor: "user", predicate: "delete", modality: "may" },
    { actor: "user", predicate: "agree" },
    { actor: "users", predicate: "edit" },
    { predicate: "store", negated: true, condition: null },
    { predicate: "save", negated: true },
    { actor: "vendor" },
    { predicate: "log" },
  ])("does not hold for %j", (pattern) => expect(doc).not.toAssert(pattern));

  test("a failure shows the nearest statement and what differs", async () => {
    await expect(expect(doc).toAssert({ actor: "system", predicate: "share", modality: "may" })).rejects.toThrow(
      [
        "The nearest statement is on line 1:",
        "  The system | must not share | card numbers | unless the user agrees",
        '  "The system must not store or share card numbers unless the user agrees."',
        "",
        "What differs:",
        '  modality: expected "may", found "must"',
        "  negated: the statement is negated; pass negated: true to accept that",
      ].join("\n"),
    );
    await expect(expect(doc).toAssert({ predicate: "agree" })).rejects.toThrow('it stands only in "unless …"');
    await expect(expect(doc).toAssert({ predicate: "save" })).rejects.toThrow("Synonyms are not matched.");
    await expect(expect(doc).not.toAssert({ predicate: "approve" })).rejects.toThrow("It does on line 4:");
    await expect(expect(compile(TREES.fragment)).toAssert({})).rejects.toThrow("but it has no statements");
  });

  test("a slip fails with a code, under `not` too", async () => {
    await expect(expect(undefined).not.toAssert({})).rejects.toMatchObject({ code: "EA_MATCHER_INPUT" });
    await expect(expect(doc).not.toAssert({ verb: "x" } as never)).rejects.toMatchObject({
      code: "EA_STATEMENTS_PATTERN",
    });
  });
});

describe("toMeanTheSameAs", () => {
  const duty = simple("vendor", "must", "keep", "logs");

  test("reads texts", async () => {
    await expect("The manager approves the refund.").toMeanTheSameAs("The refund is approved by the manager.");
    await expect("The manager approves the refund.").not.toMeanTheSameAs("The manager rejects the refund.");
  });

  test("holds in any order or voice", () =>
    expect(compile(TREES.active, duty)).toMeanTheSameAs(compile(duty, TREES.passive)));

  test.each([
    ["a negation", [simple("vendor", "must not", "keep", "logs")], [duty]],
    ["a missing statement", [duty], [duty, TREES.never]],
    ["a negation outside every statement", [duty], [duty, TREES.fragment]],
    ["other words and no statements", [TREES.fragment], [TREES.fragment.replace("exceptions", "refunds")]],
  ])("fails on %s", (_, received, expected) => expect(compile(...received)).not.toMeanTheSameAs(compile(...expected)));

  test("a failure shows what differs", async () => {
    const weaker = compile(simple("vendor", "may", "keep", "logs"));
    await expect(expect(weaker).toMeanTheSameAs(compile(duty))).rejects.toThrow("modality: must → may");
  });
});
