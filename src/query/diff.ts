import type { AssertionsDocument } from "../document/assertions.ts";
import { takePairs } from "../document/group.ts";
import { MEANING_FIELDS, wording, type MeaningField } from "../statements/meaning.ts";
import { pairSentences, type SentencePair } from "./pair-sentences.ts";
import { type Change, differsBesideWords, findChanges, type TextChanges } from "./passages/changes.ts";
import { type Passage, textOf } from "./passages/passage.ts";
import { replacedUnread } from "./passages/unread.ts";
import { resolve, type Resolution, type Resolved } from "../statements/resolve.ts";
import { isPunctuation, isQuotedInFull, lemmaOf, type QuotedSentence } from "../document/quotes.ts";
import type { Statement } from "../statements/statement.ts";

export interface StatementDiff {
  added: Statement[];
  removed: Statement[];
  /** Changes of polarity first, then of modality, then the others; each kind in reading order. */
  changed: ChangedStatement[];
  reworded: RewordedSentence[];
}

export interface ChangedStatement {
  before: Statement;
  after: Statement;
  fields: MeaningField[];
}

/**
 * An edit that no listed statement shows, mostly because none changed. One side is null if it was added or removed.
 * A sentence that moved starts with what it stands under: "Forbidden › Sell data".
 */
export interface RewordedSentence {
  before: string | null;
  after: string | null;
  /** In the new text; for a removed sentence, in the old. */
  line: number;
}

export function hasChanges({ added, removed, changed, reworded }: StatementDiff): boolean {
  return added.length + removed.length + changed.length + reworded.length > 0;
}

/** What changed in meaning. Wrapping, markup, order, voice and letter case change no statement. */
export function diffAssertions(before: AssertionsDocument, after: AssertionsDocument): StatementDiff {
  return diffStatements(alignDocuments(before, after));
}

/** Two versions, and the differences between their words. */
export interface Alignment extends TextChanges {
  older: Resolution;
  newer: Resolution;
}

export function alignDocuments(before: AssertionsDocument, after: AssertionsDocument): Alignment {
  const [older, newer] = [resolve(before), resolve(after)];
  return { older, newer, ...findChanges({ doc: before, ...older }, { doc: after, ...newer }) };
}

export function diffStatements({ older, newer, changes, touched }: Alignment): StatementDiff {
  const [old, fresh] = [new Set(older.resolved), new Set(newer.resolved)];
  const pairs = pairStatements(old, fresh, pairSentences(older.index.sentences, newer.index.sentences));
  // Words that stayed may be parsed otherwise: in another format, in another order or by another model.
  const isTouched = (item: Resolved): boolean => touched.has(sentenceOf(item));
  const changed = pairs.filter((pair) => pair[0].meaning.whole !== pair[1].meaning.whole && pair.some(isTouched));
  const [removed, added] = [[...old].filter(isTouched), [...fresh].filter(isTouched)];
  const quoted = new Set([...removed, ...added, ...changed.flat()].map(sentenceOf).filter(isQuotedInFull));
  return {
    added: added.map(({ statement }) => statement),
    removed: removed.map(({ statement }) => statement),
    changed: changed.map(toChange).toSorted(gravestFirst),
    reworded: changes
      .filter((change) => !isShown(change, quoted))
      .map(toRewording)
      .toSorted((a, b) => a.line - b.line),
  };
}

const sentenceOf = ({ predicate }: Resolved): QuotedSentence => predicate.head.sentence;

function roleKey({ parts }: Resolved, ...roles: string[]): string | undefined {
  const keys = parts.flatMap(({ role, words }) => (roles.includes(role) ? `${role}=${wording(words)}` : []));
  return keys.length === 0 ? undefined : keys.toSorted().join("\t");
}

/** Undefined if any part is. */
const all = (...parts: (string | undefined)[]): string | undefined =>
  parts.includes(undefined) ? undefined : parts.join("\n");

/** Takes out the statements that are versions of each other, by ever looser keys. Each pass is linear. */
function pairStatements(old: Set<Resolved>, fresh: Set<Resolved>, sentences: SentencePair[]): [Resolved, Resolved][] {
  const numbers = new Map<QuotedSentence, string>();
  sentences.forEach(([a, b], i) => numbers.set(a, `${i}`).set(b, `${i}`));
  const place = (item: Resolved): string | undefined => numbers.get(sentenceOf(item));
  const core = (item: Resolved): string | undefined => roleKey(item, "actor", "theme", "recipient", "attribute");
  const passes: ((item: Resolved) => string | undefined)[] = [
    (item) => all(place(item), item.meaning.whole),
    (item) => item.meaning.whole,
    (item) => all(place(item), item.meaning.predicate, item.meaning.roles),
    (item) => all(place(item), item.meaning.predicate, core(item)),
    (item) => all(item.meaning.predicate, item.meaning.embedded, core(item), item.meaning.roles),
    (item) => all(place(item), item.meaning.predicate, roleKey(item, "theme")),
    (item) => all(place(item), item.meaning.predicate),
    (item) => all(place(item), item.meaning.embedded, core(item)),
    (item) => all(item.meaning.predicate, item.meaning.embedded, core(item)),
  ];
  return passes.flatMap((keyOf) => takePairs(old, fresh, keyOf));
}

function toChange([before, after]: [Resolved, Resolved]): ChangedStatement {
  const fields = MEANING_FIELDS.filter((field) => before.meaning[field] !== after.meaning[field]);
  return { before: before.statement, after: after.statement, fields };
}

function gravity({ fields }: ChangedStatement): number {
  return fields.includes("negated") ? 0 : fields.includes("modality") ? 1 : 2;
}

function gravestFirst(a: ChangedStatement, b: ChangedStatement): number {
  return gravity(a) - gravity(b) || a.after.line - b.after.line || a.after.column - b.after.column;
}

/** Whether the listed statements quote a version of the passage, and with it every word of the other. */
function isShown(change: Change, quoted: ReadonlySet<QuotedSentence>): boolean {
  const passages = [...change.before, ...change.after];
  if (change.move || differsBesideWords(change) || passages.some(({ kind }) => kind === "row")) return false;
  const words = passages.flatMap((passage) => passage.words);
  const shown = new Set(words.filter(({ sentence }) => quoted.has(sentence)).map(lemmaOf));
  return shown.size > 0 && words.every((word) => isPunctuation(word) || shown.has(lemmaOf(word)));
}

export function toRewording({ before, after, move }: Change): RewordedSentence {
  const unread = replacedUnread(before, after);
  const versionOf = (passages: Passage[], side: 0 | 1): string | null => {
    const under = move?.[side];
    const parts = [under && `${textOf(under)} ›`, ...passages.map(textOf), ...unread[side].map((text) => `<${text}>`)];
    return passages.length === 0 ? null : parts.filter(Boolean).join(" ");
  };
  return { before: versionOf(before, 0), after: versionOf(after, 1), line: (after[0] ?? before[0])!.line };
}
