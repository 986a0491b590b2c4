import { readFileSync } from "node:fs";
import { runFromRelations } from "../../src/compile/index.ts";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { toRelationsDocument } from "../../src/relations/document.ts";
import { readConllu } from "../../src/syntax/conllu-read.ts";

const TREES = readFileSync(new URL("../golden/views/policy.conllu", import.meta.url), "utf8");

/** Seven frozen trees, compiled. `replacements` put other words in the place of theirs. */
export function policyDocument(replacements: Record<string, string> = {}): AssertionsDocument {
  const trees = TREES.replace(/\w+/g, (word) => (Object.hasOwn(replacements, word) ? replacements[word]! : word));
  return runFromRelations(toRelationsDocument(readConllu(trees), { seedId: "policy" }));
}
