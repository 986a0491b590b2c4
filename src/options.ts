import type { SourceInput } from "./document/assertions.ts";
import { ElementaryAssertionsError } from "./document/errors.ts";
import { badOption, checkSeedId } from "./document/options.ts";
import { MARKUPS, type ReadOptions } from "./readers/formats.ts";

export interface EnrichOptions extends ReadOptions {
  /** Contact nothing, even if an endpoint is given. */
  offline?: boolean;
  /** What finds the relations. The default is `builtin`; the other is a package to install. */
  enricher?: "builtin" | "linguistic-enricher";
  /** The document's name. The default is `seed`. */
  seedId?: string;
  services?: { "wikipedia-title-index"?: { endpoint?: string } };
  /** Milliseconds for the title index's health check. The default is 2000. */
  wtiTimeoutMs?: number;
  /** Milliseconds for each query of the title index. The default is 10000. */
  timeoutMs?: number;
  signal?: AbortSignal;
  /** The bytes of a model file, in place of the one that comes with the package. */
  model?: Uint8Array | ArrayBuffer;
  /** Called with each warning, such as one about text that was left out. */
  onWarning?: (warning: string) => void;
  /** Called as a text is parsed, with how many of its sentences are done. */
  onProgress?: (progress: { done: number; total: number }) => void;
}

export interface RunOptions extends EnrichOptions {
  /** If not empty, these stand for the text in `sources.inputs`. */
  sourceInputs?: readonly SourceInput[];
}

export interface BytesOptions extends RunOptions {
  /** The file's name. Its extension tells the format where the bytes do not, and it is the default for `seedId`. */
  name?: string;
}

export const isBytes = (value: unknown): value is Uint8Array | ArrayBuffer =>
  /^\[object (?:Uint8Array|ArrayBuffer)\]$/.test(Object.prototype.toString.call(value));

export type ConlluOptions = Pick<RunOptions, "seedId" | "sourceInputs">;

export function checkText(text: unknown): void {
  if (typeof text !== "string") throw new ElementaryAssertionsError("EA_INPUT_TYPE", "The text must be a string.");
  if (text === "") throw new ElementaryAssertionsError("EA_INPUT_EMPTY", "The text is empty.");
}

/** Undefined when the run is to contact nothing. */
export function endpointOf({ offline, services }: EnrichOptions): string | undefined {
  const endpoint: unknown = services?.["wikipedia-title-index"]?.endpoint;
  if (offline === true || endpoint === undefined || endpoint === null) return undefined;
  if (typeof endpoint !== "string") badOption('services["wikipedia-title-index"].endpoint', "a string");
  return endpoint.trim() || undefined;
}

function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value))
    badOption(name, choices.map((c) => JSON.stringify(c)).join(" or "));
}

function checkTimeout(name: string, value: unknown): void {
  if (value === undefined || value === null || (typeof value === "number" && value > 0)) return;
  badOption(name, "a positive number of milliseconds");
}

export function checkOptions(options: BytesOptions): void {
  checkChoice("offline", options.offline, [true, false]);
  checkChoice("enricher", options.enricher, ["builtin", "linguistic-enricher"]);
  checkChoice("markup", options.markup, MARKUPS);
  for (const name of ["name", "idColumn", "textColumn"] as const)
    if (options[name] !== undefined && typeof options[name] !== "string") badOption(name, "a string");
  for (const name of ["onWarning", "onProgress"] as const)
    if (options[name] !== undefined && typeof options[name] !== "function") badOption(name, "a function");
  checkSeedId(options.seedId);
  checkTimeout("wtiTimeoutMs", options.wtiTimeoutMs);
  checkTimeout("timeoutMs", options.timeoutMs);
  if (options.model !== undefined && !isBytes(options.model)) badOption("model", "the bytes of a model file");
  if (options.signal && typeof options.signal.addEventListener !== "function") badOption("signal", "an AbortSignal");
}
