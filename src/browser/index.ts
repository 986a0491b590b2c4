// The offline functions, for a browser or a worker.
import type { AssertionsDocument } from "../document/assertions.ts";
import * as core from "../index.ts";

type NetworkOption = "offline" | "enricher" | "services" | "timeoutMs" | "wtiTimeoutMs";

export interface BrowserOptions extends Omit<core.RunOptions, NetworkOption> {
  /** The bytes of `elementary-assertions/model`. Pass the same object each time, and it is loaded once. */
  model: Uint8Array | ArrayBuffer;
  /** It is always so. */
  offline?: true;
}

/** Compiles English text into assertions. */
export const runElementaryAssertions = (text: string, options: BrowserOptions): Promise<AssertionsDocument> =>
  core.runElementaryAssertions(text, { ...options, offline: true });

/** The same for a file in any format that is read. Its bytes tell which, or else the extension of `name`. */
export const runFromBytes = (
  bytes: Uint8Array | ArrayBuffer,
  options: BrowserOptions & Pick<core.BytesOptions, "name">,
): Promise<AssertionsDocument> => core.runFromBytes(bytes, { ...options, offline: true });

export * from "../index.ts";
export * from "../check/index.ts";
export * from "../graph/index.ts";
export * from "../norms/index.ts";
export * from "../render/index.ts";
export * from "../validate/index.ts";
