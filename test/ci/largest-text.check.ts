// A text just under the limit is written in every format within Node's default heap, and its documents open again.
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { paragraphs } from "../../bench/texts.ts";
import { cli, expectFailure, outputOf } from "../cli/cli.ts";

const LIMIT = 1_000_000;

const cwd = mkdtempSync(join(tmpdir(), "elementary-assertions-largest-"));
const run = (line: string) => cli(line.split(" "), { cwd, env: { NODE_OPTIONS: "" } });
const digestOf = (name: string) =>
  createHash("sha256")
    .update(readFileSync(join(cwd, name)))
    .digest("hex");

beforeAll(() => {
  const text = paragraphs(LIMIT / 4).join("\n\n");
  writeFileSync(join(cwd, "largest.txt"), text.slice(0, LIMIT));
  writeFileSync(join(cwd, "over.txt"), text.slice(0, LIMIT + 1));
  outputOf(run("run --offline --in largest.txt --reproducible --out saved.yaml --save-relations relations.yaml"));
});
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test("one character more is refused", () =>
  expectFailure(run("run --offline --in over.txt"), "EA_INPUT_TOO_LARGE", "the limit"));

test("the saved YAML, and the JSON from the saved relations, open again as the same valid document", () => {
  outputOf(run("run --relations relations.yaml --format json --out saved.json"));
  for (const name of ["saved.yaml", "saved.json"]) {
    expect(outputOf(run(`validate --strict --in ${name}`))).toBe("ok\n");
    outputOf(run(`render --in ${name} --format jsonl --out ${name}.jsonl`));
  }
  expect(digestOf("saved.yaml.jsonl")).toBe(digestOf("saved.json.jsonl"));
});

test.each(["html", "csv", "txt --debug-ids true", "md --layout table"])("run --format %s is written", (view) => {
  outputOf(run(`run --offline --in largest.txt --out view --format ${view}`));
  expect(statSync(join(cwd, "view")).size).toBeGreaterThan(LIMIT);
});
