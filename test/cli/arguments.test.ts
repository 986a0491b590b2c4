import { expect, test } from "vitest";
import { readArguments } from "../../src/cli/arguments.ts";
import { COMMANDS } from "../../src/cli/commands/index.ts";

async function read(name: string, ...words: string[]) {
  const entry = COMMANDS[name]!;
  return readArguments(words, { name, ...entry, ...(await entry.load()).command });
}

test.each([
  "- Users must sign.",
  "--help",
  "-h",
  "--",
  "007",
  "1e3",
  "true",
  '"Quoted"',
  "'a'",
  "a=b",
  "help",
  " ",
  "",
])("--text takes %j as it is", async (text) => {
  const flags = { text, offline: true };
  expect(await read("run", "--text", text, "--offline")).toEqual({ flags, paths: [] });
  if (text !== "") expect(await read("run", "--offline", `--text=${text}`)).toEqual({ flags, paths: [] });
});

test.each([
  ["run --text a --text b --format md --format nonsense", { text: "a", format: "md" }],
  [
    "run --in - --seed-id 007 --timeout-ms 1e3 --wti-timeout-ms 0.5",
    { in: "-", seedId: "007", timeoutMs: 1000, wtiTimeoutMs: 1 },
  ],
  ["run --artifacts-root x --dev --in a", { in: "a" }],
  ["render --segments FALSE --debug-ids True --debug-ids false", { segments: false, debugIds: true }],
  ["find --negated false --no-flagged --embedded=TRUE", { negated: false, flagged: false, embedded: true }],
])("%s", async (line, flags) => {
  const [name, ...words] = line.split(" ");
  expect(await read(name!, ...words)).toEqual({ flags, paths: [] });
});

test("paths stay as they are written", async () => {
  const paths = ["010", "-", "help", "--odd.md"];
  expect(await read("find", "--negated", "010", "-", "help", "--", "--odd.md")).toEqual({
    flags: { negated: true },
    paths,
  });
});

test.each([
  ["run --ofline", "Unknown argument: ofline"],
  ["run --seedId a", "Unknown argument: seedId"],
  ["run --in a --diagnose-wti-wiring --dev", "diagnose-wti-wiring"],
  ["run policy.md", "Unknown argument: policy.md"],
  ["run --in", "--in needs a value"],
  ["run --out --offline", "--out needs a value"],
  ["run --no-text", "--text needs a value"],
  ["run --timeout-ms 0", "positive number"],
  ["run --timeout-ms -5", "positive number"],
  ["run --wti-timeout-ms soon", "positive number"],
  ["render --format yaml", "one of txt, md, html, csv, jsonl"],
  ["render --segments yes", "true or false"],
  ["render --segments", "--segments needs a value"],
  ["find --negated=yes", "true or false"],
  ["batch --jobs 1.5", "whole number from 1 to 256"],
])("%s is refused", async (line, words) => {
  const [name, ...rest] = line.split(" ");
  await expect(read(name!, ...rest)).rejects.toMatchObject({
    code: "EA_CLI_USAGE",
    message: expect.stringContaining(words) as string,
  });
});
