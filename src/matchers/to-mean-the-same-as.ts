import type { AssertionsDocument } from "../document/assertions.ts";
import { isPunctuation, lowerForm, type QuotedWord } from "../document/quotes.ts";
import { forbidsItems } from "../lexicon/forbidding.ts";
import { isNegative } from "../lexicon/negatives.ts";
import { alignDocuments, diffStatements, hasChanges, toRewording } from "../query/diff.ts";
import type { Change } from "../query/passages/changes.ts";
import { type Passage, textOf } from "../query/passages/passage.ts";
import { quantitiesIn } from "../query/quantities.ts";
import { renderDiff } from "../render/diff.ts";
import type { Resolution } from "../statements/resolve.ts";
import type { Verdict } from "./verdict.ts";

const wordsOf = (passages: readonly Passage[]): QuotedWord[] => passages.flatMap(({ words }) => words);

const countNegatives = (passages: Passage[]): number =>
  wordsOf(passages).filter((word) => isNegative(lowerForm(word)) || lowerForm(word) === "without").length;

function isName(word: QuotedWord): boolean {
  const { pos, flags } = word.token;
  const isCapitalised = /^\p{Lu}/u.test(word.form) && word.index > 0 && word.sentence.words.at(-1)!.form === ".";
  return flags?.code === true || (pos?.tag ?? "").startsWith("NNP") || isCapitalised;
}

/** Its numbers with their bounds, and its other signs. */
function valuesOf(passage: Passage): string[] {
  const text = textOf(passage);
  return [...quantitiesIn(text).map(({ bound, value }) => bound + value), ...(text.match(/[\p{Sm}\p{Sc}%]/gu) ?? [])];
}

const vocabulary = (passages: Passage[]): Set<string> =>
  new Set([...passages.flatMap(valuesOf), ...wordsOf(passages).map(lowerForm)]);

function wordsInStatements({ resolved }: Resolution): Set<QuotedWord> {
  return new Set(
    resolved.flatMap(({ predicate, parts }) =>
      [predicate.words, ...parts.flatMap((part) => [part.words, part.restriction, part.apposition])].flat(),
    ),
  );
}

/** Whether an edit changes a value or a name, or what statements cannot hold. `own` has the words of statements. */
function changesValue(
  change: Change,
  own: Set<QuotedWord>,
  everywhere: Record<"before" | "after", Set<string>>,
): boolean {
  const { before, after, move, isEdited } = change;
  const passages = [...before, ...after];
  if (move && forbidsItems(move[0] ? textOf(move[0]) : "") !== forbidsItems(move[1] ? textOf(move[1]) : ""))
    return true;
  if (!isEdited) return false;
  if (passages.some(({ kind }) => kind === "code") || (before[0]?.sign ?? "") !== (after[0]?.sign ?? "")) return true;
  // Where no statement gives a word its role, its place does.
  const isRow = passages.some(({ kind }) => kind === "row");
  const loose = (side: Passage[]): QuotedWord[] =>
    wordsOf(side).filter((word) => !own.has(word) && !isPunctuation(word));
  const placed = (side: Passage[]): string =>
    loose(side)
      .filter((word) => (isRow && !word.sentence.words.some((each) => own.has(each))) || /\d/.test(word.form))
      .map(lowerForm)
      .join(" ");
  if (before.length > 0 && after.length > 0 && placed(before) !== placed(after)) return true;
  const lacks = (side: Passage[], others: Set<string>): boolean =>
    [...side.flatMap(valuesOf), ...loose(side).filter(isName).map(lowerForm)].some((value) => !others.has(value));
  const isAlone = (side: Passage[]): boolean => side.length > 0 && wordsOf(side).every((word) => !own.has(word));
  return (
    lacks(before, isAlone(after) ? vocabulary(after) : everywhere.after) ||
    lacks(after, isAlone(before) ? vocabulary(before) : everywhere.before)
  );
}

export function judgeSameMeaning(received: AssertionsDocument, expected: AssertionsDocument): Verdict {
  const alignment = alignDocuments(expected, received);
  const { changes, older, newer } = alignment;
  const statements = { ...diffStatements(alignment), reworded: [] };
  const own = new Set([...wordsInStatements(older), ...wordsInStatements(newer)]);
  const [old, fresh] = [changes.flatMap(({ before }) => before), changes.flatMap(({ after }) => after)];
  const everywhere = { before: vocabulary(old), after: vocabulary(fresh) };
  // Equal statements prove nothing where there are none, or where a negation came or went that none of them holds.
  const isUnproven = countNegatives(old) !== countNegatives(fresh) || received.assertions.length === 0;
  const edits = changes.filter((change) => isUnproven || changesValue(change, own, everywhere));
  const diff = hasChanges(statements) ? statements : { ...statements, reworded: edits.map(toRewording) };
  const pass = !hasChanges(diff);
  const message = (): string =>
    pass
      ? "Expected the texts to differ in meaning, but they have the same statements."
      : "Expected the texts to have the same statements (- expected, + received). Synonyms are not matched.\n\n" +
        [...renderDiff(diff, "txt")].join("");
  return { pass, message };
}
