import type { AssertionsDocument } from "../../document/assertions.ts";
import { toRegister } from "../../norms/register.ts";
import { resolve } from "../../statements/resolve.ts";
import { policyNodes } from "./norms.ts";
import { statementNode } from "./statements.ts";
import { PREFIXES } from "./syntax.ts";

/** The norms as an ODRL policy, and then a node for each statement. */
export function* renderTurtle(document: AssertionsDocument): Iterable<string> {
  const resolution = resolve(document);
  const { norms } = toRegister(document, resolution);
  yield PREFIXES;
  yield* policyNodes(document.seed_id, norms, resolution.resolved);
  for (const source of resolution.resolved) yield statementNode(source);
}
