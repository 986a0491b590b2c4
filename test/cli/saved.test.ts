import fc from "fast-check";
import { dump, load, YAML11_SCHEMA } from "js-yaml";
import { describe, expect, test } from "vitest";
import { parseJson } from "../../src/node/saved/json-read.ts";
import { jsonPieces } from "../../src/node/saved/json-write.ts";
import { parseSaved } from "../../src/node/saved/read.ts";
import { parseOwnYaml } from "../../src/node/saved/yaml-read-own.ts";
import { yamlPieces } from "../../src/node/saved/yaml-write.ts";

const SEEDED = { seed: 20, numRuns: 1500 };
const AWKWARD = [
  ...Array.from("\n\n\n  \t:-#|\"'\\,[]{}&*.e1é\r\0\u0085\u00a0\u2028\ufeff\ud83d😀"),
  "a",
  "b",
  "no",
  "null",
  "- ",
  ": ",
];

const text = fc.oneof(fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 6 }), fc.string({ unit: "binary" }));
const key = fc.oneof(fc.constantFrom("id", "span", "a:b", "y", "<<"), text);
const { mapping } = fc.letrec<{ value: unknown; mapping: object }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    text,
    fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.boolean(), fc.constant(null)),
    fc.array(tie("value"), { maxLength: 3 }),
    tie("mapping"),
  ),
  mapping: fc.dictionary(key, tie("value"), { maxKeys: 3 }),
}));
const documents = mapping.map((value) => JSON.parse(JSON.stringify({ stage: "x", ...value })) as object);

const yamlOf = (value: object) => [...yamlPieces(value)].join("");
const open = (content: string | Buffer) => parseSaved({ name: "saved.yaml", bytes: Buffer.from(content) });

/** The text with one awkward piece put in, or in the place of a character. */
const damaged = (whole: fc.Arbitrary<string>) =>
  fc.tuple(whole, fc.nat(), fc.nat(1), fc.constantFrom("", ...AWKWARD)).map(([text, place, cut, piece]) => {
    const at = place % text.length;
    return Buffer.from(text.slice(0, at) + piece + text.slice(at + cut));
  });

describe("YAML", () => {
  test("is written in block style, without aliases or folded lines", () => {
    const span = { start: 0, end: 3 };
    const long = "word ".repeat(30).trim();
    const document = {
      text: "One.\n\n  Two.\n",
      gone: undefined,
      rows: [
        { span, ids: ["t1", "no", "1.0"] },
        { span, ids: [], long },
      ],
    };
    const spanLines = "  - span:\n      start: 0\n      end: 3\n";
    expect(yamlOf(document)).toBe(
      `text: |\n  One.\n\n    Two.\nrows:\n${spanLines}    ids:\n      - t1\n      - "no"\n      - "1.0"\n${spanLines}    ids: []\n    long: ${long}\n`,
    );
  });

  test("reads back the same in js-yaml, as YAML 1.2 and 1.1, and in our reader at any piece size", () => {
    fc.assert(
      fc.property(documents, fc.integer({ min: 1, max: 40 }), (document, pieceSize) => {
        const yaml = yamlOf(document);
        expect(load(yaml)).toEqual(document);
        expect(load(yaml, { schema: YAML11_SCHEMA })).toEqual(document);
        expect(parseOwnYaml(Buffer.from(yaml), pieceSize)).toEqual(document);
      }),
      SEEDED,
    );
  });

  test("our reader declines other styles and damaged files, or agrees with js-yaml", () => {
    const files = fc.oneof(
      damaged(documents.map(yamlOf)),
      documents.map((document) => Buffer.from(dump(document))),
    );
    let read = 0;
    fc.assert(
      fc.property(files, (bytes) => {
        const value = parseOwnYaml(bytes);
        if (value === undefined) return;
        read++;
        expect(value).toEqual(load(bytes.toString()));
      }),
      { ...SEEDED, numRuns: 5000 },
    );
    expect(read).toBeGreaterThan(500);
  });
});

describe("JSON", () => {
  test("is written as JSON.stringify writes it, and read back at any piece size", () => {
    const long = { rows: Array.from({ length: 300 }, (_, i) => ({ i, list: [i] })), gone: undefined };
    fc.assert(
      fc.property(documents, fc.integer({ min: 1, max: 40 }), (document, pieceSize) => {
        const json = [...jsonPieces(document)].join("");
        expect(json).toBe(`${JSON.stringify(document, null, 2)}\n`);
        expect(parseJson(Buffer.from(json), pieceSize)).toEqual(document);
      }),
      { ...SEEDED, examples: [[long, 100]] },
    );
  });

  test("read in pieces, a damaged file gets the verdict of JSON.parse", () => {
    const verdict = (parse: () => unknown) => {
      try {
        return parse();
      } catch (error) {
        return (error as Error).name;
      }
    };
    fc.assert(
      fc.property(damaged(documents.map((document) => JSON.stringify(document))), (bytes) => {
        expect(verdict(() => parseJson(bytes, 1))).toEqual(verdict(() => JSON.parse(bytes.toString())));
      }),
      SEEDED,
    );
  });
});

describe("a saved file", () => {
  const document = { text: "café “x”\nend\n", ids: ["t1"] };
  const encodings: Record<string, (text: string) => Buffer> = {
    "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
    CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
    "no last line break": (text) => Buffer.from(text.trimEnd()),
    "UTF-16 LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16 BE without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
    "Windows-1252": (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1"),
  };

  test.each(Object.entries(encodings))("opens with %s", async (_, encode) => {
    expect(await open(encode(yamlOf(document)))).toEqual(document);
    expect(await open(encode([...jsonPieces(document)].join("")))).toEqual(document);
  });

  test("gets its accents composed again only if its spans were counted so", async () => {
    const ending = (text: string) => ({
      canonical_text: text,
      tokens: [{ surface: text.slice(4), span: { start: 4, end: text.length } }],
    });
    const [composed, decomposed] = [ending("The café"), ending("The café".normalize("NFD"))];
    expect(await open(yamlOf(composed).normalize("NFD"))).toEqual(composed);
    expect(await open(yamlOf(decomposed))).toEqual(decomposed);
  });

  test("may have aliases, merge keys, comments and flow style", async () => {
    const value = await open("# note\na: &ref_0 {start: 0}\nb: *ref_0\nc: {<<: *ref_0, end: 3}\n");
    expect(value).toEqual({ a: { start: 0 }, b: { start: 0 }, c: { start: 0, end: 3 } });
  });

  test("keeps a key named __proto__ as data", async () => {
    for (const content of ["__proto__:\n  a: 1\n", '{"__proto__": {"a": 1}}']) {
      expect(Object.entries((await open(content)) as object)).toEqual([["__proto__", { a: 1 }]]);
    }
  });

  const nested = (depth: number) => `{"a": ${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
  const doubling = Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`).join("");

  test("may be nested 100 levels deep", async () => {
    expect(await open(nested(100))).toEqual(await open(`# as YAML\n${nested(100)}`));
  });

  test.each([
    ["nothing", " \n", "EA_INPUT_EMPTY", "saved.yaml is empty"],
    ["broken YAML", "a: 1\nb: [\n", "EA_FILE_SYNTAX", "saved.yaml:3:1"],
    ["cut JSON", '{\n  "a": [1,', "EA_FILE_SYNTAX", "saved.yaml:2"],
    ["a repeated key", "a: 1\na: 2\n", "EA_FILE_SYNTAX", "duplicated"],
    ["two documents", "a: 1\n---\na: 2\n", "EA_FILE_SYNTAX", "single document"],
    ["JSON 101 levels deep", nested(101), "EA_FILE_TOO_DEEP", "100 levels"],
    ["YAML 100,000 levels deep", "- ".repeat(100_000) + "x\n", "EA_FILE_TOO_DEEP", "100 levels"],
    ["an alias inside itself", "a: &a [*a]\n", "EA_FILE_TOO_DEEP", "100 levels"],
    ["aliases that double", `a0: &a0 [x]\n${doubling}`, "EA_FILE_ALIASES", "20 times"],
    [
      "a long string, aliased often",
      `a: &a ${"x".repeat(50_000)}\nb: [${"*a,".repeat(500)}]`,
      "EA_FILE_ALIASES",
      "20 times",
    ],
    ["a PDF", "%PDF-1.7\n", "EA_INPUT_BINARY", "PDF"],
  ])("is refused when it holds %s", async (_, content, code, words) => {
    await expect(open(content)).rejects.toMatchObject({ code, message: expect.stringContaining(words) as string });
  });
});
