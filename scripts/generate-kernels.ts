// Compiles kernels/ into model/kernels.wasm.
import { renameSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { main } from "assemblyscript/asc";

const baseDir = fileURLToPath(new URL("..", import.meta.url));
const draft = `model/kernels.${process.pid}.wasm`;
const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--importMemory"];
const { error } = await main(["kernels/index.ts", "--baseDir", baseDir, "--outFile", draft, ...flags], {
  stderr: process.stderr,
});
if (error) throw error;
renameSync(`${baseDir}/${draft}`, `${baseDir}/model/kernels.wasm`);
