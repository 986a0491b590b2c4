import { toSafeJson } from "../../document/escape.ts";
import type { Register } from "../../norms/register.ts";
import { type Grouping, inOrder } from "./filter.ts";
import { UNKNOWN } from "./wording.ts";

/** Each norm as `toNorms` gives it, then each entry of `notUnderstood` with the force `unknown`. */
export function* jsonLines({ norms, notUnderstood }: Register, grouping: Grouping = {}): Iterable<string> {
  for (const norm of inOrder(norms, grouping)) yield `${toSafeJson(norm)}\n`;
  for (const entry of notUnderstood) yield `${toSafeJson({ ...entry, force: UNKNOWN })}\n`;
}
