import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import type { Statement } from "../../src/statements/index.ts";
import { BIN, cli, jsonLines, outputOf, workspace } from "./cli.ts";

const SENTENCE = "The vendor must not disclose the records.";

const line = (id: unknown, text: unknown = SENTENCE, more = {}) => `${JSON.stringify({ id, text, ...more })}\n`;
const namesIn = (output: string) => jsonLines<Statement>(output).map((statement) => statement.doc);

test("the output is in the order of the input, for any number of jobs", () => {
  const ids = Array.from({ length: 200 }, (_, i) => `d${i}`);
  const input = ids.map((id, i) => line(id, `${SENTENCE} `.repeat(i === 3 ? 200 : 1))).join("");
  const single = outputOf(cli(["batch", "--jobs", "1"], { input }));
  expect([...new Set(namesIn(single))]).toEqual(ids);
  expect(outputOf(cli(["batch", "--jobs", "3"], { input }))).toBe(single);
});

test("a document gives the lines of run --format jsonl", () => {
  const cwd = workspace();
  const run = outputOf(cli(["run", "--offline", "--in", "policy.md", "--format", "jsonl"], { cwd }));
  expect(outputOf(cli(["batch", "policy.md"], { cwd }))).toBe(run);
});

test("--norms gives the lines of norms --format jsonl", () => {
  const cwd = workspace();
  const register = outputOf(cli(["norms", "policy.md", "--format", "jsonl"], { cwd }));
  expect(register).toContain('"force":"must');
  expect(outputOf(cli(["batch", "policy.md", "--norms"], { cwd }))).toBe(register);
});

test("a long text on all cores gives the lines that one thread gives", () => {
  const cwd = workspace();
  writeFileSync(join(cwd, "long.txt"), Array.from({ length: 600 }, (_, at) => `Team ${at} must sign.`).join(" "));
  const run = outputOf(cli(["run", "--offline", "--in", "long.txt", "--format", "jsonl"], { cwd }));
  expect(outputOf(cli(["batch", "long.txt", "--jobs", "1"], { cwd }))).toBe(run);
});

test("each bad line is reported by its number, and the rest go on", () => {
  const bad = [
    "{cut\n",
    "[1]\n",
    line(undefined),
    line(2 ** 60),
    line("n", 7),
    line("e", ""),
    line("m", SENTENCE, { markup: "rst" }),
  ];
  const { status, stdout, stderr } = cli(["batch", "--jobs", "1"], {
    input: [line("first"), "\n \n", ...bad, line(7)].join(""),
  });
  expect([status, namesIn(stdout)]).toEqual([1, ["first", "7"]]);
  expect(stderr.trimEnd().split("\n")).toEqual(
    [
      /^stdin:4: The line is not JSON.* \[EA_BATCH_LINE\]$/,
      /^stdin:5: The line is not an object/,
      /^stdin:6: The id/,
      /^stdin:7: The id/,
      /^stdin:8: The text/,
      /^stdin:9: e: .* \[EA_INPUT_EMPTY\]$/,
      /^stdin:10: The markup/,
      /^7 of 9 documents failed/,
    ].map((pattern) => expect.stringMatching(pattern) as string),
  );
});

test("a corpus opens as Windows saves it", () => {
  const text = line("café").replace("\n", "\r\n");
  const cwd = workspace({
    "a.jsonl": `\ufeff${text}`,
    "b.jsonl": Buffer.from(`\ufeff${text}`, "utf16le"),
    "c.jsonl": Buffer.from(text, "latin1"),
  });
  expect(namesIn(outputOf(cli(["batch", "a.jsonl", "b.jsonl", "c.jsonl", "--jobs", "1"], { cwd })))).toEqual([
    "café",
    "café",
    "café",
  ]);
});

test("a folder is read in the order of its names, and nothing in it goes missing silently", () => {
  const cwd = workspace();
  const files = ["b.md", "B.txt", "a/LICENSE", ".git/x.txt", "node_modules/x.txt", "script.js", "c.pdf"];
  for (const name of files) {
    mkdirSync(dirname(join(cwd, "docs", name)), { recursive: true });
    writeFileSync(join(cwd, "docs", name), name.endsWith(".pdf") ? "%PDF-1.7\n" : SENTENCE);
  }
  symlinkSync(".", join(cwd, "docs/loop"));
  const { status, stdout, stderr } = cli(["batch", "docs", "policy.conllu", "absent.txt", "--jobs", "1"], { cwd });
  expect([status, namesIn(stdout)]).toEqual([1, ["docs/B.txt", "docs/a/LICENSE", "docs/b.md", "policy.conllu"]]);
  expect(stderr).toMatch(
    /^warning: Skipped docs\/loop and 1 more.*\ndocs\/c\.pdf: The file is damaged.*\nCannot read absent\.txt.*\n2 of 6 /,
  );
});

test("a line is answered while stdin stays open, and a closed pipe ends the run quietly", async () => {
  const child = spawn(process.execPath, [BIN, "batch", "--jobs", "1"]);
  onTestFinished(() => void child.kill());
  let stderr = "";
  child.stderr.on("data", (chunk: Buffer) => (stderr += chunk.toString()));
  child.stdin.write(line("first"));
  expect(namesIn(String(await once(child.stdout, "data")))).toEqual(["first"]);
  child.stdout.destroy();
  child.stdin.write(line("second"));
  expect([await once(child, "close"), stderr]).toEqual([[0, null], ""]);
});
