import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type CheckConfig, checkDocuments } from "../../src/check/index.ts";
import { RULES } from "../../src/check/rules/index.ts";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { toNorms } from "../../src/norms/index.ts";
import { ROOT } from "../cli/cli.ts";
import { check, compile, findingsOf } from "./check.ts";

const readJson = (path: string): unknown => JSON.parse(readFileSync(join(ROOT, path), "utf8"));
const rulesOf = async (...args: Parameters<typeof check>) =>
  (await check(...args)).map(({ rule, severity }) => `${rule} ${severity}`);

const [DUTY, BAN] = ["The client must store tokens.", "The client must not store tokens."];

describe("a finding", () => {
  test("says where, what and how to mend it", async () => {
    const [finding] = await check(`# 1. Tokens\n\nREQ-1: ${DUTY}\n\nREQ-2: ${BAN}`);
    expect(finding).toMatchObject({
      rule: "contradiction",
      severity: "error",
      message:
        '"The client must not store tokens" contradicts "The client must store tokens" at line 3 (REQ-1). Remove one, or say when each holds.',
      doc: "a.md",
      line: 5,
      column: 28,
      endLine: 5,
      endColumn: 40,
      place: { clause: "1", page: null, sheet: null, row: null },
      label: "REQ-2",
      flagged: false,
      related: [{ doc: "a.md", line: 3, column: 24, sentence: DUTY }],
    });
    expect(JSON.parse(JSON.stringify(finding))).toEqual(finding);
  });

  test.each([0, 1])("says so if norm %i is flagged", async (at) => {
    const document = await compile(`${DUTY}\n\n${BAN}`);
    const verb = document.tokens.filter(({ surface }) => surface === "store")[at]!;
    verb.flags!.clause!.doubts = [{ reason: "weak_arc", message: "The parser is unsure.", words: [] }];
    const assertion = document.assertions.find(({ predicate }) => predicate.head_token_id === verb.id)!;
    Object.assign((assertion.diagnostics ??= {}), { predicate_quality: "low" });
    expect(toNorms(document)[at]!.flagged).toBe(true);
    expect(checkDocuments([document])).toMatchObject([
      { flagged: true, message: expect.stringContaining("This rests on a flagged norm: The parser is unsure.") },
    ]);
  });

  test("keeps its fingerprint when lines move, and when the files change places", async () => {
    const prints = await Promise.all(
      [
        [DUTY, BAN],
        [BAN, `# Title\n\n${DUTY}`],
      ].map((texts) => check(texts)),
    );
    expect(prints[0]!.map(({ fingerprint }) => fingerprint)).toEqual([prints[1]![0]!.fingerprint]);
  });
});

describe("several documents", () => {
  test("are compared, unless they are separate", async () => {
    expect(await check([DUTY, BAN])).toMatchObject([
      { doc: "b.md", message: expect.stringContaining("at a.md:1."), related: [{ doc: "a.md" }] },
    ]);
    expect(await check([DUTY, BAN], { separate: true })).toEqual([]);
  });

  test("share their ids", async () => {
    expect(await rulesOf([`REQ-1: ${DUTY} See REQ-2.`, "REQ-2: The server must log requests."], {})).toEqual([]);
    expect(await rulesOf([`REQ-1: ${DUTY}`, "REQ-1: The server must log requests."])).toEqual(["duplicate-id error"]);
    expect(await findingsOf("broken-reference", ["The tests cover REQ-2.", `REQ-1: ${DUTY}`])).toMatchObject([
      { doc: "a.md" },
    ]);
  });

  test("share their clauses where one goes on counting", async () => {
    const first = "# 1. Scope\n\nSee Section 2.";
    expect(await check([first, "# 2. Fees\n\nSee Section 1."], {})).toEqual([]);
    expect(await check([first, "# 1. Term\n\n# 2. Fees"], {})).toMatchObject([{ doc: "a.md", words: "Section 2" }]);
  });
});

describe("the configuration", () => {
  const TEXT = "The server must respond quickly and log TBD.";
  const VAGUE = `vague-term ${RULES.find(({ name }) => name === "vague-term")!.severity}`;

  test.each<[CheckConfig, string[]]>([
    [{}, ["placeholder error"]],
    [{ preset: "contract" }, ["placeholder error"]],
    [{ preset: "requirements" }, [VAGUE, "placeholder error"]],
    [{ rules: { "vague-term": "error", placeholder: "warning" } }, ["vague-term error", "placeholder warning"]],
    [{ rules: { placeholder: "off" } }, []],
    [{ rules: { placeholder: { allow: ["tbd"] } } }, []],
    [
      { rules: { placeholder: { severity: "warning", add: ["Server must"] } } },
      ["placeholder warning", "placeholder warning"],
    ],
    [{ rules: { "vague-term": { add: ["respond", "(a|"], allow: ["quickly"] }, placeholder: "off" } }, [VAGUE]],
  ])("%j", async (config, expected) => expect(await rulesOf(TEXT, config)).toEqual(expected));

  test("names the key at fault", () => {
    expect(() => checkDocuments([], { rules: { vague: "off" } })).toThrow(
      expect.objectContaining({ code: "EA_CHECK_CONFIG", path: "rules", message: expect.stringContaining('"vague"') }),
    );
  });

  const schema = readJson("schema/check.schema.json") as { properties: { rules: { properties: object } } };

  test("has a schema with each rule", () => {
    expect(schema.properties.rules.properties).toEqual(
      Object.fromEntries(RULES.map(({ name, description }) => [name, expect.objectContaining({ description })])),
    );
  });

  test("is refused exactly where its schema refuses it", () => {
    const validate = new Ajv2020().compile(schema);
    const value = fc.constantFrom<unknown>("error", "off", "contract", " ", true, null, 1, [], ["a"], [""], [1], {});
    const some = (keys: string[], values: fc.Arbitrary<unknown>) =>
      fc.dictionary(fc.constantFrom(...keys), values, { maxKeys: 2 });
    const rules = some(
      [...RULES.map(({ name }) => name), "x"],
      fc.oneof(value, some(["severity", "allow", "add", "x"], value)),
    );
    const config = fc.oneof(
      value,
      some(["$schema", "preset", "separate", "baseline", "rules", "x"], value),
      fc.record({ rules }),
    );
    fc.assert(
      fc.property(config, (each) => {
        const run = () => checkDocuments([], each as CheckConfig);
        if (validate(each)) expect(run()).toEqual([]);
        else expect(run).toThrow(expect.objectContaining({ code: "EA_CHECK_CONFIG" }));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe("the input", () => {
  test.each([null, "text", [{}]])("%j is refused", (input) => {
    expect(() => checkDocuments(input as never)).toThrow(expect.objectContaining({ code: "EA_STATEMENTS_DOCUMENT" }));
  });

  test.each(["builtin", "foreign"])("may be a %s document of format 1.0.0, and stays as it is", (kind) => {
    const path = `test/saved/1.0.0/${kind}.assertions.json`;
    const document = readJson(path) as AssertionsDocument;
    expect(checkDocuments([document, document], { preset: "requirements" }).map(({ rule }) => rule)).toContain(
      "duplicate",
    );
    expect(document).toEqual(readJson(path));
  });

  test("may be any jumble of what the rules look for", async () => {
    const pieces = `It|must|not|be|pay|may|and|or|Section|§|4.2|(b)|IV|REQ-1:|REQ-2|TBD|[|]|$5|days|one|etc.|"|,|.|\n\n|\n# |\n- |\n1. |Annex A|<!-- elementary-assertions-ignore -->`;
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...pieces.split("|")), { maxLength: 30, size: "max" }),
        async (words) => {
          const text = `Users ${words.join(" ")}`;
          for (const { line, column, span } of await check(text)) {
            const lines = text.slice(0, span.start).split("\n");
            expect([line, column]).toEqual([lines.length, lines.at(-1)!.length + 1]);
            expect(span.end).toBeGreaterThan(span.start);
          }
        },
      ),
      { seed: 1, numRuns: 150 },
    );
  });
});
