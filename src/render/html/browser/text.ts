import type { Kind, MarkData, ReportData, SentenceData } from "../report-data.ts";
import { find, findAll, reveal } from "./dom.ts";
import { mark, type Stretch, unmark } from "./marks.ts";
import { Hits } from "./search.ts";

const PIXELS_PER_CHARACTER = 0.5;

/** The colour of each marked word of a sentence, by its index. */
export function kindsOf(marks: readonly MarkData[], sentence: number): Map<number, string> {
  const [colours, doubted] = [new Map<number, Kind>(), new Set<number>()];
  for (const [number, first, last, kind] of marks) {
    for (let word = first; number === sentence && word <= last; word++) {
      if (kind === "doubt") doubted.add(word);
      else colours.set(word, kind);
    }
  }
  const kinds = new Map<number, string>(colours);
  for (const word of doubted) kinds.set(word, `${colours.get(word) ?? ""} doubt`.trim());
  return kinds;
}

/** Neighbours of one kind make one stretch, with the space between them. A list's marker parts them. */
function stretchesOf({ words }: SentenceData, kinds: ReadonlyMap<number, string>): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [index, [form, start]] of words.entries()) {
    const [className, last, end] = [kinds.get(index), stretches.at(-1), start + form.length];
    if (className === undefined) continue;
    if (last && kinds.get(index - 1) === className && start - last.end <= 1) last.end = end;
    else stretches.push({ start, end, className });
  }
  return stretches;
}

/** The document's text, with the chosen words marked. */
export class TextPane {
  readonly element = find("#text", HTMLElement);
  readonly hits = new Hits(this.element, ".s, pre");
  readonly #sentences: SentenceData[];
  readonly #pieces: HTMLElement[][];
  /** The index of each piece's first word. */
  readonly #starts: number[][];
  #marks: HTMLElement[] = [];
  #lit: HTMLElement[] = [];

  constructor({ sentences }: ReportData) {
    this.#sentences = sentences;
    this.#pieces = sentences.map(() => []);
    for (const piece of findAll(".s", this.element)) this.#pieces[Number(piece.dataset["sentence"])]?.push(piece);
    this.#starts = this.#pieces.map((pieces) => pieces.map(({ dataset }) => Number(dataset["word"])));
    // A guess at the height of what is out of view keeps the scroll bar steady.
    for (const chunk of findAll(".chunk", this.element))
      chunk.style.containIntrinsicHeight = `auto ${Math.ceil(chunk.textContent.length * PIXELS_PER_CHARACTER)}px`;
  }

  /** As the page shows it, with a space between a list's items; and where each word stands in that. */
  sentence(number: number): { text: string; offsetOf(word: number): number } {
    const pieces = this.#pieces[number] ?? [];
    return {
      text: pieces.map(({ textContent }) => textContent).join(" "),
      offsetOf: (word) => (this.#sentences[number]?.words[word]?.[1] ?? 0) + this.#pieceAt(number, word),
    };
  }

  sentencesWith(pattern: RegExp): number[] {
    return [...this.#pieces.keys()].filter((number) => this.sentence(number).text.search(pattern) >= 0);
  }

  /** The words of the piece that holds a word: from the first, up to the first of the next piece. */
  reachOf(sentence: number, word: number): [number, number] {
    const at = this.#pieceAt(sentence, word);
    const start = (piece: number): number => this.#starts[sentence]?.[piece] ?? Infinity;
    return [start(at), start(at + 1)];
  }

  #pieceAt(sentence: number, word: number): number {
    return this.#starts[sentence]?.findLastIndex((start) => start <= word) ?? 0;
  }

  highlight(sentence: number, marks: readonly MarkData[]): void {
    unmark(this.#marks);
    for (const piece of this.#lit) piece.classList.remove("lit");
    const numbers = [...new Set([sentence, ...marks.map(([number]) => number)])];
    this.#lit = numbers.flatMap((number) => this.#pieces[number] ?? []);
    for (const piece of this.#lit) piece.classList.add("lit");
    this.#marks = numbers.flatMap((number) => {
      const data = this.#sentences[number];
      return data ? mark(this.#pieces[number] ?? [], stretchesOf(data, kindsOf(marks, number))) : [];
    });
  }

  reveal(sentence: number, word = 0): void {
    const piece = this.#pieces[sentence]?.[this.#pieceAt(sentence, word)];
    if (!piece) return;
    reveal(piece);
    // In a sentence that is taller than the pane.
    const verb = piece.querySelector("mark.action, mark.predicate, mark.fault");
    if (verb) reveal(verb);
  }
}
