// On the command line, a long text is parsed on every core, under a progress bar.
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { isMainThread } from "node:worker_threads";
import type { Piscina } from "piscina";
import type { ParseOptions, RemoteReader } from "../parser/parse.ts";
import { Progress } from "./batch/progress.ts";

/** More would wait for the thread that hands out the work. */
const MOST_HELPERS = 7;

export async function onAllCores<Result>(
  run: (options: Omit<ParseOptions, "signal">) => Promise<Result>,
): Promise<Result> {
  if (!isMainThread) return run({});
  let threads: Piscina | undefined;
  let progress: Progress | undefined;

  async function remoteReaders(): Promise<RemoteReader[]> {
    const count = Math.min(MOST_HELPERS, availableParallelism() - 1);
    if (count === 0) return [];
    const { Piscina } = await import("piscina");
    // The build puts the worker beside this file.
    const filename = fileURLToPath(new URL("batch-worker.cjs", import.meta.url));
    const pool = (threads = new Piscina({
      filename,
      name: "readSentences",
      minThreads: count,
      maxThreads: count,
      recordTiming: false,
    }));
    // Its tasks fail too, and are then done here.
    pool.on("error", () => undefined);
    return Array.from({ length: count }, (): RemoteReader => (sentences) => pool.run(sentences));
  }

  function onProgress({ done, total }: { done: number; total: number }): void {
    if (done < total) (progress ??= new Progress(process.stderr, total, "sentences")).show(done, 0);
  }

  try {
    return await run({ remoteReaders, onProgress });
  } finally {
    progress?.clear();
    await threads?.destroy();
  }
}
