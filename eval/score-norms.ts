// Scores norms against labelled sentences.
import type { Span } from "../src/document/text.ts";
import { isProhibition, type Norm } from "../src/norms/norm.ts";
import { type Register, toRegister } from "../src/norms/register.ts";
import { type Compile, overlap, within } from "./found.ts";
import { type LabelledSentence, locate, type NormLabel } from "./labels.ts";
import type { Row } from "./report.ts";
import { add, figuresOf, newTally, type Tally } from "./tally.ts";

const LIMITS = ["conditions", "exceptions", "times"] as const;

interface Totals extends Record<"exact" | "unflagged" | "prohibitions" | "limits", Tally> {
  reversals: number;
  silent: number;
}

function scoreLimits(label: NormLabel, norm: Norm, text: string, tally: Tally): void {
  for (const list of LIMITS) {
    const wanted = (label[list] ?? []).map((words) => locate(text, words));
    const kept = wanted.filter((limit) => norm[list].some(({ span }) => within(limit, span))).length;
    const extra = norm[list].filter(({ span }) => !wanted.some((limit) => within(limit, span))).length;
    add(tally, kept, wanted.length, kept + extra);
  }
}

const isSameParty = (wanted: Span[], { party }: Norm): boolean =>
  wanted.length === party.length && wanted.every((phrase) => party.some(({ span }) => within(phrase, span)));

function scoreSentence(labels: NormLabel[], text: string, { norms, notUnderstood }: Register, totals: Totals): void {
  const unpaired = new Set(norms);
  const warns = notUnderstood.length > 0 || norms.some(({ flagged }) => flagged);
  const right = { exact: 0, unflagged: 0, prohibitions: 0 };
  for (const label of labels) {
    const head = locate(text, label.action);
    const rivals = [...unpaired].filter(({ action }) => overlap(action.head, head));
    const norm = rivals.find(({ force }) => force === label.force) ?? rivals[0];
    if (!norm) {
      totals.silent += Number(label.force.startsWith("must") && !warns);
      continue;
    }
    unpaired.delete(norm);
    const isExact =
      norm.force === label.force &&
      isSameParty(
        (label.party ?? []).map((phrase) => locate(text, phrase)),
        norm,
      );
    const isReversed = isProhibition(norm.force) !== isProhibition(label.force);
    right.exact += Number(isExact);
    right.unflagged += Number(isExact && !norm.flagged);
    right.prohibitions += Number(isProhibition(norm.force) && !isReversed);
    totals.reversals += Number(isReversed && !norm.flagged);
    scoreLimits(label, norm, text, totals.limits);
  }
  const bans = (list: Pick<Norm, "force">[]): number => list.filter(({ force }) => isProhibition(force)).length;
  add(totals.exact, right.exact, labels.length, norms.length);
  add(totals.unflagged, right.unflagged, labels.length, norms.filter(({ flagged }) => !flagged).length);
  add(totals.prohibitions, right.prohibitions, bans(labels), bans(norms));
}

export async function scoreNorms(sentences: LabelledSentence[], compile: Compile): Promise<Row> {
  const totals: Totals = {
    exact: newTally(),
    unflagged: newTally(),
    prohibitions: newTally(),
    limits: newTally(),
    reversals: 0,
    silent: 0,
  };
  for (const { text, norms } of sentences)
    if (norms) scoreSentence(norms, text, toRegister(await compile(text)), totals);
  const [exact, unflagged, prohibitions] = [
    figuresOf(totals.exact),
    figuresOf(totals.unflagged),
    figuresOf(totals.prohibitions),
  ];
  return {
    norms: exact.expected,
    "exact F1": exact.f1,
    "limits F1": figuresOf(totals.limits).f1,
    "ban recall": prohibitions.recall,
    "ban precision": prohibitions.precision,
    "unflagged precision": unflagged.precision,
    "unflagged recall": unflagged.recall,
    "unflagged reversals": totals.reversals,
    "silent misses": totals.silent,
  };
}
