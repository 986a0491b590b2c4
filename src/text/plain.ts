import { releaseFullStop, sentenceEnds } from "./boundaries.ts";
import type { Prose, Sentence, Word } from "./sentence.ts";
import { tokenize } from "./tokens.ts";

export function readPlainText(input: string): Prose {
  const text = input.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n").normalize("NFC");
  const paragraphs: Word[][] = [];
  let end = 0;
  for (const word of tokenize(text)) {
    if (end === 0 || /\n\s*\n/.test(text.slice(end, word.span.start))) paragraphs.push([]);
    paragraphs.at(-1)!.push(word);
    end = word.span.end;
  }
  const sentences = paragraphs.flatMap((paragraph) =>
    sentenceEnds(paragraph).map((stop, index, ends): Sentence => {
      const words = paragraph.slice(ends[index - 1] ?? 0, stop);
      releaseFullStop(words, text);
      return { words, items: [], kind: "prose", section: null, label: null };
    }),
  );
  return { text, sentences, warnings: [] };
}
