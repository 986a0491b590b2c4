// Long work is written once, as steps, and run either at a stretch or in slices.
import { stopIfAborted } from "./abort.ts";

/** Each `yield` is a point at which other work may run, and gives about how many words were worked on since the last. */
export type Steps<Result> = Generator<number, Result, void>;

/** What the parser does in some 30 ms. Words are counted, and not time, so that no clock is read. */
const WORDS_A_SLICE = 400;

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** A turn of the event loop. It takes no timer if it can, since tests often stop those. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve, 0);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(null);
  });
}

export async function inSlices<Result>(steps: Steps<Result>, signal: AbortSignal | undefined): Promise<Result> {
  for (let words = 0; ;) {
    const { done, value } = steps.next();
    if (done) return value;
    words += value;
    if (words < WORDS_A_SLICE) continue;
    await pause();
    stopIfAborted(signal);
    words = 0;
  }
}
