// The limits of one norm, from all the clauses that state it.
import type { Clause } from "../clauses.ts";
import type { Finding } from "../cues/cue.ts";
import { headOf } from "../findings.ts";
import { isProhibition } from "../norm.ts";
import type { Limit, LimitFinder } from "./find.ts";
import { endsItem, limitsOf } from "./share.ts";

/** "If it leaves, the tenant _agrees_ that the landlord may enter" */
function holdersOf(clause: Clause): Clause[] {
  const holders: Clause[] = [];
  // A saved document may hold a cycle.
  for (let inner = clause; inner.holder && !holders.includes(inner.holder); inner = inner.holder) {
    if (inner.statement.embedded?.link !== "complement_clause") break;
    holders.push(inner.holder);
  }
  return holders;
}

/** In "agrees not to: spam; copy it without consent; resell it", the exception is only the second item's. */
function isInOtherItem({ words: [start] }: Limit, action: Clause): boolean {
  const [from, to] = [Math.min(start!.index, action.verb.index), Math.max(start!.index, action.verb.index)];
  return start!.index > action.group[0]!.verb.index && start!.sentence.words.slice(from + 1, to + 1).some(endsItem);
}

/** In reading order, and none inside another. */
export function limitsFor(finding: Finding, finder: LimitFinder): Limit[] {
  const head = headOf(finding);
  const isBan = isProhibition(finding.force);
  const action = finding.clauses.at(-1);
  const all = finding.clauses.flatMap((clause) => [
    ...limitsOf(clause, finder),
    ...(isBan ? finder.leaveIn(clause).filter((limit) => clause === action || !isInOtherItem(limit, action!)) : []),
  ]);
  for (const holder of finding.clauses.slice(0, 1).flatMap(holdersOf)) all.push(...limitsOf(holder, finder));
  const kept: Limit[] = [];
  for (const limit of all.toSorted(
    (a, b) => a.words[0]!.index - b.words[0]!.index || b.words.length - a.words.length,
  )) {
    const isRepeated = (kept.at(-1)?.words.at(-1)?.index ?? -1) >= limit.words[0]!.index;
    if (!isRepeated && !limit.words.includes(head) && (!limit.lifts || isBan)) kept.push(limit);
  }
  return kept;
}
