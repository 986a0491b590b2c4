import type { AssertionsDocument } from "../document/assertions.ts";
import type { DocumentIndex } from "../document/document-index.ts";
import { quote, type QuotedWord } from "../document/quotes.ts";
import { resolve, type Source } from "../statements/resolve.ts";
import type { Statement } from "../statements/statement.ts";
import { appositionsIn } from "./appositions.ts";
import { joinChain } from "./chains.ts";
import { type Clause, clauseOf, isCore } from "./clause.ts";
import { memberText, type Slot, slotText } from "./phrases.ts";
import type { Triple } from "./triple.ts";
import { tagOf } from "./words.ts";

/** How far "there" may stand before its verb: "there must not always be". */
const REACH_OF_THERE = 5;

/** The triples of a document, in reading order. A clause without a subject gives none. */
export function toTriples(doc: AssertionsDocument): Triple[] {
  const { index, resolved } = resolve(doc);
  const waiting = new Map(resolved.map((source) => [source.predicate.head, clauseOf(source, index)]));
  const named = new Set<QuotedWord | undefined>();
  return resolved.flatMap((source) => {
    const clause = waiting.get(source.predicate.head);
    waiting.delete(source.predicate.head);
    const clauses = clause?.subject ? joinChain(clause, waiting) : [];
    return [...clauses.flatMap(clauseTriples), ...appositionTriples(source, index, named)];
  });
}

/** "Sells A and B" sells each. That does not follow under "not" or "only", nor for what a permission depends on. */
function holdsForEach(slot: Slot, { negated, operators, modality, embedded }: Statement): boolean {
  if (slot.conjunction !== "and" || negated || embedded !== null || operators.length > 0) return false;
  return isCore(slot) && (modality === null || slot.role === "theme");
}

function clauseTriples({ source, subject, verb, objects, conditions, flagged }: Clause): Triple[] {
  const { statement, predicate } = source;
  const { sentence, index } = predicate.head;
  const near = subject!.role === "theme" ? sentence.words.slice(Math.max(0, index - REACH_OF_THERE), index) : [];
  const there = statement.predicate === "be" ? near.findLast((word) => tagOf(word) === "EX") : undefined;
  const slots = there ? [subject!, ...objects] : objects;
  const texts = slots.map(slotText);
  const at = slots.findIndex((slot) => holdsForEach(slot, statement));
  const variants = at < 0 ? [texts] : slots[at]!.members.map((member) => texts.with(at, memberText(member)));
  const [subjectText, relation] = [there?.form ?? slotText(subject!), quote(verb)];
  return variants.map((variant) => ({
    subject: subjectText,
    relation,
    objects: variant,
    negated: statement.negated,
    modality: statement.modality,
    conditions: conditions.map(slotText),
    alternative: statement.operators.find(({ kind }) => kind === "alternative")?.words ?? null,
    embedded: statement.embedded,
    flagged,
    kind: predicate.head.clause?.noun ? "relative" : "clause",
    statement: statement.id,
  }));
}

/** `named` holds those that an earlier statement with the same filler has given. */
function appositionTriples(
  { parts, statement }: Source,
  index: DocumentIndex,
  named: Set<QuotedWord | undefined>,
): Triple[] {
  return parts
    .flatMap((part) => appositionsIn(part, index))
    .filter(({ words }) => named.size < named.add(words[0]).size)
    .map(({ subject, object }) => ({
      subject: quote(subject),
      relation: "be",
      objects: [quote(object)],
      negated: false,
      modality: null,
      conditions: [],
      alternative: null,
      embedded: null,
      flagged: statement.flagged,
      kind: "apposition",
      statement: statement.id,
    }));
}
