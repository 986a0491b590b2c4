import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runFromBytes } from "../../src/index.ts";
import { compareDocuments } from "../../src/query/comparison.ts";
import { hasChanges } from "../../src/query/diff.ts";
import { compare, read, shown, table } from "./compare.ts";

const RIGHTS = table("Role | Read | Delete", "Guest | Yes | No", "Admin | No | Yes");
const fenced = (code: string): string => `Run this:\n\n\`\`\`sh\n${code}\n\`\`\`\n`;

test.each([
  [
    "cells that change rows",
    table("Role | May delete", "Guest | No", "Admin | Yes"),
    table("Role | May delete", "Guest | Yes", "Admin | No"),
    'column "May delete": Guest | [-No-]{+Yes+}',
  ],
  [
    "parties that swap duties",
    table("Party | Duty", "Vendor | Must pay the costs.", "Customer | May audit the logs."),
    table("Party | Duty", "Customer | Must pay the costs.", "Vendor | May audit the logs."),
    "[-Vendor-]{+Customer+} | Must pay the costs.",
  ],
  ["headers that change places alone", RIGHTS, RIGHTS.replace("Read | Delete", "Delete | Read"), "~ 1  Role |"],
  ["a mark in another column", table("A | B | C", "x | ✓ | "), table("A | B | C", "x | | ✓"), 'column "B", "C"'],
  ["a word in another cell", table("A | B", "red car | key"), table("A | B", "red | car key"), 'column "A", "B"'],
  ["a minus in a cell", table("A | B", "x | - 5"), table("A | B", "x | 5"), "[---]"],
  [
    "a row in another table",
    `${table("Allowed | Note", "a | b", "c | d")}\n${table("Banned | Note", "e | f")}`,
    `${table("Allowed | Note", "a | b")}\n${table("Banned | Note", "c | d", "e | f")}`,
    'moved from "Allowed | Note" to "Banned | Note": c | d',
  ],
  [
    "an item under another heading",
    "## Allowed\n\n- Share keys\n\n## Forbidden\n\n- Sell data\n",
    "## Allowed\n\n- Share keys\n- Sell data\n\n## Forbidden\n",
    'moved from "Forbidden" to "Allowed": Sell data',
  ],
  [
    "headings that swap",
    "## Red\n\nOne thing.\n\n## Blue\n\nAnother.\n",
    "## Blue\n\nOne thing.\n\n## Red\n\nAnother.\n",
    'moved from "Red" to "Blue": One thing.',
  ],
  [
    "an item under another lead-in",
    "Staff may:\n\n- read logs\n- sell data\n\nGuests may:\n\n- read news\n",
    "Staff may:\n\n- read logs\n\nGuests may:\n\n- read news\n- sell data\n",
    'moved from "Staff may:" to "Guests may:"',
  ],
  [
    "an item that leaves its parent",
    "- Secret:\n  - keys\n  - logs\n",
    "- Secret:\n  - keys\n- logs\n",
    'moved from "Secret:" to the top',
  ],
  [
    "a renamed heading, once",
    "## Allowed\n\nIt is red.\n\nIt is big.\n",
    "## Forbidden\n\nIt is red.\n\nIt is big.\n",
    "[-Allowed-]{+Forbidden+}\n\n1 edit.",
  ],
  [
    "a cell's value that looks like a clause",
    table("A | B", "x | 2.5 Million"),
    table("A | B", "x | 3.5 Million"),
    "[-2.5-]{+3.5+}",
  ],
  ["a task box", "- [x] Encrypt backups\n", "- [ ] Encrypt backups\n", "[-[x]-]{+[ ]+} Encrypt backups"],
  ["a bullet that says no", "✅ Pets\n\n✅ Bikes\n", "❌ Pets\n\n✅ Bikes\n", "{+❌+} Pets"],
  [
    "an admonition",
    "# T\n\n!!! warning\n\n    Users must not share keys.\n",
    "# T\n\n!!! warning\n\n    Users may share keys.\n",
    "must not → may",
  ],
  ["code", fenced("sleep 5"), fenced("sleep 50"), "sleep [-5-]{+50+}"],
  ["the order of lines of code", fenced("stop\nstart"), fenced("start\nstop"), "1 edit."],
  ["indentation in code", fenced("a:\n  b: 1"), fenced("a:\nb: 1"), "1 edit."],
  ["a sign", "Latency is < 5 ms.", "Latency is > 5 ms.", "[-<-]{+>+}"],
  ["a minus", "The offset is -5.", "The offset is 5.", "[--5-]{+5+}"],
  ["a list's conjunction", "Bring:\n\n- a key; and\n- a card.\n", "Bring:\n\n- a card; or\n- a key.\n", "{+; or+}"],
  ["a link's target", "See [the terms](a.md).", "See [the terms](b.md).", "[-<a.md>-]{+<b.md>+}"],
  ["front matter", "---\nyear: 2020\n---\nIt is red.", "---\nyear: 2021\n---\nIt is red.", "[-2020-]{+2021+}"],
  ["a year that looks like an item's number", "2020. It was red.", "2021. It was red.", "[-2020.-]{+2021.+}"],
])("%s is listed", async (_, before, after, expected) => {
  const comparison = await compare(before, after);
  expect(shown(comparison)).toContain(expected);
  expect(hasChanges(comparison)).toBe(true);
});

test.each([
  ["rows in another order", RIGHTS, table("Role | Read | Delete", "Admin | No | Yes", "Guest | Yes | No")],
  ["columns in another order", RIGHTS, table("Role | Delete | Read", "Guest | No | Yes", "Admin | Yes | No")],
  [
    "counted rows in another order",
    table("# | Item", "1 | Keys", "2 | Logs"),
    table("# | Item", "1 | Logs", "2 | Keys"),
  ],
  [
    "items in another order",
    "The vendor must:\n\n1. keep logs;\n2. pay fees; and\n3. sign forms.\n",
    "The vendor must:\n\n1. sign forms;\n2. keep logs; and\n3. pay fees.\n",
  ],
  [
    "sections in another order",
    "# A\n\nIt is red.\n\n# B\n\nIt is red.\n\nIt is big.\n",
    "# B\n\nIt is big.\n\nIt is red.\n\n# A\n\nIt is red.\n",
  ],
  [
    "paragraphs around a list",
    "It is red.\n\n- Keys expire.\n\nIt is big.\n",
    "It is big.\n\n- Keys expire.\n\nIt is red.\n",
  ],
  ["renumbering", "## 4. Fees\n\n4.1 The buyer must pay.\n", "## 7. Fees\n\n7.3 The buyer must pay.\n"],
  [
    "other levels of heading",
    "# A\n\n## B\n\nIt is red.\n\n## C\n\nIt is big.\n",
    "# A\n\n## B\n\nIt is red.\n\n### C\n\nIt is big.\n",
  ],
  [
    "a list run into its sentence",
    "The vendor must:\n\n(a) keep logs; and\n\n(b) pay fees.\n",
    "The vendor must: (a) keep logs; and (b) pay fees.\n",
  ],
  ["a table without its cells", RIGHTS, "Role Read Delete\n\nGuest Yes No\n\nAdmin No Yes\n"],
  ["a comment and a link", "See the terms.", "<!-- note -->\n\nSee [the **terms**](a.md)."],
  ["another fence", fenced("sleep 5"), fenced("sleep 5").replaceAll("```", "~~~")],
])("%s is no change", async (_, before, after) => {
  expect(await compare(before, after)).toEqual({
    added: [],
    removed: [],
    changed: [],
    reworded: [],
    norms: [],
    edits: [],
  });
});

test("a link has the same target in HTML and in Markdown", async () => {
  const html = '<p><a href="a">Keys</a> expire.</p><p><a href="b">Logs</a> stay.</p>';
  const page = await runFromBytes(new TextEncoder().encode(html), { name: "a.html", offline: true });
  expect(compareDocuments(page, await read("[Keys](a) expire.\n\n[Logs](b) stay.\n")).edits).toEqual([]);
});

test("in a sheet, an id may change, but no other column", async () => {
  const csv = "id,text,priority\nR-1,The vendor must keep logs.,High\nR-2,The buyer may cancel.,Low\n";
  const sheet = (text: string) => runFromBytes(new TextEncoder().encode(text), { name: "a.csv", offline: true });
  const edited = async (from: string, to: string) =>
    shown(compareDocuments(await sheet(csv), await sheet(csv.replace(from, to))));
  expect(await edited("R-1", "R-7")).toBe("No changes.\n");
  expect(await edited("High", "Low")).toMatch(/R-1, row 2 .*High.*Low/);
});

test.each([
  [RIGHTS, RIGHTS.replace("Guest | Yes | No", "Guest | No | Yes")],
  ["- [x] Encrypt backups\n", "- [ ] Encrypt backups\n"],
  [fenced("sleep 5"), fenced("sleep 50")],
  ["# A\n\nIt is red.\n\n# B\n\nIt is big.\n", "# A\n\nIt is big.\n\n# B\n\nIt is red.\n"],
])("a baseline that records no blocks misses no edit (%#)", async (before, after) => {
  const baseline = await read(before);
  for (const { flags } of baseline.tokens) delete flags?.block;
  expect(hasChanges(compareDocuments(baseline, await read(after)))).toBe(true);
  expect(hasChanges(compareDocuments(baseline, await read(`${before}\n`)))).toBe(false);
});

test("a new last item is the only edit of its list", async () => {
  const { edits } = await compare(
    "Bring:\n\n- a key; and\n- a card.\n",
    "Bring:\n\n- a key;\n- a card; and\n- a pen.\n",
  );
  expect(edits).toMatchObject([{ kind: "added", line: 5, marks: [{ text: "a pen." }] }]);
});

test("a move is in the list of rewordings, with its headings", async () => {
  const { reworded } = await compare("# A\n\nIt is red.\n\n# B\n", "# A\n\n# B\n\nIt is red.\n");
  expect(reworded).toEqual([{ before: "A › It is red.", after: "B › It is red.", line: 5 }]);
});

const fileOf = (path: string): string => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test.each([
  ["text", fileOf("LICENSE")],
  [
    "markdown",
    `${fileOf("examples/policy.md").replaceAll(/REQ-\d: /g, "")}\n${RIGHTS}\n- [x] Done by 5 May\n\n${fenced("retry --times 3")}`,
  ],
] as const)("no edit of one word of a %s is missed", async (markup, text) => {
  const original = await read(text, markup);
  const words = [...text.matchAll(/(?<!```|\[)\b[\p{L}\p{N}]+/gu)];
  const edit = fc.tuple(fc.constantFrom(...words), fc.constantFrom("", "not", "7", "zebra"));
  const property = fc.asyncProperty(edit, async ([{ 0: word, index }, other]) => {
    fc.pre(word !== other);
    const edited = await read(text.slice(0, index) + other + text.slice(index + word.length), markup);
    const comparison = compareDocuments(original, edited);
    expect(hasChanges(comparison)).toBe(true);
    expect(shown(comparison)).toContain(other || word);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});
