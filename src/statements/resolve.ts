import { createHash } from "node:crypto";
import type { Assertion, AssertionsDocument } from "../document/assertions.ts";
import { Clauses } from "./clauses.ts";
import { DocumentIndex, type Phrase } from "./document-index.ts";
import { groupBy } from "./group.ts";
import { meaningOf, type Meaning } from "./meaning.ts";
import { decisiveWords, isBuiltIn, negationWords } from "./negation.ts";
import { alternativeGroup, alternativeTo, modalityOf, quantifiersAndComparisons } from "./operators.ts";
import { absorbNegation, clausesAmong, partsOf, toRoles, type Part } from "./roles.ts";
import { quote, quoteAround, type Word } from "./sentences.ts";
import { conditionWord, verbPhrase, type Condition, type Statement } from "./statement.ts";

/** A statement with the words that it was made from. */
export interface Source {
  statement: Statement;
  assertion: Assertion;
  predicate: Phrase;
  parts: Part[];
  negation: Word[];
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
  const index = new DocumentIndex(doc);
  const clauses = new Clauses(index);
  const sources = doc.assertions
    .flatMap((assertion) => toSource(assertion, doc.seed_id, index, clauses) ?? [])
    .toSorted((a, b) => a.predicate.head.token.span.start - b.predicate.head.token.span.start);
  const byPredicate = new Map(sources.map((source) => [source.predicate.head, source]));
  const holders = findHolders(sources, byPredicate, index, clauses);
  markAlternatives(sources.filter(({ statement }) => !holders.has(statement)));
  const resolved = sources.map((source) => ({
    ...source,
    meaning: meaningOf(source, holders.get(source.statement)?.link, byPredicate),
  }));
  assignIds(resolved);
  for (const [statement, { link, holder }] of holders) {
    statement.embedded = { link, id: holder.id, verb: verbPhrase(holder.predicate, holder.modality, holder.negated) };
  }
  return { index, resolved };
}

function toSource(assertion: Assertion, doc: string, index: DocumentIndex, clauses: Clauses): Source | undefined {
  const predicate = index.phrase(assertion.predicate.mention_id);
  if (!predicate) return undefined;
  const { head } = predicate;
  const parts = partsOf(assertion, head, index, clauses);
  const negation = negationWords(assertion, index);
  const negating = absorbNegation(parts, negation);
  const { line, column } = index.place(head);
  const statement: Statement = {
    id: "",
    doc,
    line,
    column,
    section: head.sentence.section,
    label: head.label,
    predicate: assertion.predicate.lemma ?? quote(predicate.words).toLowerCase(),
    modality: modalityOf(assertion),
    negated: negation.length > 0 || assertion.operators.some(({ kind }) => kind === "negation"),
    flagged:
      assertion.diagnostics?.predicate_quality === "low" ||
      (!isBuiltIn(assertion) && lacksDecisiveWord(assertion, head, parts, negation)),
    roles: toRoles(parts, negating, assertion),
    operators: quantifiersAndComparisons(assertion, parts, index),
    conditions: parts.flatMap(toCondition),
    embedded: null,
    sentence: quoteAround(head),
  };
  return { statement, assertion, predicate, parts, negation };
}

function toCondition({ role, words }: Part): Condition[] {
  const word = conditionWord(role);
  return word === undefined ? [] : [{ word, text: quote(words) }];
}

/** Other producers drop a "not", an "unless" or a modal without a flag; the built-in rules flag that themselves. */
function lacksDecisiveWord(assertion: Assertion, { sentence }: Word, parts: Part[], negation: Word[]): boolean {
  const { limiting, hasModal } = decisiveWords(sentence);
  const shown = new Set([...negation, ...parts.flatMap((part) => part.words)]);
  return limiting.some((word) => !shown.has(word)) || (hasModal && modalityOf(assertion) === null);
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
  byPredicate: ReadonlyMap<Word, Source>,
  index: DocumentIndex,
  clauses: Clauses,
): Map<Statement, { link: string; holder: Statement }> {
  const holders = new Map<Statement, { link: string; holder: Statement }>();
  const hold = (predicate: Word, link: string, holder: Statement): void => {
    const held = byPredicate.get(predicate)?.statement;
    if (held && held !== holder && !holders.has(held)) holders.set(held, { link, holder });
  };
  for (const { assertion, statement } of sources) {
    for (const { role, mention_ids } of [...assertion.arguments, ...assertion.modifiers]) {
      for (const { head } of clausesAmong(index.phrases(mention_ids), role, assertion, index))
        hold(head, role, statement);
    }
  }
  for (const { parts, statement } of sources) {
    for (const part of parts.filter(({ restriction }) => restriction.length > 0)) {
      for (const predicate of clauses.contentsOf(part)) hold(predicate, part.role, statement);
    }
  }
  return holders;
}

function assignIds(resolved: readonly Resolved[]): void {
  for (const [content, equals] of groupBy(resolved, ({ meaning }) => meaning.whole)) {
    equals.forEach(({ statement }, number) => {
      const digest = createHash("sha256").update(`${statement.doc}\n${number}\n${content}`).digest("hex");
      // The prefix keeps a spreadsheet from reading "12e4…" as a number.
      statement.id = `st-${digest.slice(0, 16)}`;
    });
  }
}
