// "The buyer | is able to cancel | the order": a verb and the infinitive that shares its subject are one relation.
import { COMPLEMENT } from "../document/assertions.ts";
import { inReadingOrder, lowerForm, type QuotedWord } from "../document/quotes.ts";
import { alternativeGroup } from "../statements/operators.ts";
import type { Clause } from "./clause.ts";
import { before } from "./words.ts";

const subjectOf = ({ subject }: Clause): QuotedWord | undefined => subject?.members[0].part.head;

/** A negation, a modal or an "or" of its own would be lost in the outer verb's triple. */
const isPlain = ({ source: { statement, assertion } }: Clause): boolean =>
  !statement.negated && statement.modality === null && alternativeGroup(assertion) === undefined;

/** Takes the clauses that it joins out of `waiting`, and gives one clause for each end of the chain. */
export function joinChain(outer: Clause, waiting: Map<QuotedWord, Clause>): Clause[] {
  const [link, second] = outer.objects.filter(({ role }) => role === COMPLEMENT);
  if (!link || second || outer.objects.some(({ role }) => role === "theme" || role === "recipient")) return [outer];
  const verbs = link.members.flatMap(({ part }) => part.predicates);
  const inners = verbs.flatMap((verb) => waiting.get(verb) ?? []);
  const fits = (inner: Clause): boolean => subjectOf(inner) === subjectOf(outer) && isPlain(inner);
  const start = inners[0]?.verb[0];
  if (!start || inners.length < verbs.length || !inners.every(fits)) return [outer];

  for (const verb of verbs) waiting.delete(verb);
  const to = [before(start)].filter((word): word is QuotedWord => word !== undefined && lowerForm(word) === "to");
  const attributes = outer.objects.filter(({ role, members }) => role === "attribute" && members.length === 1);
  const verb = [...outer.verb, ...attributes.flatMap(({ members }) => members[0].words), ...to];
  const objects = outer.objects.filter((slot) => slot !== link && !attributes.includes(slot));
  return inners.flatMap((inner) =>
    joinChain(
      {
        ...outer,
        verb: inReadingOrder([...verb, ...inner.verb]),
        objects: [...inner.objects, ...objects],
        conditions: [...outer.conditions, ...inner.conditions],
        flagged: outer.flagged || inner.flagged,
      },
      waiting,
    ),
  );
}
