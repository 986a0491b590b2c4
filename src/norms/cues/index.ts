import type { Clause, Clauses } from "../clauses.ts";
import { commands } from "./commands.ts";
import type { Cue, Finding } from "./cue.ts";
import { modals } from "./modals.ts";
import { orders } from "./orders.ts";
import { promises } from "./promises.ts";
import { withoutRefraining } from "./refraining.ts";
import { responsibility } from "./responsibility.ts";
import { rights } from "./rights.ts";
import { verdicts } from "./verdicts.ts";

/** The first that knows a clause decides. Modals come late, since "shall be entitled to" is no duty. */
export const CUES: readonly Cue[] = [rights, responsibility, verdicts, commands, promises, modals, orders];

export function findingsIn(clause: Clause, clauses: Clauses): Finding[] | undefined {
  for (const cue of CUES) {
    const found = cue.find(clause, clauses);
    if (found) return found.flatMap((finding) => withoutRefraining(finding, clauses));
  }
  return undefined;
}
