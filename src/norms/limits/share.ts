// Which of the limits among conjoined verbs hold for each of them.
import { isPunctuation, lowerForm, opensItem, type QuotedWord } from "../../document/quotes.ts";
import { COORDINATORS } from "../../lexicon/connectives.ts";
import { type Clause, formAt, tagOf } from "../clauses.ts";
import type { Limit, LimitFinder } from "./find.ts";

/** How many conjuncts away a limit at the end of a series may stand. It keeps a long list linear. */
const LONGEST_SERIES = 30;

const startOf = ({ words }: Limit): number => words[0]!.index;

const between = (left: Clause, right: Clause): QuotedWord[] =>
  left.verb.sentence.words.slice(left.verb.index + 1, right.verb.index + 1);

export const endsItem = (word: QuotedWord): boolean => opensItem(word) || /^[;.•]$/.test(word.form);

/** "copy, sell or rent it _without consent_" */
function sharesEnding(left: Clause, right: Clause, limit: Limit): boolean {
  const words = between(left, right);
  // A comma sets off what ends a whole list: "copy it; or sell it, without consent".
  if (words.some(formAt(limit.words[0]!, -1) === "," ? opensItem : endsItem)) return false;
  const areBans = left.statement.negated && right.statement.negated && limit.kind === "exceptions";
  if (right.subjects.some(({ head }) => head.index > left.verb.index))
    return areBans && formAt(limit.words[0]!, -1) === ",";
  const isFiller = (word: QuotedWord): boolean =>
    isPunctuation(word) || COORDINATORS.has(lowerForm(word)) || /^(?:RB|RP|IN|TO|SYM)/.test(tagOf(word));
  return (
    words.slice(0, -1).every(isFiller) ||
    interrupts(left, right) ||
    (areBans && right.source.negation.some((word) => left.source.negation.includes(word)))
  );
}

const interrupts = (left: Clause, right: Clause): boolean =>
  left.parts.some(({ predicates }) => predicates.includes(right.verb));

/** Of an earlier conjunct's limits: those before what the two share, and those that stand after this verb. */
function inherited(clause: Clause, earlier: Clause, finder: LimitFinder): Limit[] {
  const { verb, modal, subjects, parts } = clause;
  const sharesModal = modal.length > 0 && modal[0] === earlier.modal[0];
  const subject = earlier.subjects[0]?.head;
  const end = sharesModal ? earlier.verb.index : subject === subjects[0]?.head ? (subject ?? earlier.verb).index : -1;
  const { words } = verb.sentence;
  return finder.limitsIn(earlier).filter((limit) => {
    const start = startOf(limit);
    if (
      parts.some(
        ({ head }) => head.index >= start && head.index <= limit.words.at(-1)!.index && head.index < earlier.verb.index,
      )
    )
      return true;
    if (start > verb.index) return earlier.own.includes(limit.words[0]!);
    const isInItsItem = (): boolean =>
      words.slice(0, start + 1).some(opensItem) && words.slice(start + 1, verb.index + 1).some(opensItem);
    return start < end && !isInItsItem();
  });
}

function trailing(series: Clause[], finder: LimitFinder): Limit[] {
  return series.slice(1).flatMap((later, at) => {
    const isLeadIn = (limit: Limit): boolean =>
      at === 0 && interrupts(series[0]!, later) && startOf(limit) < series[0]!.verb.index;
    const endsSeries = (limit: Limit): boolean =>
      startOf(limit) > later.verb.index &&
      series.slice(0, at + 1).every((left, step) => sharesEnding(left, series[step + 1]!, limit));
    return finder.limitsIn(later).filter((limit) => isLeadIn(limit) || endsSeries(limit));
  });
}

/** Its own limits, those that lead the group, and those that end a series of verbs. */
export function limitsOf(clause: Clause, finder: LimitFinder): Limit[] {
  const { group, place } = clause;
  const earlier = new Set([
    ...group.slice(0, Math.min(place, 2)),
    ...group.slice(Math.max(0, place - LONGEST_SERIES), place),
  ]);
  return [
    ...finder.limitsIn(clause),
    ...[...earlier].flatMap((each) => inherited(clause, each, finder)),
    ...trailing(group.slice(place, place + LONGEST_SERIES), finder),
  ];
}
