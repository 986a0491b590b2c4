import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { BIN } from "../cli/cli.ts";

const DOCUMENTS = 100_000;

/** Every document has a word of its own, so that a cache without a bound would show. */
function* corpus(): Iterable<string> {
  for (let id = 0; id < DOCUMENTS; id++) {
    yield `${JSON.stringify({ id, text: `The vendor must not disclose the file record_${id.toString(36)}.` })}\n`;
  }
}

const peakMegabytes = (pid: number) =>
  Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;

test("100,000 short documents go through batch with flat memory", async () => {
  const child = spawn(process.execPath, [BIN, "batch", "--jobs", "2"], { stdio: ["pipe", "pipe", "inherit"] });
  const exit = once(child, "exit");
  // Standard input stays open, so that the process is still there to be measured after its last document.
  Readable.from(corpus()).pipe(child.stdin, { end: false });

  const peaks: number[] = [];
  let next = 0;
  for await (const line of createInterface(child.stdout)) {
    if ((JSON.parse(line) as { doc: string }).doc !== String(next)) continue;
    if (++next % (DOCUMENTS / 4) === 0) peaks.push(peakMegabytes(child.pid!));
    if (next === DOCUMENTS) child.stdin.end();
  }
  expect([await exit, next]).toEqual([[0, null], DOCUMENTS]);
  console.log(`Peak memory after each quarter: ${peaks.map(Math.round).join(", ")} MB`);
  expect(peaks[3]).toBeLessThan(1.15 * peaks[0]!);
});
