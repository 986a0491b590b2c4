import { findAll } from "./dom.ts";
import { mark, type Stretch, unmark } from "./marks.ts";

const LETTER = String.raw`[\p{L}\p{N}]`;

/** The words in a row, from the start of a word. A short last word of several is whole: "may not" is not "may notify". */
export function patternOf(query: string): RegExp | undefined {
  const words = query
    .normalize("NFC")
    .replace(/^\s*["“](.*)["”]\s*$/, "$1")
    .split(/\s+/)
    .filter(Boolean);
  const last = words.at(-1);
  if (last === undefined) return undefined;
  const source = words
    .join(" ")
    .replaceAll(/[\\^$.*+?()[\]{}|/]/g, "\\$&")
    .replaceAll(/['’]/g, "['’]")
    .replaceAll(/["“”]/g, '["“”]')
    .replaceAll(" ", String.raw`\s+`);
  const start = new RegExp(`^${LETTER}`, "u").test(source) ? `(?<!${LETTER})` : "";
  return new RegExp(start + source + (words.length > 1 && /^\p{L}{1,3}$/u.test(last) ? `(?!${LETTER})` : ""), "giu");
}

export const hitsIn = (text: string, pattern: RegExp): Stretch[] =>
  Array.from(text.matchAll(pattern), ({ index, 0: hit }) => ({
    start: index,
    end: index + hit.length,
    className: "hit",
  }));

/** Marks a search's matches in chunks as they come into view, since a common word has thousands. */
export class Hits {
  readonly #pane: Element;
  readonly #selector: string;
  #observer: IntersectionObserver | undefined;

  /** No match reaches across two elements of `selector`. */
  constructor(pane: Element, selector: string) {
    this.#pane = pane;
    this.#selector = selector;
  }

  show(pattern: RegExp | undefined): void {
    this.#observer?.disconnect();
    unmark(findAll("mark.hit", this.#pane));
    if (pattern === undefined) return;
    const markChunk = (chunk: Element): void => {
      this.#observer?.unobserve(chunk);
      for (const part of findAll(this.#selector, chunk)) mark([part], hitsIn(part.textContent, pattern));
    };
    this.#observer = new IntersectionObserver((entries) => {
      for (const { isIntersecting, target } of entries) if (isIntersecting) markChunk(target);
    });
    const [first, ...others] = findAll(".chunk", this.#pane);
    if (first) markChunk(first);
    for (const chunk of others) this.#observer.observe(chunk);
  }
}
