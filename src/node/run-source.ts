import { basename, resolve } from "node:path";
import type { SourceInput } from "../document/assertions.ts";
import { sha256 } from "../document/digest.ts";
import type { RelationsDocument } from "../document/relations.ts";
import type { EnrichOptions } from "../options.ts";
import type { Compiled } from "../pipeline.ts";
import { decodeText } from "../readers/decode.ts";
import { onAllCores } from "./all-cores.ts";
import { kindOf } from "./file-kinds.ts";
import { type Input, readInput, readSource, STDIN } from "./io/input.ts";

export interface SourceSettings extends Omit<EnrichOptions, "services" | "signal"> {
  endpoint?: string;
  reproducible?: boolean;
}

/** The four ways into `run`, each with its entry for `sources.inputs`. `value` is the text, or a path. */
export async function compileSource(
  source: "text" | "in" | "conllu" | "relations",
  value: string,
  settings: SourceSettings,
): Promise<Compiled> {
  if (source === "relations") return replay(value, settings);
  const { compileBytes, compileConllu, compileText } = await import("../pipeline.ts");
  const { offline, endpoint, timeoutMs, wtiTimeoutMs, enricher, markup, idColumn, textColumn, seedId } = settings;
  const services = { "wikipedia-title-index": { endpoint } };
  const options = { offline, services, timeoutMs, wtiTimeoutMs, enricher, markup, idColumn, textColumn, seedId };
  if (source === "text") return compileText(value, options);

  const isConllu = source === "conllu" || (markup === undefined && kindOf(value) === "conllu");
  const input = await (isConllu ? readInput(value, "conllu") : readSource(value, settings));
  const file = {
    seedId: seedId ?? (value === STDIN ? "seed" : basename(value)),
    sourceInputs: [provenance(value === STDIN ? "seed.text.in_memory" : "seed.txt", input, settings)],
  };
  return isConllu
    ? compileConllu(decodeText(input.bytes, input.name), file)
    : onAllCores((cores) => compileBytes(input.bytes, { ...options, ...file, ...cores, name: input.name }));
}

async function replay(path: string, settings: SourceSettings): Promise<Compiled> {
  const [{ parseSaved }, { runFromRelations }] = await Promise.all([import("./saved/read.ts"), import("../replay.ts")]);
  const input = await readInput(path, "saved");
  // The compiler checks its shape.
  const relations = (await parseSaved(input)) as RelationsDocument;
  const assertions = runFromRelations(relations, {
    seedId: settings.seedId,
    sourceInputs: [provenance("seed.relations.yaml", input, settings)],
    suppressDefaultRelationsSource: true,
    wtiEndpoint: settings.offline ? undefined : settings.endpoint,
  });
  return { relations, assertions };
}

function provenance(artifact: SourceInput["artifact"], input: Input, settings: SourceSettings): SourceInput {
  const digest = sha256(input.bytes);
  if (input.modifiedMs === undefined) return { artifact, digest, origin: { kind: "in_memory" } };
  // The schema has no file origin without a path and a time.
  if (settings.reproducible) return { artifact, digest };
  return { artifact, digest, origin: { kind: "file", path: resolve(input.name), mtime_ms: input.modifiedMs } };
}
