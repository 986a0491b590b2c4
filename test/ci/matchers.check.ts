import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };

const ROOT = join(import.meta.dirname, "../..");
const project = mkdtempSync(join(tmpdir(), "matchers-"));

const CASES = `
expect.extend(matchers);
const text = "The vendor must not disclose the data.";
test("passes", async () => {
  await expect(text).toAssert({ actor: "vendor", predicate: "disclose", negated: true });
  await expect(text).not.toAssert({ actor: "vendor", predicate: "disclose" });
  await expect("The vendor **must not** disclose the data.").toMeanTheSameAs(text, { markup: "markdown" });
  await expect(text).toHaveNorm({ party: "vendor", force: "must not", action: "disclose data" });
  await expect("The vendor may disclose the data.").not.toBeConsistentWith(text);
  const inside = Reflect.get(expect.not, "toAssert")({ predicate: "disclose", negated: true });
  expect(() => expect({ text }).toEqual({ text: inside })).toThrow("asynchronous");
});
test("fails", () => expect(text).toMeanTheSameAs("The vendor must disclose the data."));
`;

const IMPORT = 'import { matchers } from "elementary-assertions/matchers";';

const WRONG_TYPE = `
// @ts-expect-error
void expect(text).toAssert({ negated: "yes" });
`;

function run(tool: string, ...flags: string[]): { status: number | null; output: string } {
  const path = join(ROOT, "node_modules", tool);
  const { status, stdout, stderr } = spawnSync(process.execPath, [path, ...flags], { cwd: project, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

beforeAll(() => {
  const modules = join(project, "node_modules");
  mkdirSync(modules);
  for (const part of ["package.json", "dist", "model"]) {
    cpSync(join(ROOT, part), join(modules, "elementary-assertions", part), { recursive: true });
  }
  for (const name of ["vitest", "expect", "@jest", ...Object.keys(manifest.dependencies)])
    symlinkSync(join(ROOT, "node_modules", name), join(modules, name));
  writeFileSync(join(project, "package.json"), "{}");
});

afterAll(() => rmSync(project, { recursive: true }));

test("the built matchers work in Jest, without configuration", () => {
  writeFileSync(join(project, "a.test.js"), `const { matchers } = require("elementary-assertions/matchers");${CASES}`);
  const { output } = run("jest/bin/jest.js");
  expect(output).toMatch(/Tests:.*1 failed.*1 passed/);
  expect(output).toContain("negated: no → yes");
});

test("the built matchers work in Vitest, without configuration", () => {
  writeFileSync(join(project, "b.spec.mjs"), `import { expect, test } from "vitest";${IMPORT}${CASES}`);
  const { output } = run("vitest/vitest.mjs", "run", "b.spec.mjs");
  expect(output).toMatch(/Tests.*1 failed.*1 passed/);
  expect(output).toContain("negated: no → yes");
});

test.each([
  ["vitest", "types.mts"],
  ["@jest/globals", "types.cts"],
])("they are typed for %s", (runner, file) => {
  writeFileSync(join(project, file), `import { expect, test } from "${runner}";${IMPORT}${CASES}${WRONG_TYPE}`);
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", file];
  expect(run("typescript/bin/tsc", ...flags)).toEqual({ status: 0, output: "" });
});
