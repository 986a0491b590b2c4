// What is chosen: a row of the open list, or a sentence that has none.
import type { ReportData, SentenceData } from "../report-data.ts";
import { closest, findAll } from "./dom.ts";
import type { Entry, List } from "./list.ts";
import type { TextPane } from "./text.ts";

export interface Chosen {
  sentence: number;
  entry: Entry | undefined;
}

export const sentenceId = (sentence: number): string => `sentence-${sentence + 1}`;

/** What `at` in the address names. */
export function chosenBy(at: string | null, list: List, { sentences }: ReportData): Chosen | undefined {
  const entry = list.entries.find(({ item }) => item.id === at);
  const sentence = entry?.item.sentence ?? Number(/^sentence-(\d+)$/.exec(at ?? "")?.[1]) - 1;
  return sentence in sentences ? { sentence, entry } : undefined;
}

/** How far a word is from the sentence's main word. A joined verb stands as high as the first. */
function depthOf(word: number, { words }: SentenceData): number {
  let depth = 0;
  for (let at = words[word], steps = 0; at && at[2] >= 0 && steps < words.length; at = words[at[2]], steps++)
    if (at[3] !== "conj") depth++;
  return depth;
}

/** The rows of a sentence, or of its list item that holds a word. The main one that passes the filters is first. */
export function entriesAt(sentence: number, word: number, list: List, data: ReportData, text: TextPane): Entry[] {
  const own = list.entries.filter(({ item }) => item.sentence === sentence);
  const sentenceData = data.sentences[sentence];
  if (!sentenceData) return [];
  if (own.length === 0 && sentenceData.introduces) return entriesAt(sentenceData.introduces, 0, list, data, text);
  const [from, to] = text.reachOf(sentence, word);
  const near = own.filter(({ item }) => item.word >= from && item.word < to);
  const rank = ({ row, item }: Entry): number => (row.isConnected ? 0 : 1e6) + depthOf(item.word, sentenceData);
  return (near.length > 0 ? near : own).toSorted((a, b) => rank(a) - rank(b));
}

/** The piece of a sentence that a click means. It may fall on a bullet, in an empty cell, or between two lines. */
export function pieceAt(event: MouseEvent): HTMLElement | undefined {
  const block = ["li, p, h2, h3, h4, h5, h6", "td, th", "tr"].map((selector) => closest(event, selector));
  const pieces = block.map((each) => (each ? findAll(".s", each) : [])).find(({ length }) => length > 0) ?? [];
  const gap = (at: number, from: number, to: number): number => Math.max(0, from - at, at - to);
  // The nearest line first, and then the nearest words in it.
  const distanceTo = ({ top, bottom, left, right }: DOMRect): number =>
    1e4 * Math.round(gap(event.clientY, top, bottom) / 4) + gap(event.clientX, left, right);
  const distances = pieces.map((piece) => Math.min(...Array.from(piece.getClientRects(), distanceTo)));
  return closest(event, ".s") ?? pieces[distances.indexOf(Math.min(...distances))];
}
