import { expect, test } from "vitest";
import { compareDocuments } from "../../src/query/comparison.ts";
import { isSameQuantity, quantitiesIn } from "../../src/query/quantities.ts";
import { renderDiff } from "../../src/render/diff.ts";
import { compile, simple, TREES } from "../statements/trees.ts";
import { compare, shown } from "./compare.ts";

test.each([
  [
    "The vendor may keep the logs.",
    "The vendor must keep the logs.",
    "may → must\n    The vendor [-may-]{+must+} keep the logs.",
  ],
  [
    "The vendor must not sell the data unless the user agrees.",
    "The vendor must not sell the data.",
    "must not, lost exception",
  ],
  ["The vendor must reply within 30 days.", "The vendor must reply within 10 days.", "must, 30 days → 10 days"],
  ["The buyer must pay $500.", "The buyer must pay $9,000.", "must, $500 → $9,000"],
  ["The vendor must keep the logs.", "The buyer must keep the logs.", "party: Vendor → Buyer"],
  ["Only owners may vote.", "Owners may vote.", 'may, lost "only"'],
  ["The buyer must sign or return the form.", "The buyer must sign and return the form.", 'lost "or"'],
  ["The vendor must keep the logs.", "The vendor keeps the logs.", "removed must"],
  [
    "The vendor may:\n\n- keep logs\n- sell data\n",
    "The vendor must:\n\n- keep logs\n- sell data\n",
    "may → must (keep logs, sell data)",
  ],
])("%s → %s", async (before, after, expected) => {
  expect(shown(await compare(before, after)).replaceAll(" (flagged)", "")).toContain(expected);
});

test("other words for the same force change no norm", async () => {
  const { norms, edits } = await compare("The vendor must keep the logs.", "The vendor shall keep the logs.");
  expect({ norms, edits: edits.length }).toEqual({ norms: [], edits: 1 });
});

test("norms stand by party, the gravest first", () => {
  const { norms } = compareDocuments(
    compile(TREES.active, simple("buyer", "may", "cancel", "orders"), simple("clerk", "may", "sell", "data")),
    compile(
      TREES.active.replace("2~CD", "3~CD"),
      simple("clerk", "must", "wash", "cups"),
      simple("buyer", "must", "cancel", "orders"),
      simple("clerk", "may not", "sell", "data"),
    ),
  );
  expect(norms.map(({ party, kind, differences }) => [party, kind, differences[0]?.field])).toEqual([
    ["Clerk", "changed", "force"],
    ["Clerk", "added", undefined],
    ["Buyer", "changed", "force"],
    ["Manager", "changed", "times"],
  ]);
});

test("a removed sentence with many statements is printed once", () => {
  const duty = simple("vendor", "must", "keep", "logs");
  expect(shown(compareDocuments(compile(duty, TREES.prohibition), compile(duty))).match(/card numbers/g)).toHaveLength(
    1,
  );
});

test("a user's text stays text", () => {
  const hostile = "\u001b[2J<b>*a*[c](d)";
  const comparison = compareDocuments(
    compile(simple(hostile, "may", "keep", "logs")),
    compile(simple(hostile, "must", "keep", hostile)),
  );
  const [text, markdown] = (["txt", "md"] as const).map((format) => [...renderDiff(comparison, format)].join(""));
  expect(text! + markdown!).not.toContain("\u001b");
  expect(markdown).toContain(String.raw`**\\u001b\[2J&lt;b&gt;\*a\*\[c\](d)**`);
});

test.each([
  ["thirty (30) days", "30 days", true],
  ["one hundred and twenty days", "120 days", true],
  ["$1,000,000", "$1 million", true],
  ["no more than 5 users", "at most five users", true],
  ["twice the fee", "2 times the fee", true],
  ["30 days", "30 months", false],
  ["30 days", "30 business days", false],
  ["< 5 ms", "> 5 ms", false],
  ["-5", "5", false],
  ["$5", "€5", false],
  ["thirty (60) days", "30 days", false],
])("%s and %s are the same amount: %s", (a, b, expected) => {
  expect(isSameQuantity(quantitiesIn(a)[0]!, quantitiesIn(b)[0]!)).toBe(expected);
});
