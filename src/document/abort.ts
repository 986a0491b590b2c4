import { ElementaryAssertionsError } from "./errors.ts";

/** Named `AbortError`, as in Node's own functions; its cause is the signal's reason. */
function abortError(signal: AbortSignal): ElementaryAssertionsError {
  const error = new ElementaryAssertionsError("EA_ABORTED", "The run was aborted.", { cause: signal.reason });
  error.name = "AbortError";
  return error;
}

export function stopIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal);
}

/** Stops waiting for work that takes no signal itself. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortError(signal));
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    void work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
