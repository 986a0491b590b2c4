import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import type { Finding } from "../../src/check/index.ts";
import { cli, expectFailure, outputOf, workspace } from "../cli/cli.ts";

const CONFIG = ".elementary-assertions.json";
const GAP = "The fee is TBD.\n";
const MESSAGE = '"TBD" is a placeholder. Fill it in, or remove it. [placeholder]\n';

function project(files: Record<string, string>) {
  const cwd = workspace();
  const write = (name: string, text: string): void => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  const read = (name: string) => readFileSync(join(cwd, name), "utf8");
  return { cwd, write, read, run: (...args: string[]) => cli(["check", ...args], { cwd }) };
}

test("an error ends with 2, and a sound text prints nothing", () => {
  const { run } = project({ "a.md": GAP, "b.md": "The buyer must pay." });
  expect(run("a.md", "./a.md")).toEqual({ status: 2, stdout: `a.md:1:12: error: ${MESSAGE}`, stderr: "" });
  expect(run("b.md")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(outputOf(run("b.md", "--format", "json"))).toBe("[]\n");
});

test("each path takes the nearest configuration above it, and a warning ends with 0", () => {
  const { run, cwd } = project({
    [CONFIG]: '{ "rules": { "placeholder": "warning" } }',
    "docs/deep/a.md": GAP,
    [`drafts/${CONFIG}`]: '{ "rules": { "placeholder": "off" } }',
    "drafts/b.md": GAP,
    "strict.json": "{}",
  });
  expect(outputOf(run("docs", "drafts/b.md"))).toBe(`docs/deep/a.md:1:12: warning: ${MESSAGE}`);
  expect(outputOf(cli(["check", "-"], { cwd: join(cwd, "docs/deep"), input: GAP }))).toBe(
    `stdin:1:12: warning: ${MESSAGE}`,
  );
  expect(run("drafts/b.md", "--config", "strict.json").status).toBe(2);
});

test("a baseline accepts findings wherever they move, and no new one", () => {
  const { run, write, read, cwd } = project({
    [CONFIG]: '{ "baseline": "docs/known.json" }',
    "docs/a.md": GAP,
    "docs/b.md": GAP,
  });
  expectFailure(run("docs"), "EA_CHECK_BASELINE", "--update-baseline");
  expect(run("docs", "--update-baseline")).toEqual({
    status: 0,
    stdout: "",
    stderr: "Accepted 2 findings in docs/known.json.\n",
  });
  write("docs/a.md", `# Fees\n\n${GAP}\n${GAP}`);
  expect(cli(["check", "."], { cwd: join(cwd, "docs") })).toEqual({
    status: 2,
    stdout: `a.md:5:12: error: ${MESSAGE}`,
    stderr: "",
  });
  write("docs/a.md", "The fee is $5.");
  outputOf(run("docs/a.md", "--update-baseline"));
  expect(JSON.parse(read("docs/known.json"))).toMatchObject([{ doc: "b.md", rule: "placeholder" }]);
});

test("the JSON of a run is a baseline too", () => {
  const { run } = project({ "docs/a.md": GAP });
  expect(run("docs", "--format", "json", "--out", "docs/known.json").status).toBe(2);
  expect(outputOf(run("docs", "--baseline", "docs/known.json"))).toBe("");
});

test("SARIF has both places of a contradiction, and text stays text", () => {
  const { run } = project({
    "a b#.md": "Users may share keys.",
    "c.md": "Users must not share keys.\n\nPay {{name}} [insert \u001b x].",
  });
  const { results, tool } = JSON.parse(run("a b#.md", "c.md", "--format", "sarif").stdout).runs[0];
  const region = { startLine: 1, startColumn: 11, endLine: 1, endColumn: 21 };
  expect(results[0]).toMatchObject({
    ruleId: "contradiction",
    level: "error",
    locations: [{ physicalLocation: { artifactLocation: { uri: "c.md" } } }],
    relatedLocations: [{ physicalLocation: { artifactLocation: { uri: "a%20b%23.md" }, region } }],
  });
  expect(tool.driver.rules[results[1].ruleIndex].id).toBe("placeholder");
  expect(results[1].message.text).toContain('"{{{{name}}}}"');
  expect(run("c.md").stdout).not.toContain("\u001b");
});

test("a file that cannot be read fails the run, and nothing is written", () => {
  const { run, cwd } = project({ "a.md": GAP });
  const { status, stdout } = run("a.md", "gone.md", "--format", "json");
  expect([status, (JSON.parse(stdout) as Finding[]).length]).toEqual([1, 1]);
  expect(run("a.md", "gone.md", "--baseline", "known.json", "--update-baseline").status).toBe(1);
  expect(existsSync(join(cwd, "known.json"))).toBe(false);
});

test.each([
  [[], "EA_CLI_USAGE", "at least one"],
  [["a.md", "--update-baseline"], "EA_CLI_USAGE", "--baseline"],
  [["a.md", "--config", "gone.json"], "EA_FILE_READ", "gone.json"],
  [["a.md", "--config", "a.md"], "EA_CHECK_CONFIG", "a.md is not valid JSON"],
  [["a.md", "--config", "typo.json"], "EA_CHECK_CONFIG", "typo.json: Invalid configuration: preset must be"],
  [["a.md", "--baseline", "typo.json", "--update-baseline"], "EA_CHECK_BASELINE", "is no baseline"],
  [["a.md", "--out", "a.md"], "EA_FILE_SAME", "a.md"],
  [["empty"], "EA_INPUT_EMPTY", "No document"],
])("%j is refused", (args, code, words) => {
  const { run } = project({ "a.md": GAP, "typo.json": '{ "preset": "contracts" }', "empty/.keep": "" });
  expectFailure(run(...args), code, words);
});
