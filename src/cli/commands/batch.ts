import { availableParallelism } from "node:os";
import { inOrder } from "../../node/batch/in-order.ts";
import { createPool } from "../../node/batch/pool.ts";
import { Progress } from "../../node/batch/progress.ts";
import { isCorpus, readTasks } from "../../node/batch/tasks.ts";
import type { Outcome } from "../../node/batch/worker.ts";
import { defineCommand, READ_FLAGS, toggle, usageError, wholeNumber } from "../flags.ts";
import { SOURCE_KINDS } from "../../node/file-kinds.ts";
import { listFiles } from "../../node/io/folders.ts";
import { STDIN } from "../../node/io/input.ts";
import { failIfAny, tell } from "../../node/io/messages.ts";
import { writeOutput } from "../../node/io/output.ts";

const MAX_JOBS = 256;
/** How far the other threads may run ahead of one that has a long document. */
const TASKS_A_JOB = 16;

export const command = defineCommand({
  takesPaths: true,
  flags: {
    jobs: wholeNumber(MAX_JOBS, "Worker threads (default: one for each core)"),
    norms: toggle("Print norms, and not statements"),
    ...READ_FLAGS,
  },
  async run({ jobs = availableParallelism(), norms, ...options }, paths) {
    if (paths.length === 0 && process.stdin.isTTY)
      throw usageError("batch takes files or folders, or JSON Lines on stdin.");
    const files = listFiles(paths.length === 0 ? [STDIN] : paths, SOURCE_KINDS);
    const progress = new Progress(process.stderr, files.some(({ path }) => isCorpus(path)) ? undefined : files.length);
    let done = 0;
    let failed = 0;

    async function print(outcome: Outcome): Promise<void> {
      done += outcome.compiled + outcome.failed;
      failed += outcome.failed;
      if (outcome.messages.length > 0 || process.stdout.isTTY) progress.clear();
      outcome.messages.forEach(tell);
      await writeOutput(undefined, outcome.output);
      progress.show(done, failed);
    }

    const pool = createPool(jobs);
    try {
      progress.show(0, 0);
      await inOrder(readTasks(files), jobs * TASKS_A_JOB, (items) => pool.compile({ items, options, norms }), print);
    } finally {
      progress.clear();
      await pool.close();
    }
    failIfAny(failed, done);
  },
});
