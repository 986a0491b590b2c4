import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, cli, exec, expectFailure, outputOf, workspace } from "./cli.ts";

const SENTENCE = ["run", "--offline", "--text", "Users pay."];

const inShell = (script: string, args: string[], cwd?: string) =>
  exec("sh", ["-c", script, "sh", process.execPath, BIN, ...args], { cwd });

test("standard output to a file is whole, or fails when the last write finds no room", () => {
  const cwd = workspace();
  const args = ["batch", "--jobs", "1", "policy.md"];
  outputOf(inShell('exec "$@" > whole', args, cwd));
  expect(readFileSync(join(cwd, "whole"), "utf8")).toBe(outputOf(cli(args, { cwd })));
  expectFailure(inShell('ulimit -f 1; exec "$@" > cut', args, cwd), "EA_FILE_WRITE", "stdout");
});

test.each([["--get-yargs-completions"], ["--$0", "x"], ["--_", "x"], ["--constructor"]])("%s is unknown", (...flag) => {
  expectFailure(cli([...SENTENCE, ...flag]), "EA_CLI_USAGE", `Unknown argument: ${flag[0].slice(2)}`);
});

test("CoNLL-U is in NFC, also where an entity stands for the accent", () => {
  const conllu = outputOf(cli(["parse", "--markup", "markdown", "--text", "The e&#x301;tude stays."]));
  expect(conllu).toContain("# text = The \u00e9tude stays.\n");
  expect(conllu).toBe(conllu.normalize("NFC"));
});

test("a parser without WebAssembly says so", () => {
  const cwd = workspace({ "no-wasm.cjs": "delete globalThis.WebAssembly;" });
  const ended = exec(process.execPath, ["--require", "./no-wasm.cjs", BIN, ...SENTENCE], { cwd });
  expectFailure(ended, "EA_PARSER_UNAVAILABLE", "WebAssembly is not defined");
});

test.runIf(process.platform === "linux")("a parser without address space says so", () => {
  expectFailure(inShell('ulimit -v 4000000; exec "$@"', SENTENCE), "EA_PARSER_UNAVAILABLE", "ulimit -v");
});
