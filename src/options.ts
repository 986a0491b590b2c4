import type { SourceInput } from "./document/assertions.ts";
import { ElementaryAssertionsError } from "./document/errors.ts";
import { badOption, checkSeedId } from "./document/options.ts";
import type { Markup } from "./text/sentence.ts";

export interface EnrichOptions {
  /** Contact nothing, even if an endpoint is given. */
  offline?: boolean;
  /** What finds the relations. The default is `builtin`; the other is a package to install. */
  enricher?: "builtin" | "linguistic-enricher";
  /** How the built-in front end reads the text. The default is `text`. */
  markup?: Markup;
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
}

export interface RunOptions extends EnrichOptions {
  /** If not empty, these stand for the text in `sources.inputs`. */
  sourceInputs?: readonly SourceInput[];
}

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

export function checkOptions(options: EnrichOptions): void {
  checkChoice("offline", options.offline, [true, false]);
  checkChoice("enricher", options.enricher, ["builtin", "linguistic-enricher"]);
  checkChoice("markup", options.markup, ["text", "markdown"]);
  checkSeedId(options.seedId);
  checkTimeout("wtiTimeoutMs", options.wtiTimeoutMs);
  checkTimeout("timeoutMs", options.timeoutMs);
  const { model } = options;
  if (model !== undefined && !/^\[object (?:Uint8Array|ArrayBuffer)\]$/.test(Object.prototype.toString.call(model)))
    badOption("model", "the bytes of a model file");
  if (options.signal && typeof options.signal.addEventListener !== "function") badOption("signal", "an AbortSignal");
}
