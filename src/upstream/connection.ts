import { Client } from "undici";
import { ElementaryAssertionsError } from "../document/errors.ts";
import { badOption } from "../document/options.ts";
import { stopIfAborted, unlessAborted } from "../document/abort.ts";
import { reasonOf } from "./reason.ts";

/** The service's own limit is 1,000,000 bytes. */
const MAX_REPLY_BYTES = 8_000_000;
/** A timer overflows beyond this. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export interface Reply {
  status: number;
  body: string;
}

/** One kept-alive connection to the title index. It follows no redirect and retries nothing. */
export class Connection {
  readonly #client: Client;
  readonly #origin: string;
  readonly #basePath: string;
  readonly #signal: AbortSignal | undefined;

  constructor(endpoint: string, signal: AbortSignal | undefined) {
    const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
      badOption("endpoint", "an http or https address without a user or a query, such as http://127.0.0.1:32123");
    }
    this.#origin = url.origin;
    this.#basePath = url.pathname.replace(/\/$/, "");
    this.#signal = signal;
    // Each request has one limit, from connecting to the last byte, so undici's own are off.
    const unlimited = { connectTimeout: 0, headersTimeout: 0, bodyTimeout: 0 };
    this.#client = new Client(url.origin, { ...unlimited, maxResponseSize: MAX_REPLY_BYTES });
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
    const message = `The wikipedia-title-index request to ${this.#origin}${this.#basePath}${path} ${problem}.`;
    return new ElementaryAssertionsError(code, message, { cause });
  }

  close(): Promise<void> {
    return this.#client.destroy();
  }

  async #send(path: string, json: object | undefined): Promise<Reply> {
    const content = json && { headers: { "content-type": "application/json" }, body: JSON.stringify(json) };
    try {
      const reply = await this.#client.request({
        path: this.#basePath + path,
        method: json ? "POST" : "GET",
        ...content,
      });
      return { status: reply.statusCode, body: await reply.body.text() };
    } catch (cause) {
      throw this.failure("EA_TITLE_INDEX_CONNECTION", path, `failed: ${reasonOf(cause)}`, cause);
    }
  }
}
