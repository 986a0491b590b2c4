import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");
export const BIN = join(ROOT, "bin/elementary-assertions.cjs");

const WITH_PEAK_MEMORY = ["--require", join(import.meta.dirname, "peak-memory.cjs")];

const ENVIRONMENT = {
  ...process.env,
  // Either one slows `node -e 0`, which would flatter our start-up.
  NODE_OPTIONS: undefined,
  NODE_EXTRA_CA_CERTS: undefined,
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  MKL_NUM_THREADS: "1",
};

export interface Measure {
  seconds: number;
  peakBytes: number;
}

/** A whole process, from start to exit. */
function measure(program: string, args: string[], stdout: "pipe" | "ignore"): Measure & { printed: string } {
  const start = performance.now();
  const ended = spawnSync(program, args, {
    env: ENVIRONMENT,
    stdio: ["ignore", stdout, "pipe", "pipe"],
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (ended.status !== 0)
    throw new Error(`${[program, ...args].join(" ")} failed: ${ended.stderr}`, { cause: ended.error });
  return { seconds, peakBytes: Number(ended.output[3]), printed: ended.stdout };
}

/** Node's wall-clock time, without the probe for memory. */
export const timeNode = (...args: string[]): number => measure(process.execPath, args, "ignore").seconds;

export const measureNode = (...args: string[]): Measure =>
  measure(process.execPath, [...WITH_PEAK_MEMORY, ...args], "ignore");

/** A process that prints its own time, which leaves loading out. */
function selfTimed(program: string, args: string[]): Measure {
  const { printed, peakBytes } = measure(program, args, "pipe");
  return { seconds: Number(printed), peakBytes };
}

export function measureJob(packageFolder: string, ...job: string[]): Measure {
  return selfTimed(process.execPath, [
    ...WITH_PEAK_MEMORY,
    join(import.meta.dirname, "job.cjs"),
    packageFolder,
    ...job,
  ]);
}

export const measureSpacy = (python: string, file: string): Measure =>
  selfTimed(python, [join(import.meta.dirname, "spacy_job.py"), file]);
