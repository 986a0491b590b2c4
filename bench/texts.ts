import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./measure.ts";

const SENTENCES_A_PARAGRAPH = 3;

function evaluationParagraphs(): string[] {
  const sentences = ["tuning-real", "tuning-written"].flatMap((name) =>
    readFileSync(join(ROOT, `eval/sentences/${name}.jsonl`), "utf8")
      .trim()
      .split("\n")
      .map((line) => (JSON.parse(line) as { text: string }).text),
  );
  return Array.from({ length: Math.floor(sentences.length / SENTENCES_A_PARAGRAPH) }, (_, i) =>
    sentences.slice(i * SENTENCES_A_PARAGRAPH, (i + 1) * SENTENCES_A_PARAGRAPH).join(" "),
  );
}

/** Paragraphs with at least `words` words, from the file BENCH_TEXT or the evaluation's sentences, repeated as needed. */
export function paragraphs(words: number): string[] {
  const path = process.env.BENCH_TEXT;
  const source =
    path === undefined
      ? evaluationParagraphs()
      : readFileSync(path, "utf8")
          .trim()
          .split(/\n\s*\n/);
  const chosen: string[] = [];
  for (let count = 0; count < words; count += countWords(chosen.at(-1)!))
    chosen.push(source[chosen.length % source.length]!);
  return chosen;
}

/** What white space separates, so that no tokenizer's habits count. */
export const countWords = (text: string): number => text.trim().split(/\s+/).length;
