import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "./measure.ts";

/** Says which peer is missing and how to supply it. Its rows are skipped. */
export class MissingPeer extends Error {}

/** A Python that has spaCy and its small English model. */
export function findSpacy(): string {
  const python = process.env.BENCH_PYTHON ?? "python3";
  if (spawnSync(python, ["-c", "import spacy, en_core_web_sm"]).status === 0) return python;
  throw new MissingPeer("spaCy with en_core_web_sm was not found: set BENCH_PYTHON to a Python that has both");
}

/** The folder of elementary-assertions 1.0.2. */
export function findVersion1(): string {
  const locate = () =>
    spawnSync(process.execPath, [join(ROOT, "../shared/tools/reference.mjs"), "where"], { encoding: "utf8" });
  const folder = process.env.BENCH_VERSION_1 ?? locate().stdout.trim();
  if (folder !== "" && existsSync(join(folder, "package.json"))) return resolve(folder);
  throw new MissingPeer("elementary-assertions 1.0.2 was not found: set BENCH_VERSION_1 to its folder");
}
