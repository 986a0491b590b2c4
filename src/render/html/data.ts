import type { DocumentIndex } from "../../document/document-index.ts";
import { toSafeJson } from "../../document/escape.ts";
import { groupBy } from "../../document/group.ts";
import { quote, type QuotedWord, textOrNull } from "../../document/quotes.ts";
import type { Gap } from "./coverage.ts";
import type { List } from "./lists/list.ts";
import type { SentenceData, WordData } from "./report-data.ts";
import type { Outline } from "./text/outline.ts";

export interface Text {
  index: DocumentIndex;
  outline: Outline;
  gaps: Gap[];
  /** Where each word stands in its sentence as the page shows it. */
  offsets: ReadonlyMap<QuotedWord, number>;
}

function wordData(word: QuotedWord, { index, offsets }: Text): WordData {
  const { head: headId, deprel, confidence } = word.token.flags ?? {};
  const head = index.word(headId);
  return [
    word.form,
    offsets.get(word) ?? 0,
    head?.sentence === word.sentence ? head.index : -1,
    textOrNull(deprel) ?? "",
    typeof confidence === "number" ? Math.floor(confidence * 100) : 100,
  ];
}

/** Only "<" could end the element, and JSON has it only in strings. */
const json = (value: unknown): string => toSafeJson(value).replaceAll("<", "\\u003c");

/** A `ReportData` as JSON for a script element, in pieces. */
export function* reportData(text: Text, lists: readonly List[]): Iterable<string> {
  const { index, outline, gaps } = text;
  const gapsBySentence = groupBy(gaps, ({ words }) => words[0]?.sentence);
  const outlines = new Map([...new Set(outline.paths.values())].map((path, number) => [path, number]));
  yield '{"sentences":[';
  for (const [number, sentence] of index.sentences.entries()) {
    const data: SentenceData = {
      words: sentence.words.map((word) => wordData(word, text)),
      outline: outlines.get(outline.paths.get(sentence) ?? "") ?? -1,
      unused: (gapsBySentence.get(sentence) ?? []).map(({ words, reason }) => [quote(words), reason]),
    };
    if (outline.openers.has(sentence)) data.introduces = number + 1;
    yield (number === 0 ? "" : ",\n") + json(data);
  }
  yield `],"outlines":${json([...outlines.keys()])},"lists":{`;
  for (const [at, { view, csvHeader, rows }] of lists.entries()) {
    yield `${at === 0 ? "" : ","}${json(view)}:{"csvHeader":${json(csvHeader)},"items":[`;
    for (const [number, { item }] of rows.entries()) yield (number === 0 ? "" : ",\n") + json(item);
    yield "]}";
  }
  yield "}}";
}
