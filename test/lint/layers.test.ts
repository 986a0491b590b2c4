// docs/architecture.md says what the linter refuses. Each claim is tried here on a copy of its configuration.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "../..");
const importing = (path) => `export { x } from "${path}";\nimport "${path}";\n`;

const REFUSED = [
  ["render", importing("../pipeline.ts")],
  ["render/html", importing("../../parser/parse.ts")],
  ["compile", importing("../statements/index.ts")],
  ["compile", importing("../compat/dialects.ts")],
  ["statements", importing("../norms/index.ts")],
  ["relations", importing("../norms/index.ts")],
  ["lexicon", importing("../document/text.ts")],
  ["parser", importing("node:https")],
  ["parser", importing("node:fs")],
  ["document", importing("crypto")],
  ["readers", importing("node:zlib")],
  ["document", importing("../node/host.ts")],
  [".", importing("./node/host.ts")],
  ["matchers", importing("node:fs")],
  ["browser", importing("../node/host.ts")],
  ["app", importing("../node/io/input.ts")],
  ["app", importing("../upstream/title-index.ts")],
  ["app", importing("node:fs")],
  ["app", "export const x = fetch;\n"],
  ["render", importing("../app/job.ts")],
  ["node", importing("node:http")],
  ["node", importing("../cli/index.ts")],
  ["cli", importing("undici")],
  ["compile", "export const x = fetch;\n"],
  ["compile", "export const x = globalThis.fetch;\n"],
  ["cli", "export const x = fetch;\n"],
  ["text", "export const x = Buffer.from([]);\n"],
  ["norms", "export const x = process.env;\n"],
  ["render", "export const x = new Date();\n"],
  ["query", 'export const x = "a".localeCompare("b");\n'],
  ["check", "export const x = Math.random();\n"],
];
const ALLOWED = [
  ["render", importing("../statements/index.ts")],
  ["upstream", importing("undici")],
  ["app", importing("../node/io/messages.ts")],
  ["node", importing("node:fs")],
];

const folder = mkdtempSync(join(tmpdir(), "layers-"));
const cases = [...REFUSED, ...ALLOWED].map(([place, code], at) => ({
  place,
  code,
  path: join("src", place, `case${at}.ts`),
  isRefused: at < REFUSED.length,
}));
let findings;

beforeAll(() => {
  const { overrides } = JSON.parse(readFileSync(join(ROOT, ".oxlintrc.json"), "utf8"));
  writeFileSync(join(folder, ".oxlintrc.json"), JSON.stringify({ overrides }));
  for (const { path, code } of cases) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  const linter = join(ROOT, "node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [linter, "--format", "json"], { cwd: folder, encoding: "utf8" });
  findings = JSON.parse(stdout).diagnostics.filter(({ code }) => code.includes("no-restricted"));
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each(cases)("in $place, $code is refused: $isRefused", ({ path, isRefused }) => {
  expect(findings.some(({ filename }) => filename === path)).toBe(isRefused);
});
