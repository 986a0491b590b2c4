import { find } from "../../render/html/browser/dom.ts";
import type { Job, Reply, Settings } from "../job.ts";

/** A value that the page carries as JSON, which keeps it from being read as HTML. */
export const embedded = (id: string): string => JSON.parse(find(`#${id}`, HTMLElement).textContent) as string;

let source: string | undefined;

/** Each job has a worker of its own, so that ending it stops the work at once and frees its memory. Gives a way to cancel. */
export function compile(files: File[], settings: Settings, onReply: (reply: Reply) => void): () => void {
  source ??= URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" }));
  const worker = new Worker(source);
  const listening = new AbortController();
  const { signal } = listening;
  const end = (): void => {
    listening.abort();
    worker.terminate();
  };
  const receive = (reply: Reply): void => {
    if (reply.kind === "done" || reply.kind === "failed") end();
    // PDF.js also posts messages.
    else if (reply.kind !== "progress") return;
    onReply(reply);
  };
  const fail = ({ message }: ErrorEvent): void =>
    receive({ kind: "failed", message: `${message || "This browser cannot run the compiler."} [EA_INTERNAL]` });
  worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => receive(data), { signal });
  worker.addEventListener("error", fail, { signal });
  worker.postMessage({ files, settings, model: embedded("model") } satisfies Job);
  return end;
}
