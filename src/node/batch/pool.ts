import { fileURLToPath } from "node:url";
import { Piscina } from "piscina";
import { describe, naming } from "../io/messages.ts";
import type { Outcome, Task } from "./worker.ts";

export interface Pool {
  compile: (task: Task) => Promise<Outcome>;
  close: () => Promise<void>;
}

/** Up to `jobs` threads, started as they are needed. */
export function createPool(jobs: number): Pool {
  const threads = new Piscina<Task, Outcome>({
    // The build puts the worker beside this file.
    filename: fileURLToPath(new URL("batch-worker.cjs", import.meta.url)),
    name: "compileTask",
    minThreads: 1,
    maxThreads: jobs,
    idleTimeout: Infinity,
    recordTiming: false,
  });
  let closed = false;

  async function compile(task: Task): Promise<Outcome> {
    try {
      return await threads.run(task);
    } catch (error) {
      if (closed) throw error;
      // The thread died, of too little memory for example. Tried alone, only the document at fault fails.
      if (task.items.length > 1)
        return merge(await Promise.all(task.items.map((item) => compile({ ...task, items: [item] }))));
      return {
        output: [],
        messages: task.items.map(({ place }) => describe(naming(place, error))),
        compiled: 0,
        failed: 1,
      };
    }
  }

  function close(): Promise<void> {
    closed = true;
    return threads.destroy();
  }

  return { compile, close };
}

function merge(outcomes: Outcome[]): Outcome {
  return outcomes.reduce((all, next) => ({
    output: all.output.concat(next.output),
    messages: all.messages.concat(next.messages),
    compiled: all.compiled + next.compiled,
    failed: all.failed + next.failed,
  }));
}
