// Which of the limits among conjoined verbs hold for each of them.
import { isPunctuation, lowerForm, type QuotedWord } from "../../document/quotes.ts";
import { COORDINATORS } from "../../lexicon/connectives.ts";
import { type Clause, tagOf } from "../clauses.ts";
import type { Limit, LimitFinder } from "./find.ts";

/** How many conjuncts away a limit at the end of a series may stand. It keeps a long list linear. */
const LONGEST_SERIES = 30;

const startOf = ({ words }: Limit): number => words[0]!.index;

const between = (left: Clause, right: Clause): QuotedWord[] =>
  left.verb.sentence.words.slice(left.verb.index + 1, right.verb.index + 1);

const opensItem = ({ separator }: QuotedWord): boolean => separator.length > 1;

/** "copy, sell or rent it _without consent_" */
function sharesEnding(left: Clause, right: Clause, limit: Limit): boolean {
  const words = between(left, right);
  if (words.some(opensItem) || right.subjects.some(({ head }) => head.index > left.verb.index)) return false;
  const standTogether = words
    .slice(0, -1)
    .every(
      (word) =>
        isPunctuation(word) ||
        COORDINATORS.has(lowerForm(word)) ||
        /^(?:RB|RP|IN|TO|SYM)/.test(tagOf(word)) ||
        word.form === "/",
    );
  const isOneBan = left.statement.negated && right.source.negation.some((word) => left.source.negation.includes(word));
  const interrupts = left.parts.some(({ predicates }) => predicates.includes(right.verb));
  return standTogether || interrupts || (isOneBan && limit.kind === "exceptions");
}

function leading(clause: Clause, finder: LimitFinder): Limit[] {
  const { group, verb } = clause;
  const first =
    group.find((member) => member.subjects.some(({ head }) => clause.subjects[0]?.head === head)) ?? group[0]!;
  const interrupted =
    group[1] && first.parts.some(({ predicates }) => predicates.includes(group[1]!.verb)) ? [group[1]] : [];
  return [first, ...interrupted].flatMap((lead) => {
    if (lead === clause) return [];
    const sharesModal = lead.modal.length > 0 && lead.modal[0] === clause.modal[0];
    const end = sharesModal
      ? between(lead, clause).some(opensItem)
        ? lead.verb.index - 1
        : Math.min(lead.verb.index - 1, lead.verb.index)
      : (lead.subjects[0]?.head.index ?? lead.verb.index);
    const isInFirstItem = (limit: Limit): boolean =>
      verb.sentence.words.slice(0, startOf(limit) + 1).some(opensItem) &&
      between(lead, clause).slice(0, 200).some(opensItem);
    return finder
      .limitsIn(lead)
      .filter(
        (limit) =>
          (startOf(limit) <= end && !isInFirstItem(limit)) ||
          (startOf(limit) > verb.index && lead.own.includes(limit.words[0]!)),
      );
  });
}

function trailing(clause: Clause, finder: LimitFinder): Limit[] {
  const place = clause.group.indexOf(clause);
  const series = clause.group.slice(place, place + LONGEST_SERIES);
  return series
    .slice(1)
    .flatMap((later, at) =>
      finder
        .limitsIn(later)
        .filter(
          (limit) =>
            startOf(limit) > later.verb.index &&
            series.slice(0, at + 1).every((left, step) => sharesEnding(left, series[step + 1]!, limit)),
        ),
    );
}

/** Its own limits, those that lead the group, and those that end a series of verbs. */
export function limitsOf(clause: Clause, finder: LimitFinder): Limit[] {
  const own = finder.limitsIn(clause);
  return clause.group.length === 1 ? own : [...own, ...leading(clause, finder), ...trailing(clause, finder)];
}
