import type { Prose, Sentence, Word } from "../../src/text/sentence.ts";

function show(words: Word[]): string {
  const shown = words.filter(({ kind }) => kind !== "marker");
  const spelled = shown.map(
    ({ form, kind, spaceAfter }) => (kind === "code" ? `\`${form}\`` : form) + (spaceAfter ? " " : ""),
  );
  return spelled.join("").trim();
}

function showItems({ words, items }: Sentence, parent: number): string {
  const children = items.flatMap((item, index) => {
    if (item.parent !== parent) return [];
    const text = show(words.slice(item.start, item.end)) + showItems({ words, items } as Sentence, index);
    return [item.standsAlone ? `(alone) ${text}` : text];
  });
  return children.length === 0 ? "" : ` {${children.join(" | ")}}`;
}

/** Each sentence as one line without markers: "# " before a heading, and a lead-in's items in braces. */
export function outline({ sentences }: Prose): string[] {
  return sentences.map((sentence) => {
    const leadIn = show(sentence.words.slice(0, sentence.items[0]?.start));
    return (sentence.kind === "heading" ? "# " : "") + leadIn + showItems(sentence, -1);
  });
}

export const wordsOf = ({ sentences }: Prose): Word[] => sentences.flatMap((sentence) => sentence.words);
