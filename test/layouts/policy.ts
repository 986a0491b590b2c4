import { readFileSync } from "node:fs";
import { runFromRelations } from "../../src/replay.ts";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import type { RelationsDocument } from "../../src/document/relations.ts";
import { toRelationsDocument } from "../../src/relations/document.ts";
import { readConllu } from "../../src/syntax/conllu-read.ts";

const TREES = readFileSync(new URL("../golden/views/policy.conllu", import.meta.url), "utf8");

/** Seven frozen trees. `replacements` put other words in the place of theirs. */
export function policyRelations(replacements: Record<string, string> = {}): RelationsDocument {
  const trees = TREES.replace(/\w+/g, (word) => (Object.hasOwn(replacements, word) ? replacements[word]! : word));
  return toRelationsDocument(readConllu(trees), { seedId: "policy" });
}

export const policyDocument = (replacements?: Record<string, string>): AssertionsDocument =>
  runFromRelations(policyRelations(replacements));
