// Lists of subjects, verbs and objects multiply into a million relations.
import { spawnSync } from "node:child_process";
import { devNull } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, ROOT, workspace } from "../cli/cli.ts";

const SENTENCE =
  "Users, admins, owners, guests and vendors create, read, update, delete, copy, move, share, print, sign, store " +
  "and send files, logs, keys, notes, forms, maps, lists, cards, plans and bills.\n";

test("the longest text of such sentences compiles in under 1.5 GB", () => {
  const cwd = workspace({ "dense.txt": SENTENCE.repeat(Math.floor(1_000_000 / SENTENCE.length)) });
  const args = ["--require", join(ROOT, "bench/peak-memory.cjs"), BIN, "run", "--offline", "--in", "dense.txt"];
  const { status, output } = spawnSync(process.execPath, [...args, "--out", devNull], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  expect(status, output[2] ?? "").toBe(0);
  expect(Number(output[3])).toBeGreaterThan(0);
  expect(Number(output[3])).toBeLessThan(1.5e9);
});
