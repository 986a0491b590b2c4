import { escapeHtml } from "../../document/escape.ts";

/** The browser lays out only the chunks in view, which keeps a long report quick. */
export const CHUNK_SIZE = 40;

/** Nothing for no text. */
export const span = (className: string, text: string): string =>
  text && `<span class="${className}">${escapeHtml(text)}</span>`;

export function* inChunks<Item>(items: readonly Item[]): Iterable<Item[]> {
  for (let start = 0; start < items.length; start += CHUNK_SIZE) yield items.slice(start, start + CHUNK_SIZE);
}
