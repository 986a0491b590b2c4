// Builds dist/. With --bundle-only it writes only dist/lib, and keeps the rest from the last build.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { app } from "./build/app.ts";
import { browserModule } from "./build/browser.ts";
import { bundle } from "./build/bundle.ts";
import { declarations } from "./build/declarations.ts";
import { ROOT, syncFolder } from "./build/layout.ts";

function runGenerators(): void {
  const generators = readdirSync(join(ROOT, "scripts")).filter((name) => /^generate-.*\.ts$/.test(name));
  for (const name of generators.sort()) {
    execFileSync(process.execPath, ["--import", "tsx", join("scripts", name)], { cwd: ROOT, stdio: ["ignore", 2, 2] });
  }
}

const bundleOnly = process.argv.includes("--bundle-only");
if (!bundleOnly) runGenerators();
syncFolder("dist/lib", await bundle());
if (!bundleOnly) {
  const [browserFiles, appFiles] = await Promise.all([browserModule(), app()]);
  syncFolder("dist/browser", browserFiles);
  syncFolder("dist/app", appFiles);
  syncFolder("dist/types", declarations());
}
