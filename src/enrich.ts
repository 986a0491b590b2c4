import type { RelationsDocument } from "./document/relations.ts";
import type { EnrichOptions } from "./options.ts";
import { textToRelations } from "./pipeline.ts";

/** The relations of a text, to save and to replay with `runFromRelations`. It needs no title index. */
export function enrichText(text: string, options?: EnrichOptions): Promise<RelationsDocument> {
  return textToRelations(text, options ?? {});
}

export type { EnrichOptions, RelationsDocument };
