import { ElementaryAssertionsError } from "../document/errors.ts";
import { badOption } from "../document/options.ts";
import { stopIfAborted, unlessAborted } from "../document/abort.ts";
import { reasonOf } from "./reason.ts";

/** Once unpacked. The service's own limit is 1,000,000 bytes. */
const MAX_REPLY_BYTES = 8_000_000;
/** A timer overflows beyond this. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export const HEALTH = "/health";

export interface Reply {
  status: number;
  body: string;
}

/** Requests to the title index. They go through Node's `fetch`, and so through whatever proxy the process has set. */
export class Connection {
  readonly #base: string;
  readonly #signal: AbortSignal | undefined;
  readonly #closing = new AbortController();

  constructor(endpoint: string, signal: AbortSignal | undefined) {
    const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
      badOption("endpoint", "an http or https address without a user or a query, such as http://127.0.0.1:32123");
    }
    this.#base = url.origin + url.pathname.replace(/\/$/, "");
    this.#signal = signal;
  }

  /** A GET, or a POST of JSON. After a failure the connection is only fit to be closed. */
  async request(path: string, timeoutMs: number, json?: object): Promise<Reply> {
    stopIfAborted(this.#signal);
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_, reject) => {
      const expire = () => reject(this.failure("EA_TITLE_INDEX_TIMEOUT", path, `timed out after ${timeoutMs} ms`));
      timer = setTimeout(expire, Math.min(timeoutMs, MAX_TIMEOUT_MS));
    });
    try {
      return await unlessAborted(Promise.race([this.#send(path, json), timeout]), this.#signal);
    } finally {
      clearTimeout(timer);
    }
  }

  failure(code: string, path: string, problem: string, cause?: unknown): ElementaryAssertionsError {
    // concept-miner knows a failed health check by these words.
    const lead = path === HEALTH ? "health check failed: the request" : "request";
    const message = `The wikipedia-title-index ${lead} to ${this.#base}${path} ${problem}.`;
    return new ElementaryAssertionsError(code, message, { cause });
  }

  /** Ends a request that is still under way. */
  close(): Promise<void> {
    this.#closing.abort();
    return Promise.resolve();
  }

  async #send(path: string, json: object | undefined): Promise<Reply> {
    const post = json && {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(json),
    };
    try {
      const response = await fetch(this.#base + path, { ...post, signal: this.#closing.signal });
      return { status: response.status, body: await boundedText(response) };
    } catch (error) {
      // `fetch` itself says no more than "fetch failed".
      const cause = error instanceof Error ? (error.cause ?? error) : error;
      throw this.failure("EA_TITLE_INDEX_CONNECTION", path, `failed: ${reasonOf(cause)}`, cause);
    }
  }
}

async function boundedText({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    length += chunk.length;
    if (length > MAX_REPLY_BYTES) throw new Error(`the reply is larger than ${MAX_REPLY_BYTES} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
