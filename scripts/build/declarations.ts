import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { BROWSER_ENTRY, type Files, PUBLIC_ENTRIES, ROOT } from "./layout.ts";

const RELATIVE_IMPORT = /((?:from |import ?\(?)")(\.[^"]*)\.ts"/g;

/** The declarations that the public entries reach. They describe CommonJS, which `require` and `import` both accept. */
export function declarations(): Files {
  const scratch = mkdtempSync(join(tmpdir(), "elementary-assertions-types-"));
  try {
    const emit = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--rootDir", "."];
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    execFileSync(process.execPath, [tsc, ...emit, "--outDir", scratch], { cwd: ROOT, stdio: ["ignore", 2, 2] });
    return reachable(join(scratch, "src")).set("package.json", '{ "type": "commonjs" }\n');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function reachable(folder: string): Files {
  const files: Files = new Map();
  const entries = [...Object.values(PUBLIC_ENTRIES), BROWSER_ENTRY];
  const modules = new Set(entries.map((path) => path.slice("src/".length, -".ts".length)));
  for (const module of modules) {
    const source = readFileSync(join(folder, `${module}.d.ts`), "utf8");
    const portable = source.replace(RELATIVE_IMPORT, (_, lead: string, target: string) => {
      modules.add(posix.join(posix.dirname(module), target));
      return `${lead}${target}.js"`;
    });
    if (/\.ts["']/.test(portable)) throw new Error(`${module}.d.ts has an import that was not made portable.`);
    files.set(`${module}.d.ts`, portable);
  }
  return files;
}
