// Compiles kernels/ into generated/kernels.ts. As a part of the code, they go wherever a bundler takes it.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { main } from "assemblyscript/asc";

const baseDir = fileURLToPath(new URL("..", import.meta.url));
const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--importMemory"];
let base64 = "";
const { error } = await main(["kernels/index.ts", "--baseDir", baseDir, "--outFile", "kernels.wasm", ...flags], {
  stderr: process.stderr,
  writeFile: (_, contents) => void (base64 = Buffer.from(contents).toString("base64")),
});
if (error) throw error;
mkdirSync(`${baseDir}/generated`, { recursive: true });
writeFileSync(`${baseDir}/generated/kernels.ts`, `export const KERNELS_BASE64: string = "${base64}";\n`);
