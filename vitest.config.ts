import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const MINUTE = 60_000;

// `--mode ci` runs the checks that need more than the checkout and npm; see .ci/run.
export default defineConfig(({ mode }) => ({
  resolve: { alias: { "#host": fileURLToPath(new URL("src/node/host.ts", import.meta.url)) } },
  test:
    mode === "ci"
      ? { include: ["test/ci/*.check.ts"], testTimeout: 30 * MINUTE, hookTimeout: 30 * MINUTE, maxWorkers: 1 }
      : { include: ["test/**/*.test.ts"], testTimeout: 3 * MINUTE, hookTimeout: 3 * MINUTE },
}));
