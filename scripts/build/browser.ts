import { type OutputChunk, type OutputOptions, rolldown } from "rolldown";
import { join } from "node:path";
import { BROWSER_ENTRY, type Files, ROOT } from "./layout.ts";
import { licenceNotices } from "./notices.ts";

/** With all that it imports. An import of Node, which a browser cannot resolve, fails the build. */
export async function bundleForBrowser(input: string, options: OutputOptions): Promise<OutputChunk[]> {
  const build = await rolldown({
    cwd: ROOT,
    input,
    platform: "browser",
    // Its paths give Node's host.
    tsconfig: false,
    // Only the PDF reader's code for Node uses it, and webpack would try to follow its paths.
    transform: { define: { "import.meta": "{}" } },
    plugins: [
      {
        name: "no-node",
        resolveId: {
          filter: { id: /^#host$|^\.\/upstream\// },
          handler: (id) => join(ROOT, "src/browser", id === "#host" ? "host.ts" : "no-upstream.ts"),
        },
      },
    ],
    onLog(level, log, handle) {
      handle(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log);
    },
  });
  const { output } = await build.generate(options);
  await build.close();
  return output.filter((file) => file.type === "chunk");
}

/** An ES module for dist/browser/. Each reader is a file of its own, which a page loads only when it needs it. */
export async function browserModule(): Promise<Files> {
  const chunks = await bundleForBrowser(BROWSER_ENTRY, { format: "esm", minify: true });
  const files: Files = new Map(chunks.map(({ fileName, code }) => [fileName, code]));
  // Those in dist/types describe CommonJS.
  files.set("index.d.ts", 'export * from "../types/browser/index.js";\n');
  return files.set("THIRD-PARTY-NOTICES.txt", licenceNotices(chunks.flatMap(({ moduleIds }) => moduleIds)));
}
