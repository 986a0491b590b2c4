import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

/** Contents by relative path. */
export type Files = Map<string, string | Uint8Array>;

/** The subpaths of the package, by the name of their bundle. */
export const PUBLIC_ENTRIES = {
  index: "src/index.ts",
  enrich: "src/enrich.ts",
  validate: "src/validate/index.ts",
  render: "src/render/index.ts",
  matchers: "src/matchers/index.ts",
  norms: "src/norms/index.ts",
  check: "src/check/index.ts",
  graph: "src/graph/index.ts",
  tools: "src/cli/index.ts",
};

export const BROWSER_ENTRY = "src/browser/index.ts";

/** Makes `folder` hold exactly `files`, without a moment at which it is empty or a file is half written. */
export function syncFolder(folder: string, files: Files): void {
  const wanted = new Set<string>();
  for (const [name, content] of files) {
    const path = join(ROOT, folder, name);
    const draft = join(ROOT, "dist", `.draft-${process.pid}`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, content);
    renameSync(draft, path);
    wanted.add(path);
  }
  for (const entry of readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !wanted.has(path)) rmSync(path, { force: true });
  }
}
