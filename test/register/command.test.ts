import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, cli, exec, expectFailure, jsonLines, outputOf, workspace } from "../cli/cli.ts";

const FILES = { "a.md": "The vendor must not sell the data.\n\nThe buyer may cancel the order.\n" };
const PLAIN = { NO_COLOR: "", FORCE_COLOR: "0", COLUMNS: "" };

test("norms needs no flag, and takes colour only where it is wanted", () => {
  const cwd = workspace(FILES);
  const run = (env: Record<string, string>): string =>
    outputOf(cli(["norms", "a.md"], { cwd, env: { ...PLAIN, ...env } }));
  expect(run({})).toContain("line 1  The vendor  must not  sell the data\n");
  expect(run({ FORCE_COLOR: "1" })).toContain("\u001b[31mmust not");
  expect(run({ FORCE_COLOR: "1", NO_COLOR: "1" })).not.toContain("\u001b");
});

test("--force takes a list", () => {
  const output = outputOf(
    cli(["norms", "a.md", "--force", "must-not,should", "--format", "jsonl"], { cwd: workspace(FILES) }),
  );
  expect(jsonLines(output)).toMatchObject([{ force: "must not" }]);
});

test("the format follows --out, and a workbook can be redirected", () => {
  const cwd = workspace(FILES);
  outputOf(cli(["norms", "a.md", "--out", "a.xlsx"], { cwd }));
  outputOf(exec("sh", ["-c", '"$0" "$1" norms a.md --format xlsx > b.xlsx', process.execPath, BIN], { cwd }));
  const workbook = readFileSync(join(cwd, "a.xlsx"));
  expect(workbook.toString("latin1", 0, 2)).toBe("PK");
  expect(readFileSync(join(cwd, "b.xlsx"))).toEqual(workbook);
});

test("if a file fails, no register is written", () => {
  const cwd = workspace({ ...FILES, "empty.md": "" });
  expect(cli(["norms", "a.md", "empty.md", "--out", "a.csv"], { cwd }).status).toBe(1);
  expect(existsSync(join(cwd, "a.csv"))).toBe(false);
});

test("a file of the folder that is read is not replaced", () => {
  const { status, stderr } = cli(["norms", ".", "--out", "a.md"], { cwd: workspace(FILES) });
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("EA_FILE_SAME") });
});

test.each([
  [[], "EA_CLI_USAGE", "at least one"],
  [["a.md", "--force", "shall"], "EA_CLI_USAGE", "must not"],
  [["a.md", "--out", "a.pdf"], "EA_CLI_USAGE", "--format"],
  [["a.md", "--out", "a.md"], "EA_FILE_SAME", "a.md"],
])("norms %j is refused", (args, code, words) => {
  expectFailure(cli(["norms", ...args], { cwd: workspace(FILES) }), code, words);
});

test("find --exit-code gives 2 only for a hit", () => {
  const cwd = workspace();
  const statusOf = (actor: string) => cli(["find", "policy.conllu", "--actor", actor, "--exit-code"], { cwd }).status;
  expect([statusOf("vendor"), statusOf("zebra")]).toEqual([2, 0]);
});
