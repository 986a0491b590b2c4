import type { AssertionsDocument } from "../document/assertions.ts";
import { groupBy } from "../document/group.ts";
import { isProhibition } from "../norms/norm.ts";
import { isSameQuantity, type Quantity } from "../query/quantities.ts";
import { counted } from "../render/norms/wording.ts";
import { type Claim, claimsOf, type Proviso } from "./claims.ts";
import { messageOf, type Verdict } from "./verdict.ts";

const shared = (a: ReadonlySet<string>, b: ReadonlySet<string>): number => [...a].filter((each) => b.has(each)).length;

/** Of two claims with the same verb. Negative if they are about different things or parties. */
function closeness(claim: Claim, source: Claim): number {
  const hasParty = shared(claim.parties, source.parties) > 0 || source.parties.has("anyone");
  if (!hasParty && claim.parties.size > 0 && source.parties.size > 0) return -1;
  const common = shared(claim.things, source.things);
  if (common < Math.min(claim.things.size, source.things.size) && shared(claim.objects, source.objects) === 0)
    return -1;
  return (
    Number(hasParty || claim.parties.size === source.parties.size) +
    (2 * common + 1) / (claim.things.size + source.things.size + 1)
  );
}

/** Half of its words are enough, since a summary shortens. */
const restates = (own: Proviso, source: Proviso): boolean =>
  2 * shared(own.lemmas, source.lemmas) >= Math.min(source.lemmas.size, Math.max(1, own.lemmas.size));

/** "may, if the user agrees" says what "must not, unless the user agrees" leaves. */
function isConverse(claim: Claim, source: Claim): boolean {
  const [ban, leave] = isProhibition(claim.norm.force) ? [claim, source] : [source, claim];
  return (
    ban.norm.force === "must not" &&
    leave.norm.force === "may" &&
    ban.provisos.some(
      (lifted) =>
        lifted.kind !== "time" &&
        leave.provisos.some((case_) => restates(case_, lifted) && case_.holds !== lifted.holds),
    )
  );
}

const spelt = ({ bound, value, unit }: Quantity): string => [bound, value, unit].filter(Boolean).join(" ");

function faultsOf(claim: Claim, source: Claim): string[] {
  const converse = isConverse(claim, source);
  const faults =
    claim.norm.force === source.norm.force || converse ? [] : [`force: ${source.norm.force} → ${claim.norm.force}`];
  const lacking = (own: Claim, other: Claim): string[] =>
    own.quantities.filter((quantity) => !other.quantities.some((each) => isSameQuantity(each, quantity))).map(spelt);
  const [gone, come] = [lacking(source, claim), lacking(claim, source)];
  if (gone.length > 0 && come.length > 0) faults.push(`number: ${gone.join(", ")} → ${come.join(", ")}`);
  for (const proviso of source.provisos.filter(({ kind }) => kind !== "time")) {
    const versions = claim.provisos.filter((own) => restates(own, proviso));
    const isInAction =
      proviso.lemmas.size > 0 &&
      shared(proviso.lemmas, claim.things) === proviso.lemmas.size &&
      !isProhibition(claim.norm.force);
    if (versions.some(({ holds }) => converse || holds === proviso.holds) || (versions.length === 0 && isInAction))
      continue;
    faults.push(`${versions.length === 0 ? "dropped" : "reversed"} ${proviso.kind}: ${proviso.quote.text}`);
  }
  if (source.norm.exclusive && !claim.norm.exclusive && !converse) faults.push('dropped "only"');
  return faults;
}

/** Undefined if the source has no such norm, or if one of its closest agrees. */
function conflictOf(
  claim: Claim,
  sources: readonly Claim[],
): { claim: Claim; source: Claim; faults: string[] } | undefined {
  const scored = sources
    .map((source) => ({ source, score: closeness(claim, source) }))
    .filter(({ score }) => score >= 0);
  const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
  const [mildest] = scored
    .filter(({ score }) => score === best)
    .map(({ source }) => ({ claim, source, faults: faultsOf(claim, source) }))
    .toSorted((a, b) => a.faults.length - b.faults.length);
  return mildest?.faults.length ? mildest : undefined;
}

export function judgeConsistency(received: AssertionsDocument, source: AssertionsDocument): Verdict {
  const byVerb = groupBy(claimsOf(source), ({ norm }) => norm.action.lemma);
  const conflicts = claimsOf(received).flatMap(
    (claim) => conflictOf(claim, byVerb.get(claim.norm.action.lemma) ?? []) ?? [],
  );
  const pass = conflicts.length === 0;
  const message = messageOf(() =>
    pass
      ? ["Expected the text to be inconsistent with its source, but it changes none of the source's norms."]
      : [
          `Expected the text to be consistent with its source, but it changes ${counted(conflicts.length, "norm")}.`,
          ...conflicts.flatMap(({ claim: { norm }, source: { norm: original }, faults }) => [
            "",
            ...faults,
            `  source, line ${original.line}: "${original.sentence}"`,
            `  text, line ${norm.line}: "${norm.sentence}"`,
          ]),
        ],
  );
  return { pass, message };
}
