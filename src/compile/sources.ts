import type { SourceInput, Sources } from "../document/assertions.ts";
import { digestJson } from "../document/digest.ts";
import { ElementaryAssertionsError } from "../document/errors.ts";
import type { Graph } from "./graph.ts";
import { isFields } from "./input/fields.ts";

export interface SourceOptions {
  /** Entries to put first in `sources.inputs`. */
  sourceInputs?: readonly SourceInput[];
  /** Leaves the relations document's own entry out of `sources.inputs`, unless that would leave none. */
  suppressDefaultRelationsSource?: boolean;
  /** Never contacted. It records that the relations were made with a title index. */
  wtiEndpoint?: string;
}

export function writeSources(digest: string, graph: Graph, options: SourceOptions): Sources {
  const inputs = Array.isArray(options.sourceInputs) ? [...(options.sourceInputs as SourceInput[])] : [];
  if (!options.suppressDefaultRelationsSource || inputs.length === 0) {
    inputs.push({ artifact: "relations_extracted.in_memory", digest, origin: { kind: "in_memory" } });
  }
  return {
    inputs,
    pipeline: {
      target: "relations_extracted",
      relations_extracted_digest: digest,
      token_count: graph.words.length,
      annotation_count: graph.annotationCount,
      wikipedia_title_index_configured: typeof options.wtiEndpoint === "string" && options.wtiEndpoint.trim() !== "",
    },
  };
}

/** Empty for what is no object, which the reader refuses. */
export function digestOf(relations: unknown): string {
  if (!isFields(relations)) return "";
  try {
    return digestJson(relations);
  } catch (cause) {
    const message = "Not a valid relations document: it is circular, nested too deeply, or holds what JSON cannot.";
    throw new ElementaryAssertionsError("EA_RELATIONS_NOT_JSON", message, { cause });
  }
}
