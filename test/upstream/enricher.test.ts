import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { titleSignals } from "../../src/document/signals.ts";
import { runElementaryAssertions, type RunOptions } from "../../src/index.ts";
import { describeAssertions, foreign } from "../compile/documents.ts";
import { startTitleServer } from "./title-server.ts";

// The adapter looks for the package in a fresh folder, where each test installs its own stand-in.
const project = vi.hoisted(() => ({ folder: "" }));
vi.mock("node:module", async (original) => {
  const actual = await original<typeof import("node:module")>();
  return { createRequire: () => actual.createRequire(`${project.folder}/index.js`) };
});
beforeEach(() => void (project.folder = mkdtempSync(join(tmpdir(), "enricher-"))));
afterEach(() => rmSync(project.folder, { recursive: true }));

function install(source: string): void {
  const folder = join(project.folder, "node_modules/linguistic-enricher");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "index.js"), source);
}

function installReturning(document: unknown): () => unknown {
  install(`exports.runPipeline = async (...call) => ((exports.call = call), ${JSON.stringify(document)});`);
  return () => createRequire(import.meta.url)("linguistic-enricher").call;
}

const TEXT = "Users never pay";
const relations = () => foreign("Users/NNS never/RB pay/VBP", ["actor pay Users", "modifier pay never"]);
const run = (options: RunOptions = { offline: true }, text = TEXT) =>
  runElementaryAssertions(text, { enricher: "linguistic-enricher", ...options });

test("sends the text through the package, and compiles what it returns", async () => {
  const lastCall = installReturning(relations());
  expect(describeAssertions(await run())).toEqual(["pay(actor: Users) negation"]);
  expect(lastCall()).toEqual([TEXT, { target: "relations_extracted" }]);
});

test("checks the title index's health, and leaves the queries to the package", async () => {
  const { endpoint, seen } = await startTitleServer([]);
  const document = relations();
  document.tokens[0]!.lexicon = { wikipedia_title_index: titleSignals(true, 1) };
  const lastCall = installReturning(document);
  const options = { services: { "wikipedia-title-index": { endpoint } }, timeoutMs: 50, seedId: "policy" };
  expect((await run({ ...options, wtiTimeoutMs: 60_000 })).diagnostics.token_wiki_signal_count).toBe(1);
  expect(lastCall()).toEqual([TEXT, { target: "relations_extracted", ...options }]);
  expect(seen.requests).toEqual(["GET /health"]);
});

test("says how to install the package", async () => {
  const error = { code: "EA_ENRICHER_MISSING", message: expect.stringContaining("npm install linguistic-enricher") };
  await expect(run()).rejects.toMatchObject(error);
});

test.each([
  ['exports.runPipeline = () => { throw new Error("no tokens"); };', "no tokens"],
  ['require("./lost-part");', "lost-part"],
  ["", "does not export runPipeline"],
])("reports a package that fails: %s", async (source, reason) => {
  install(source);
  await expect(run()).rejects.toMatchObject({ code: "EA_ENRICHER_FAILED", message: expect.stringContaining(reason) });
});

test("refuses blank text, and a result that is no relations document", async () => {
  installReturning({ canonical_text: TEXT });
  await expect(run({ offline: true }, " \n")).rejects.toMatchObject({ code: "EA_INPUT_EMPTY" });
  await expect(run()).rejects.toMatchObject({ code: "EA_RELATIONS_FIELD", path: "tokens" });
});

test("stops waiting when the signal says so", async () => {
  install("exports.runPipeline = () => new Promise(() => {});");
  await expect(run({ offline: true, signal: AbortSignal.timeout(100) })).rejects.toMatchObject({ code: "EA_ABORTED" });
});
