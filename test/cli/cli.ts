import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";

export const ROOT = join(import.meta.dirname, "../..");
export const BIN = join(ROOT, "bin/elementary-assertions.cjs");

export interface Ended {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Settings {
  cwd?: string;
  input?: string | Buffer;
  env?: Record<string, string>;
}

/** Runs a program to its end, with no title index in its environment unless `env` names one. */
export function exec(program: string, args: string[], { env, ...settings }: Settings = {}): Ended {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    ...settings,
    env: { ...process.env, WIKIPEDIA_TITLE_INDEX_ENDPOINT: undefined, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error && status === null) throw error;
  return { status, stdout, stderr };
}

/** The built command line. */
export const cli = (args: string[], settings?: Settings): Ended => exec(process.execPath, [BIN, ...args], settings);

/** The output of a run that must succeed. */
export function outputOf({ status, stdout, stderr }: Ended): string {
  expect(status, stderr + stdout.slice(0, 2000)).toBe(0);
  return stdout;
}

export function expectFailure({ status, stdout, stderr }: Ended, code: string, words: string): void {
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^[^\n]+\n$/);
  expect(stderr).toContain(`[${code}]`);
  expect(stderr).toContain(words);
}

/** A copy of examples/ with some more files, which goes when the test ends. */
export function workspace(files: Record<string, string | Buffer> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "elementary-assertions-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(ROOT, "examples"), folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function jsonLines<Row>(text: string): Row[] {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as Row);
}
