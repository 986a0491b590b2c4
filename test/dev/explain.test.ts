import { expect, test } from "vitest";
import { explain } from "../../scripts/dev/explain.ts";
import { describeSentences } from "../../scripts/dev/sentence.ts";
import { policyDocument } from "../layouts/policy.ts";
import { startTitleServer } from "../upstream/title-server.ts";

const TREES = "test/golden/views/policy.conllu";

const squeezed = (lines: string[]): string[] => lines.map((line) => line.trim().replace(/ +/g, " "));
const explained = async (...args: string[]): Promise<string[]> => squeezed((await explain(args)).lines);

test("shows one sentence's tree, rules, assertions and coverage", async () => {
  const lines = await explained(TREES, "--segment", "s2");
  expect(lines).toEqual(
    expect.arrayContaining([
      "s2: If the buyer does not pay, the vendor may cancel the order within 30 days.",
      "t17 buyer buyer NOUN NN nsubj of pay (t20)",
      "negation negation(pay, not)",
      "clause:if pay",
      "covered the buyer",
    ]),
  );
  expect(lines.join("\n")).not.toContain("store");
  expect(lines.slice(-3)).toEqual(["Title evidence", "none", ""]);
});

test("shows what stayed unresolved", async () => {
  expect(await explained(TREES, "--segment", "s7")).toContain("unresolved exceptions missing_relation");
});

test("finds the rules in saved assertions too", () => {
  const document = policyDocument();
  expect(squeezed(describeSentences(document.segments, document))).toContain("subject actor(pay, buyer)");
});

test("parses a text", async () => {
  expect(await explained("--text", "The vendor must sign the contract.")).toContain("modality must");
});

test("shows what the title index was asked and answered, and the evidence that came of it", async () => {
  const server = await startTitleServer(["Buyer", "Buyer (film)"]);
  const lines = await explained(TREES, "--segment", "s2", "--wti-endpoint", server.endpoint);
  expect(lines).toEqual(expect.arrayContaining(["buyer no 0 0", "Buyer yes 2 1"]));
  expect(lines.find((line) => line.startsWith("buyer wiki_"))).toContain("wiki_exact_match=true wiki_prefix_count=2");
});

test.each([[[]], [[TREES, "--text", "Stop."]], [[TREES, "--segment", "s99"]]])("refuses %j", async (args) => {
  await expect(explain(args)).rejects.toThrow(/^Usage: /);
});
