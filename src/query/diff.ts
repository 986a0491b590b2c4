import type { AssertionsDocument } from "../document/assertions.ts";
import { takePairs } from "../document/group.ts";
import { MEANING_FIELDS, wording, type MeaningField } from "../statements/meaning.ts";
import { pairSentences, type SentencePairs } from "./pair-sentences.ts";
import { resolve, type Resolution, type Resolved } from "../statements/resolve.ts";
import { isPunctuation, isQuotedInFull, lemmaOf, quote, type QuotedSentence } from "../document/quotes.ts";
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

/** An edit that no listed statement shows, mostly because none changed. One side is null if it was added or removed. */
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
  const [older, newer] = [resolve(before), resolve(after)];
  const sentences = pairSentences(older.index.sentences, newer.index.sentences);
  const [removed, added] = [new Set(older.resolved), new Set(newer.resolved)];
  const changed = pairStatements(removed, added, sentences).filter(([a, b]) => a.meaning.whole !== b.meaning.whole);
  const quoted = new Set([...removed, ...added, ...changed.flat()].map(sentenceOf).filter(isQuotedInFull));
  return {
    added: Array.from(added, ({ statement }) => statement),
    removed: Array.from(removed, ({ statement }) => statement),
    changed: changed.map(toChange).toSorted(gravestFirst),
    reworded: rewordings(sentences, quoted, older, newer),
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
function pairStatements(old: Set<Resolved>, fresh: Set<Resolved>, sentences: SentencePairs): [Resolved, Resolved][] {
  const numbers = new Map<QuotedSentence, string>();
  [...sentences.same, ...sentences.edited].forEach(([a, b], i) => numbers.set(a, `${i}`).set(b, `${i}`));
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

/** Whether the listed statements quote a version of the sentence, and with it every word of the other. */
function isShown(
  before: QuotedSentence | undefined,
  after: QuotedSentence | undefined,
  quoted: ReadonlySet<QuotedSentence>,
): boolean {
  const versions = [before, after].filter((sentence) => sentence !== undefined);
  const shown = new Set(versions.flatMap((sentence) => (quoted.has(sentence) ? sentence.words.map(lemmaOf) : [])));
  return (
    shown.size > 0 &&
    versions.every(({ words }) => words.every((word) => isPunctuation(word) || shown.has(lemmaOf(word))))
  );
}

/** Every edit of a sentence that the listed statements do not show. */
function rewordings(
  { edited, removed, added }: SentencePairs,
  quoted: ReadonlySet<QuotedSentence>,
  older: Resolution,
  newer: Resolution,
): RewordedSentence[] {
  const versions: (QuotedSentence | undefined)[][] = [
    ...edited,
    ...removed.map((sentence) => [sentence, undefined]),
    ...added.map((sentence) => [undefined, sentence]),
  ];
  return versions
    .filter(([before, after]) => !isShown(before, after, quoted))
    .map(([before, after]) => {
      const first = (after ?? before)?.words[0];
      return {
        before: before ? quote(before.words) : null,
        after: after ? quote(after.words) : null,
        line: first ? (after ? newer : older).index.position(first).line : 1,
      };
    })
    .toSorted((a, b) => a.line - b.line);
}
