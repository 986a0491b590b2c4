import { type Assertion, type AssertionsDocument, conditionWord } from "../document/assertions.ts";
import { sha256 } from "../document/digest.ts";
import { DocumentIndex, type Phrase } from "../document/document-index.ts";
import { groupBy } from "../document/group.ts";
import { doubtsOf, lostNegations } from "./doubts.ts";
import { meaningOf, type Meaning } from "./meaning.ts";
import { openDocument } from "./open.ts";
import { alternativeGroup, alternativeTo, modalityOf, quantifiersAndComparisons } from "./operators.ts";
import { absorbNegation, partsOf, toRoles, type Part } from "./roles.ts";
import { quote, quoteAround, type QuotedSentence, type QuotedWord, spanOf, textOrNull } from "../document/quotes.ts";
import { type Condition, type Place, type Statement, verbPhrase } from "./statement.ts";

/** A statement with the words that it was made from. */
export interface Source {
  statement: Statement;
  assertion: Assertion;
  predicate: Phrase;
  parts: Part[];
  negation: QuotedWord[];
}

export interface Resolved extends Source {
  meaning: Meaning;
}

export interface Resolution {
  index: DocumentIndex;
  /** In reading order. */
  resolved: Resolved[];
}

export function toStatements(doc: AssertionsDocument): Statement[] {
  return resolve(doc).resolved.map(({ statement }) => statement);
}

export function resolve(doc: AssertionsDocument): Resolution {
  const { index, assertions } = openDocument(doc);
  const lost = lostNegations(doc, index);
  const sources = assertions
    .flatMap((assertion) => toSource(assertion, doc.seed_id, index, lost) ?? [])
    .toSorted((a, b) => a.predicate.head.token.span.start - b.predicate.head.token.span.start);
  const byPredicate = new Map(sources.map((source) => [source.predicate.head, source]));
  const holders = findHolders(sources, byPredicate);
  markAlternatives(sources.filter(({ statement }) => !holders.has(statement)));
  const resolved = sources.map((source) => ({
    ...source,
    meaning: meaningOf(source, holders.get(source.statement)?.link, byPredicate),
  }));
  assignIds(resolved);
  for (const [statement, { link, holder }] of holders) {
    statement.embedded = { link, id: holder.id, verb: verbPhrase(holder.predicate, holder.modality, holder.negated) };
  }
  for (const { statement, parts } of resolved)
    statement.conditions = parts.flatMap((part) => toCondition(part, byPredicate));
  return { index, resolved };
}

function toSource(
  assertion: Assertion,
  doc: string,
  index: DocumentIndex,
  lost: ReadonlyMap<QuotedSentence, QuotedWord>,
): Source | undefined {
  const predicate = index.phrase(assertion.predicate.mention_id);
  if (!predicate) return undefined;
  const { head } = predicate;
  const parts = partsOf(assertion, predicate, index);
  const negation = index.words(assertion.operators.flatMap((op) => (op.kind === "negation" ? [op.token_id] : [])));
  const doubts = doubtsOf(assertion, head, lost.get(head.sentence));
  const negating = absorbNegation(parts, negation);
  const { line, column } = index.position(head);
  const statement: Statement = {
    id: "",
    doc,
    line,
    column,
    section: head.sentence.section,
    label: head.label,
    place: placeOf(head),
    predicate: assertion.predicate.lemma ?? quote(predicate.words).toLowerCase(),
    modality: modalityOf(assertion),
    negated: assertion.operators.some(({ kind }) => kind === "negation"),
    flagged: doubts.length > 0,
    doubts,
    roles: toRoles(parts, negating, assertion),
    operators: quantifiersAndComparisons(assertion, parts, index),
    conditions: [],
    embedded: null,
    sentence: quoteAround(head),
  };
  return { statement, assertion, predicate, parts, negation };
}

export function placeOf({ place: { clause, page, sheet, row } }: QuotedWord): Place {
  const numberOrNull = (value: unknown): number | null => (typeof value === "number" ? value : null);
  return { clause: textOrNull(clause), page: numberOrNull(page), sheet: textOrNull(sheet), row: numberOrNull(row) };
}

function toCondition(
  { role, head, words, predicates }: Part,
  byPredicate: ReadonlyMap<QuotedWord, Source>,
): Condition[] {
  const word = conditionWord(role);
  if (word === undefined) return [];
  const statements = predicates.flatMap((predicate) => byPredicate.get(predicate)?.statement.id ?? []);
  return [{ word, text: quote(words), span: spanOf(words), head: spanOf([head]), statements }];
}

/** "Must sign or reject" asks for neither alone. "Must not store or share" forbids each, and needs no mark. */
function markAlternatives(sources: readonly Source[]): void {
  const affirmed = sources.filter(({ statement }) => !statement.negated);
  for (const [group, members] of groupBy(affirmed, ({ assertion }) => alternativeGroup(assertion))) {
    if (group === undefined || members.length < 2) continue;
    const predicates = members.map(({ statement }) => statement.predicate);
    members.forEach(({ statement }, own) => statement.operators.push(alternativeTo(own, predicates)));
  }
}

/** Where several verbs share a clause, the first holds it. */
function findHolders(
  sources: readonly Source[],
  byPredicate: ReadonlyMap<QuotedWord, Source>,
): Map<Statement, { link: string; holder: Statement }> {
  const holders = new Map<Statement, { link: string; holder: Statement }>();
  const hold = (predicate: QuotedWord, link: string, holder: Statement): void => {
    const held = byPredicate.get(predicate)?.statement;
    if (held && held !== holder && !holders.has(held)) holders.set(held, { link, holder });
  };
  for (const {
    parts,
    statement,
    predicate: { head },
  } of sources) {
    for (const { role, predicates } of parts) {
      // In "will not, and will not permit anyone to, sell", the text states "sell" outright.
      const held = predicates.filter(({ clause }) => clause === undefined || clause.first !== head.clause?.first);
      for (const predicate of held) hold(predicate, role, statement);
    }
  }
  // What a noun's clause only mentions: "no guarantee that it _works_", "failure to _pay_".
  const contents = groupBy(byPredicate.keys(), ({ clause }) => (clause?.content ? clause.noun : undefined));
  for (const { parts, statement } of sources) {
    for (const { role, words } of parts.filter(({ restriction }) => restriction.length > 0))
      for (const predicate of words.flatMap((word) => contents.get(word) ?? [])) hold(predicate, role, statement);
  }
  return holders;
}

function assignIds(resolved: readonly Resolved[]): void {
  for (const [content, equals] of groupBy(resolved, ({ meaning }) => meaning.whole)) {
    equals.forEach(({ statement }, number) => {
      const digest = sha256(`${statement.doc}\n${number}\n${content}`);
      // The prefix keeps a spreadsheet from reading "12e4…" as a number.
      statement.id = `st-${digest.slice(0, 16)}`;
    });
  }
}
