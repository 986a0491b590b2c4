import { expect } from "vitest";
import type { ReadOptions } from "../../src/readers/formats.ts";
import { readFile } from "../../src/readers/index.ts";
import { spell } from "../../src/text/layout/block.ts";
import type { Prose, Word } from "../../src/text/sentence.ts";

export const read = (name: string, content: string | Uint8Array, options?: ReadOptions): Promise<Prose> =>
  readFile(typeof content === "string" ? Buffer.from(content) : content, name, options);

/** A line for each sentence, and for each item ("> ") that completes it: its place in brackets, and its words. */
export function cited({ sentences }: Prose): string[] {
  let place = "";
  const line = (words: Word[]): string => {
    const places = words.map(({ layout }) => (place = layout?.place ? Object.values(layout.place).join(" ") : place));
    const first = places[words.findIndex(({ kind }) => kind !== "marker")];
    return (first ? `[${first}] ` : "") + spell(words.filter(({ kind }) => kind !== "marker"));
  };
  return sentences.flatMap(({ words, items, kind }) => {
    const cuts = [0, ...items.map(({ start }) => start), items.at(-1)?.end ?? words.length, words.length];
    const leads = [kind === "heading" ? "# " : "", ...items.map(({ standsAlone }) => (standsAlone ? "" : "> ")), ""];
    return leads.flatMap((lead, at) =>
      cuts[at] === cuts[at + 1] ? [] : lead + line(words.slice(cuts[at], cuts[at + 1])),
    );
  });
}

export const citedIn = async (...file: Parameters<typeof read>): Promise<string[]> => cited(await read(...file));

export const refusal = (code: string, message = /./): Error =>
  expect.objectContaining({ code, message: expect.stringMatching(message) as string }) as Error;
