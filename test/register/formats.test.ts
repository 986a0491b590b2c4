import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { afterEach, expect, test, vi } from "vitest";
import { type Register, toRegister } from "../../src/norms/register.ts";
import { normsAsCsv } from "../../src/render/norms/csv.ts";
import { filterRegister, type NormFilter } from "../../src/render/norms/filter.ts";
import { jsonLines } from "../../src/render/norms/jsonl.ts";
import { markdownLines } from "../../src/render/norms/markdown.ts";
import { textLines } from "../../src/render/norms/text.ts";
import { normsAsXlsx } from "../../src/render/norms/xlsx.ts";
import { compile, TREES } from "../statements/trees.ts";

const { norms } = toRegister(
  compile(TREES.prohibition, TREES.alternatives, TREES.quantities, TREES.imperative, TREES.active),
);
const HOSTILE = "=1+1 \u001b[2J <b>|_x000A_ shall";
const register: Register = {
  norms: norms.map((norm, at) => ({
    ...norm,
    flagged: at === 0,
    doubts: at === 0 ? [{ reason: "r", message: "Doubt.", spans: [] }] : [],
  })),
  notUnderstood: [
    {
      doc: "policy",
      line: 9,
      place: norms[0]!.place,
      sentence: HOSTILE,
      cue: [{ text: "shall", span: { start: 0, end: 5 } }],
    },
  ],
};

const joined = (lines: Iterable<string>): string => [...lines].join("");
const partsOf = (workbook: Uint8Array): string[] => Object.values(unzipSync(workbook)).map((part) => strFromU8(part));

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ["txt", joined(textLines(register))],
  ["md", joined(markdownLines(register))],
  ["csv", normsAsCsv(register)],
  ["xlsx", partsOf(normsAsXlsx(register)).join("")],
])("%s shows limits, flags, `only`, alternatives and what was not understood, and no control", (_, view) => {
  for (const words of [
    "unless the user agrees",
    "within 2 days",
    "Doubt.",
    "Only admins",
    "or reject the offer",
    "[2J",
  ])
    expect(view).toContain(words);
  expect(view).not.toContain("\u001b");
});

test("as text", () =>
  expect(joined(textLines(register, { width: 72 }))).toMatchFileSnapshot("../golden/review/norms.txt"));

test("as Markdown, by party", () =>
  expect(joined(markdownLines(register, { by: "party" }))).toMatchFileSnapshot("../golden/review/norms.md"));

test.each([20, 40, 64, 90])("text keeps within %i columns, and colour changes nothing else", (width) => {
  const plain = joined(textLines(register, { width }));
  expect(Math.max(...plain.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(width);
  const coloured = joined(textLines(register, { width, colour: true }));
  expect(coloured).toContain("\u001b[31mmust not");
  expect(
    coloured
      .split("\u001b")
      .map((part) => part.replace(/^\[\d+m/, ""))
      .join(""),
  ).toBe(plain);
});

test("CSV and JSON Lines end with rows whose force is unknown", () => {
  const rows: Record<string, string>[] = parse(normsAsCsv(register), { bom: true, columns: true });
  expect(rows.slice(-2)).toMatchObject([
    { party: "A manager", party_name: "Manager", force: "must", times: "within 2 days", duration: "P2D" },
    { force: "unknown", line: "9", sentence: expect.stringMatching(/^'=1\+1/) },
  ]);
  expect(Array.from(jsonLines(register), (line): unknown => JSON.parse(line))).toEqual([
    ...register.norms,
    { ...register.notUnderstood[0], force: "unknown" },
  ]);
});

test("a workbook opens, with frozen headers, filters and no formula", async () => {
  const bytes = normsAsXlsx(register);
  const [first, second] = await readWorkbook(Buffer.from(bytes));
  expect([first!.sheet, first!.data.length, second!.sheet]).toEqual(["Norms", norms.length + 1, "Not understood"]);
  expect(second!.data[1]![4]).toMatch(/^=1\+1 ␛\[2J <b>/);
  const sheets = partsOf(bytes).filter((xml) => xml.includes("<worksheet"));
  expect(sheets.map((xml) => [/state="frozen"/.test(xml), /<autoFilter/.test(xml), /<f[ >]/.test(xml)])).toEqual([
    [true, true, false],
    [true, true, false],
  ]);
});

test("a workbook has the same bytes at any time and in any zone", () => {
  const bytes = normsAsXlsx(register);
  vi.setSystemTime(2e12);
  vi.stubEnv("TZ", "Pacific/Auckland");
  expect(normsAsXlsx(register)).toEqual(bytes);
});

test("a workbook refuses too many rows", () => {
  const many = { norms: Array.from({ length: 100_001 }, () => norms[0]!), notUnderstood: [] };
  expect(() => normsAsXlsx(many)).toThrow(expect.objectContaining({ code: "EA_WORKBOOK_TOO_LARGE" }));
});

test.each<[NormFilter, string, number]>([
  [{ party: "the buyers" }, "sign reject", 1],
  [{ party: "buy" }, "", 1],
  [{ force: ["must not", "may"] }, "store share hold share", 1],
  [{ flagged: true }, "store", 1],
  [{ keyword: true }, "", 0],
])("the filter %j keeps: %s", (filter, verbs, open) => {
  const kept = filterRegister(register, filter);
  expect([kept.norms.map(({ action }) => action.lemma).join(" "), kept.notUnderstood.length]).toEqual([verbs, open]);
});
