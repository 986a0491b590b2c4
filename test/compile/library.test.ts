import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { enrichText } from "../../src/enrich.ts";
import { runElementaryAssertions, runFromConllu, runFromRelations, type RunOptions } from "../../src/index.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { startTitleServer } from "../upstream/title-server.ts";
import { describeAssertions } from "./documents.ts";

const TEXT = "The system must not store card numbers.\r\n";
const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");
const using = (endpoint: string): RunOptions => ({
  services: { "wikipedia-title-index": { endpoint } },
  wtiTimeoutMs: 60_000,
});

describe("text", () => {
  test("compiles offline, and records the text as it was given", async () => {
    const document = await runElementaryAssertions(TEXT, { offline: true, seedId: "policy" });
    validateElementaryAssertions(document, { strict: true });
    expect(describeAssertions(document)).toEqual([
      expect.stringMatching(/store\(actor: The system, theme: card numbers\)/),
    ]);
    expect(document).toMatchObject({ seed_id: "policy", schema_version: "1.1.0" });
    expect(document.sources.inputs).toMatchObject([
      { artifact: "seed.text.in_memory", digest: sha256(TEXT) },
      {
        artifact: "relations_extracted.in_memory",
        digest: sha256(JSON.stringify(await enrichText(TEXT, { seedId: "policy" }))),
      },
    ]);
  });

  test.each([false, true])("gives the same document directly and replayed (title index: %s)", async (indexed) => {
    const { endpoint } = await startTitleServer(["Card number", "System"]);
    const options = { ...using(` ${endpoint} `), markup: "markdown", offline: !indexed } as const;
    const text = "# Cards\n\nThe **system** must not:\n\n- store card numbers\n- share them\n";
    const direct = await runElementaryAssertions(text, options);
    const saved = JSON.parse(JSON.stringify(await enrichText(text, options)));
    const sourceInputs = direct.sources.inputs.slice(0, 1);
    const replayed = runFromRelations(saved, { sourceInputs, wtiEndpoint: indexed ? endpoint : undefined });
    expect(JSON.stringify(replayed)).toBe(JSON.stringify(direct));
    expect(direct.diagnostics.token_wiki_signal_count).toBe(indexed ? 2 : 0);
  });

  test("contacts nothing offline", async () => {
    const { endpoint, seen } = await startTitleServer(["System"]);
    const { sources } = await runElementaryAssertions(TEXT, { ...using(endpoint), offline: true });
    expect([seen.connections, sources.pipeline.wikipedia_title_index_configured]).toEqual([0, false]);
  });

  test("fails when the title index knows no word", async () => {
    const { endpoint, seen } = await startTitleServer(["Zebra"]);
    await expect(runElementaryAssertions(TEXT, using(endpoint))).rejects.toMatchObject({
      code: "EA_TITLE_INDEX_NO_SIGNAL",
    });
    expect(seen.requests).toEqual(["GET /health", "POST /v1/titles/query"]);
  });

  test.each([undefined, using(" ")])("needs an endpoint or offline, and names both (%j)", async (options) => {
    const error = { code: "EA_TITLE_INDEX_REQUIRED", message: expect.stringMatching(/offline.*endpoint/) };
    await expect(runElementaryAssertions(TEXT, options)).rejects.toMatchObject(error);
  });

  test.each<[unknown, object, string]>([
    [7, {}, "EA_INPUT_TYPE"],
    ["", {}, "EA_INPUT_EMPTY"],
    [" \n", {}, "EA_INPUT_EMPTY"],
    [TEXT, { markup: "rst" }, "EA_OPTION_INVALID"],
    [TEXT, { enricher: "spacy" }, "EA_OPTION_INVALID"],
    [TEXT, { seedId: "" }, "EA_OPTION_INVALID"],
    [TEXT, { timeoutMs: Number.NaN }, "EA_OPTION_INVALID"],
    [TEXT, { signal: AbortSignal.abort() }, "EA_ABORTED"],
  ])("refuses %j with %j", async (text, options, code) => {
    await expect(runElementaryAssertions(text as string, { offline: true, ...options })).rejects.toMatchObject({
      code,
    });
  });
});

test("CoNLL-U compiles without an endpoint, and takes the caller's name and provenance", () => {
  const conllu = readFileSync(new URL("../saved/1.0.0/builtin.conllu", import.meta.url), "utf8");
  const sourceInputs = [{ artifact: "seed.txt", digest: "abc" }] as const;
  const document = runFromConllu(conllu, { seedId: "trees", sourceInputs });
  validateElementaryAssertions(document, { strict: true });
  expect(document).toMatchObject({ seed_id: "trees", sources: { inputs: [{ digest: "abc" }, {}] } });
  expect(describeAssertions(document)[0]).toContain("store(actor: The system, theme: card numbers");
});
