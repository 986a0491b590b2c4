// What holds for every reader.
import fc from "fast-check";
import { unzipSync, zlibSync } from "fflate";
import { describe, expect, test } from "vitest";
import { ElementaryAssertionsError, runFromBytes, toStatements } from "../../src/index.ts";
import { MARKUPS } from "../../src/readers/formats.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { wordsOf } from "../text/outline.ts";
import { docx, paragraph, zipOf } from "./make/office.ts";
import { pdf } from "./make/pdf.ts";
import { read, refusal } from "./read.ts";
import { SAMPLES } from "./samples.ts";

const RUNS = { seed: 13, numRuns: Number(process.env.FUZZ_RUNS ?? 60) };

/** Cuts, repeats and overwrites stretches. */
function mutations(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const edit = fc.tuple(
    fc.nat(bytes.length),
    fc.nat(12),
    fc.oneof(fc.nat(bytes.length), fc.uint8Array({ maxLength: 3 })),
  );
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) =>
    edits.reduce((mutant, [at, length, added]) => {
      const piece = typeof added === "number" ? bytes.subarray(added, added + (added % 40)) : added;
      return Buffer.concat([mutant.subarray(0, at), piece, mutant.subarray(at + length)]);
    }, bytes),
  );
}

/** A checksum would refuse most mutants of an archive, so its parts are mutated too. */
function mutantsOf(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  if (bytes[0] !== 0x50) return mutations(bytes);
  const parts = unzipSync(bytes);
  const inside = Object.entries(parts).map(([name, part]) =>
    mutations(part).map((mutant) => zipOf({ ...parts, [name]: mutant })),
  );
  return fc.oneof(mutations(bytes), ...inside);
}

describe.each(MARKUPS)("%s", (markup) => {
  const [name, bytes] = SAMPLES[markup];

  test("gives a valid document with the prohibitions and their clauses", async () => {
    const before = Uint8Array.from(bytes);
    const document = await runFromBytes(bytes, { name, offline: true });
    validateElementaryAssertions(document, { strict: true });
    const statements = toStatements(document).filter(({ modality }) => modality !== null);
    expect(statements.map(({ doc, place, negated, predicate }) => [doc, place.clause, negated, predicate])).toEqual([
      [name, "1.1(a)", true, "sell"],
      [name, "1.1(b)", true, "rent"],
    ]);
    expect(renderElementaryAssertions(document, { layout: "statements" })).toContain("1.1(b)");
    expect(document.tokens.map(({ span }) => document.canonical_text.slice(span.start, span.end))).toEqual(
      document.tokens.map(({ surface }) => surface),
    );
    expect(document.tokens.flatMap(({ flags }) => flags?.block?.depth ?? [])).toEqual([1, 2, 2]);
    expect(await runFromBytes(Uint8Array.from(bytes).buffer, { seedId: name, markup, offline: true })).toEqual(
      document,
    );
    expect(Uint8Array.from(bytes)).toEqual(before);
  });

  test("gives sound words or a coded error for a mutated file", async () => {
    const property = fc.asyncProperty(mutantsOf(bytes), async (mutant) => {
      const prose = await read(name, mutant).catch((error: unknown) => {
        if (!(error instanceof ElementaryAssertionsError)) throw error;
      });
      if (prose === undefined) return;
      const spans = wordsOf(prose)
        .map(({ span }) => span)
        .sort((a, b) => a.start - b.start);
      const isMisplaced = ({ start, end }: (typeof spans)[0], at: number) =>
        !(start >= (spans[at - 1]?.end ?? 0) && end > start && end <= prose.text.length);
      expect(spans.filter(isMisplaced)).toEqual([]);
    });
    await fc.assert(property, RUNS);
  });
});

test.each(["docx", "pdf", "xlsx", "reqif"] as const)(
  "%s is known by its bytes, and refused when cut short",
  async (markup) => {
    const [name, bytes] = SAMPLES[markup];
    expect((await read("a.md", bytes)).text).toBe((await read(name, bytes)).text);
    await expect(read(name, bytes.subarray(0, bytes.length >> 1))).rejects.toThrow(refusal("EA_INPUT_DAMAGED"));
  },
);

const cell = (text: string): string => `<w:tc>${paragraph(text)}</w:tc>`;

test.each([
  ["a.md", "## Roles\n\n- [x] It **runs**.\n\n```\nrun()\n```\n\n| Role | Right |\n|-|-|\n| Guest | No |"],
  [
    "a.html",
    "<h2>Roles</h2><ul><li><input type=checkbox checked> It <b>runs</b>.</ul><pre>run()</pre><table><tr><th>Role<th>Right<tr><td>Guest<td>No</table>",
  ],
  [
    "a.docx",
    docx(
      paragraph("Roles", '<w:outlineLvl w:val="1"/>') +
        paragraph("<w:r><w:t>☒ It </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>runs</w:t></w:r>") +
        paragraph("run()", '<w:pStyle w:val="Code"/>') +
        `<w:tbl><w:tr>${cell("Role")}${cell("Right")}</w:tr><w:tr>${cell("Guest")}${cell("No")}</w:tr></w:tbl>`,
      { styles: '<w:style w:styleId="Code"><w:name w:val="Source Code"/></w:style>' },
    ),
  ],
])("%s keeps its structure in the tokens", async (name, content) => {
  const prose = await read(name, content);
  const layouts = wordsOf(prose).map(({ layout }) => layout ?? {});
  const blocks = layouts.flatMap(({ block }) => block ?? []);
  expect(blocks.slice(0, 2)).toEqual([
    { kind: "heading", level: 2 },
    { kind: "item", depth: 1, checked: true },
  ]);
  expect(blocks.at(-1)).toEqual({ kind: "paragraph", cell: { table: 1, row: 2, column: 2 } });
  expect(wordsOf(prose).flatMap(({ form, layout }) => (layout?.bold ? form : []))).toEqual(["runs"]);
  expect(
    layouts.flatMap(({ code_blocks = [] }) => code_blocks.map(({ start, end }) => prose.text.slice(start, end))),
  ).toEqual(["run()"]);
});

/** Sets the size that the directory declares for the archive's only part. */
function declaring(size: number, zip: Uint8Array): Uint8Array {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

const wordPart = (xml: string): Uint8Array => zipOf({ "word/document.xml": xml });
const zeros = (): Uint8Array => zlibSync(new Uint8Array(129 * 2 ** 20), { level: 1 });

test.each<[string, string, () => string | Uint8Array, string]>([
  ["a part that unpacks to too much", "a.docx", () => declaring(2 ** 30, wordPart("<a/>")), "EA_INPUT_TOO_LARGE"],
  ["a part that is larger than it says", "a.docx", () => declaring(10, wordPart(" ".repeat(1e6))), "EA_INPUT_DAMAGED"],
  ["too many elements", "a.reqif", () => `<REQ-IF>${"<a/>".repeat(2_000_000)}</REQ-IF>`, "EA_INPUT_TOO_LARGE"],
  [
    "entities",
    "a.reqif",
    () => '<!DOCTYPE a [<!ENTITY a "b"><!ENTITY c SYSTEM "c.txt">]><REQ-IF>&a;&c;</REQ-IF>',
    "EA_INPUT_DAMAGED",
  ],
  ["deep XML", "a.docx", () => wordPart("<a>".repeat(100_000)), "EA_INPUT_TOO_DEEP"],
  ["deep HTML", "a.html", () => "<div>".repeat(100_000), "EA_INPUT_TOO_DEEP"],
  [
    "deep admonitions",
    "a.md",
    () => Array.from({ length: 60 }, (_, at) => `${"    ".repeat(at)}!!! note`).join("\n"),
    "EA_INPUT_TOO_DEEP",
  ],
  ["too much text", "a.docx", () => docx(paragraph("a ".repeat(500_001))), "EA_INPUT_TOO_LARGE"],
  ["too many pages", "a.pdf", () => pdf(Array.from({ length: 2001 }, () => new Uint8Array())), "EA_INPUT_TOO_LARGE"],
  ["a stream that unpacks to too much", "a.pdf", () => pdf([zeros()]), "EA_INPUT_TOO_LARGE"],
  [
    "a Word file with a password",
    "a.docx",
    () => Buffer.concat([Buffer.from("D0CF11E0", "hex"), Buffer.from("EncryptedPackage", "utf16le")]),
    "EA_INPUT_ENCRYPTED",
  ],
])("refuses %s", async (_, name, make, code) => {
  await expect(read(name, make())).rejects.toThrow(refusal(code));
});

test("runFromBytes hands on warnings, and checks what it is given", async () => {
  const warnings: string[] = [];
  await runFromBytes(SAMPLES.csv[1], { name: "a.csv", offline: true, onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual(['Took the text from column "Text", and the ids from "ID".']);
  await expect(runFromBytes("It runs." as never, { offline: true })).rejects.toThrow(refusal("EA_INPUT_TYPE"));
  await expect(runFromBytes(new Uint8Array(), { offline: true })).rejects.toThrow(refusal("EA_INPUT_EMPTY"));
});

test("print's broken words are mended, and their spans still slice the text", async () => {
  const text = "The trustee must give no-\ntice. It must con\uFB01 rm the parcels.12 Officers must sign.";
  const statements = toStatements(await runFromBytes(Buffer.from(text), { offline: true }));
  expect(statements.map(({ negated, predicate, roles }) => [negated, predicate, roles["theme"]?.[0]?.text])).toEqual([
    [false, "give", "notice"],
    [false, "confirm", "the parcels"],
    [false, "sign", undefined],
  ]);
});
