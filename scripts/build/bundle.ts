import { rolldown } from "rolldown";
import manifest from "../../package.json" with { type: "json" };
import { type Files, PUBLIC_ENTRIES, ROOT } from "./layout.ts";
import { licenceNotices } from "./notices.ts";

const INTERNAL_ENTRIES = { main: "src/cli/main.ts", "batch-worker": "src/node/batch/worker.ts" };

// Whatever else the source imports is bundled: Jest cannot `require` a package that is an ES module only.
const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** CommonJS for dist/lib/, which is as deep as src/node/, so that both find model/ by the same path. */
export async function bundle(): Promise<Files> {
  const build = await rolldown({
    cwd: ROOT,
    input: { ...PUBLIC_ENTRIES, ...INTERNAL_ENTRIES },
    platform: "node",
    onLog(level, log, handle) {
      handle(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log);
    },
    external: (id) => INSTALLED.some((name) => id === name || id.startsWith(`${name}/`)),
  });
  const { output } = await build.generate({
    format: "cjs",
    strict: true,
    exports: "named",
    dynamicImportInCjs: false,
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name]-[hash].cjs",
  });
  await build.close();

  const files: Files = new Map(output.map((file) => [file.fileName, file.type === "chunk" ? file.code : file.source]));
  const modules = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
  return files.set("THIRD-PARTY-NOTICES.txt", licenceNotices(modules));
}
