import { createRequire } from "node:module";
import { ElementaryAssertionsError } from "../document/errors.ts";
import type { RelationsDocument } from "../document/relations.ts";
import { TITLE_INDEX } from "../document/signals.ts";
import { unlessAborted } from "../document/abort.ts";
import { reasonOf } from "./reason.ts";

const PACKAGE = "linguistic-enricher";

type RunPipeline = (text: string, options: object) => Promise<RelationsDocument>;

export interface EnricherSettings {
  endpoint: string | undefined;
  seedId?: string;
  timeoutMs?: number;
  signal?: AbortSignal;
}

/** Sends text through linguistic-enricher, which asks the title index by itself. */
export async function runEnricher(text: string, settings: EnricherSettings): Promise<RelationsDocument> {
  const { endpoint, seedId, timeoutMs, signal } = settings;
  const runPipeline = load();
  const options = {
    target: "relations_extracted",
    ...(seedId !== undefined && { seedId }),
    ...(endpoint !== undefined && { services: { [TITLE_INDEX]: { endpoint } } }),
    ...(timeoutMs !== undefined && { timeoutMs }),
  };
  const run = async (): Promise<RelationsDocument> => {
    try {
      return await runPipeline(text, options);
    } catch (cause) {
      throw failed(reasonOf(cause), cause);
    }
  };
  return unlessAborted(run(), signal);
}

const failed = (reason: string, cause?: unknown): ElementaryAssertionsError =>
  new ElementaryAssertionsError("EA_ENRICHER_FAILED", `${PACKAGE} failed: ${reason}`, { cause });

function load(): RunPipeline {
  const require = createRequire(import.meta.url);
  try {
    require.resolve(PACKAGE);
  } catch (cause) {
    const message = `${PACKAGE} is not installed. Run "npm install ${PACKAGE}", or use the built-in enricher.`;
    throw new ElementaryAssertionsError("EA_ENRICHER_MISSING", message, { cause });
  }
  let runPipeline: unknown;
  try {
    ({ runPipeline } = require(PACKAGE) as { runPipeline?: unknown });
  } catch (cause) {
    throw failed(reasonOf(cause), cause);
  }
  if (typeof runPipeline !== "function") throw failed("it does not export runPipeline.");
  return runPipeline as RunPipeline;
}
