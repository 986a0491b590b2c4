import { expect, test } from "vitest";
import { column, type Drawn, pdf } from "./make/pdf.ts";
import { cited, citedIn, read, refusal } from "./read.ts";

const FULL = "The vendor must keep all of the logs for a year, and it shall not";
const reading = (...pages: Drawn[][]): Promise<string[]> => citedIn("a.pdf", pdf(pages));

test("a sentence runs past running headers, footers and page numbers", async () => {
  const page = (number: number, lines: string[]): Drawn[] => [
    [72, 60, "Master Agreement"],
    [72, 730, `Acme may not be copied. Page ${number} of 2`, 8],
    [300, 750, `- ${number} -`],
    ...column(72, 100, lines),
  ];
  expect(await reading(page(1, [FULL]), page(2, ["sell them.", "", "It runs."]))).toEqual([
    `[1] ${FULL} sell them.`,
    "[2] It runs.",
  ]);
});

test.each<[string, Drawn[], Drawn[], string[]]>([
  ["a header on one page", [], [[72, 70, "Master Agreement"]], ["[2] Master Agreement"]],
  ["small print", column(72, 740, ["You may copy this form."], 8), [], ["[1] You may copy this form."]],
  [
    "a footnote",
    [
      [462, 96, "1", 6],
      [72, 696, "1", 5],
      [78, 700, "It may keep more.", 8],
    ],
    [],
    ["[1] It may keep more."],
  ],
])("%s stands apart", async (_, first, second, apart) => {
  const lines = await reading([[72, 100, FULL], ...first], [...second, [72, 100, "sell them."]]);
  expect(lines).toEqual([`[1] ${FULL} sell them.`, ...apart]);
});

test("no line of the body is taken for a header, however narrow the margin", async () => {
  const lines = await reading([[20, 770, "IT SHALL"]], column(20, 20, ["NOT SELL THE", "DATA.", "", "", "It runs."]));
  expect(lines).toEqual(["[1] IT SHALL NOT SELL THE DATA.", "[2] It runs."]);
});

test("two columns are read in turn, in whichever order they are drawn", async () => {
  const left = column(72, 130, [
    "The vendor must keep all the logs of",
    "the service for a year. The customer",
    "may audit them once in each quarter.",
    "The vendor must help it, but shall not",
  ]);
  const right = column(320, 130, [
    "charge it any fee for the help that it",
    "gives. The customer must pay the costs",
    "of its auditor.",
  ]);
  const drawn: Drawn[] = [[200, 100, "Terms of the Logging Service", 14], ...left, ...right];
  const expected = [
    "# [1] Terms of the Logging Service",
    "[1] The vendor must keep all the logs of the service for a year.",
    "[1] The customer may audit them once in each quarter.",
    "[1] The vendor must help it, but shall not charge it any fee for the help that it gives.",
    "[1] The customer must pay the costs of its auditor.",
  ];
  expect(await reading(drawn)).toEqual(expected);
  expect(await reading(drawn.toSorted((a, b) => a[1] - b[1]))).toEqual(expected);
});

test("hanging numbers open clauses, and a wrapped reference does not", async () => {
  const page: Drawn[] = [
    [72, 100, "4.2"],
    ...column(108, 100, [
      "The vendor must obey the rules that are laid down in clause",
      "3.1 The Rules. It shall not:",
    ]),
    [108, 124, "(a)"],
    [144, 124, "sell the data; or"],
  ];
  const lines = await reading(page, [
    [72, 72, "Draft"],
    [108, 100, "(b)"],
    [144, 100, "rent it."],
  ]);
  expect(lines.slice(1)).toEqual([
    "[4.2 1] It shall not:",
    "> [4.2(a) 1] sell the data; or",
    "> [4.2(b) 2] rent it.",
    "[2] Draft",
  ]);
});

test("the cells of a table keep their lines, and a number halfway down its text is that text's", async () => {
  const cells = [
    ...column(72, 100, ["The vendor must", "not sell it."]),
    ...column(400, 100, ["The buyer may", "rent it."]),
  ];
  expect(await reading(cells)).toEqual(["[1] The vendor must not sell it.", "[1] The buyer may rent it."]);
  expect(await reading([...column(108, 100, [FULL, "sell them."]), [72, 106, "7."]])).toEqual([
    `[7 1] ${FULL} sell them.`,
  ]);
});

test("a hyphen at a line's end goes or stays, as the document spells the word", async () => {
  const lines = ["A notice to a third-party firm is no-", "tice to us, and to any other third-", "party firm."];
  expect(await reading(column(72, 100, lines))).toEqual([
    "[1] A notice to a third-party firm is notice to us, and to any other third-party firm.",
  ]);
});

test("a table of contents and the numbers of lines are not read", async () => {
  const lines = Array.from({ length: 10 }, (_, at) => (at % 2 === 0 ? "It must not" : "sell it."));
  const numbers = column(
    40,
    200,
    lines.map((_, at) => String(at + 1)),
  );
  const contents: Drawn = [72, 100, "1. What you may do .......... 2"];
  expect(await reading([contents, ...numbers, ...column(72, 200, lines)])).toEqual(
    Array(5).fill("[1] It must not sell it."),
  );
});

test("a page without text gets a warning, and a file without any is refused", async () => {
  const prose = await read("a.pdf", pdf([[[72, 100, "It runs."]], [], []]));
  expect(cited(prose)).toEqual(["[1] It runs."]);
  expect(prose.warnings).toEqual(["There is no text, perhaps only a scanned picture, on page 2 and on 1 more page."]);
  await expect(read("a.pdf", pdf([[]]))).rejects.toThrow(refusal("EA_INPUT_SCANNED", /scanned.*OCR/));
});

test("a file with a password is refused as such", async () => {
  const key = `<${"ab".repeat(32)}>`;
  const locked = pdf(
    [[[72, 100, "It runs."]]],
    `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`,
  );
  await expect(read("a.pdf", locked)).rejects.toThrow(refusal("EA_INPUT_ENCRYPTED"));
});
