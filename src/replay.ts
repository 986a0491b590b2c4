import { dialectOf } from "./compat/dialects.ts";
import { compile, type RelationsOptions } from "./compile/index.ts";
import type { AssertionsDocument } from "./document/assertions.ts";
import type { RelationsDocument } from "./document/relations.ts";
import { atOnce, type Steps } from "./document/steps.ts";

/**
 * Compiles a relations document, from the built-in front end or from linguistic-enricher, into assertions.
 * Pure and synchronous. The result shares its tokens with the input, which it never changes.
 */
export function runFromRelations(relations: RelationsDocument, options?: RelationsOptions): AssertionsDocument {
  return atOnce(replayInSteps(relations, options));
}

export const replayInSteps = (relations: RelationsDocument, options?: RelationsOptions): Steps<AssertionsDocument> =>
  compile(relations, dialectOf(relations), options);
