import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, linkSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { checkOutputs, writeOutput } from "../../src/node/io/output.ts";
import { ROOT, workspace } from "./cli.ts";

function oldFile(): { folder: string; path: string } {
  const folder = workspace({ "old.txt": "old" });
  return { folder, path: join(folder, "old.txt") };
}

test("a new text replaces the old one and keeps its permissions", async () => {
  const { path } = oldFile();
  chmodSync(path, 0o640);
  await writeOutput(path, ["n", "ew"]);
  expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual(["new", 0o640]);
});

test("a failure half way leaves the old file whole, and no draft", async () => {
  const { folder, path } = oldFile();
  const before = readdirSync(folder);
  function* pieces() {
    yield "x".repeat(2 ** 20);
    throw new Error("half way");
  }
  await expect(writeOutput(path, pieces())).rejects.toThrow("half way");
  expect([readFileSync(path, "utf8"), readdirSync(folder)]).toEqual(["old", before]);
});

test.each([
  ["SIGTERM", 0],
  ["SIGKILL", 1],
] as const)("%s half way leaves the old file whole, and %i drafts", async (signal, drafts) => {
  const { folder, path } = oldFile();
  const before = readdirSync(folder).length;
  const script = `
    const { writeOutput } = await import(${JSON.stringify(pathToFileURL(join(ROOT, "src/node/io/output.ts")))});
    await writeOutput(process.argv[1], (function* () {
      yield "x".repeat(2 ** 20);
      process.kill(process.pid, "${signal}");
      for (let i = 0; i < 100; i++) yield "x".repeat(2 ** 18);
    })());`;
  const child = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script, path], { cwd: ROOT });
  expect(await once(child, "exit")).toEqual([null, signal]);
  expect([readFileSync(path, "utf8"), readdirSync(folder).length]).toEqual(["old", before + drafts]);
});

test.each(["old.txt", "absent.txt"])("a symbolic link to %s stays a link", async (target) => {
  const { folder } = oldFile();
  const link = join(folder, "link");
  symlinkSync(target, link);
  await writeOutput(link, ["new"]);
  expect([lstatSync(link).isSymbolicLink(), readFileSync(join(folder, target), "utf8")]).toEqual([true, "new"]);
});

test("an output may not be an input under any of its names, or another output", async () => {
  const { folder, path } = oldFile();
  symlinkSync(path, join(folder, "soft"));
  linkSync(path, join(folder, "hard"));
  const same = { code: "EA_FILE_SAME" };
  for (const name of ["old.txt", "soft", "hard"])
    await expect(checkOutputs([join(folder, name)], [path])).rejects.toMatchObject(same);
  await expect(checkOutputs([`${folder}/new`, `${folder}/./new`], [])).rejects.toMatchObject(same);
  await expect(checkOutputs([`${folder}/new`, path, "-"], [`${folder}/policy.md`])).resolves.toBeUndefined();
});

test("no folder is created or replaced", async () => {
  const { folder } = oldFile();
  mkdirSync(join(folder, "folder"));
  await expect(checkOutputs([`${folder}/absent/out`], [])).rejects.toMatchObject({ code: "EA_FILE_WRITE" });
  await expect(writeOutput(`${folder}/folder`, ["x"])).rejects.toThrow("it is a folder");
  await expect(writeOutput(`${folder}/absent/`, ["x"])).rejects.toMatchObject({ code: "EA_FILE_WRITE" });
});
