import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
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

const CONTRACTS = join(ROOT, "../shared/corpus/contract.txt.gz");
/** So that a short text draws on many contracts. */
const STRIDE = 7;

function source(): { name: string; paragraphs: string[] } {
  const path = process.env.BENCH_TEXT;
  if (path !== undefined)
    return {
      name: path,
      paragraphs: readFileSync(path, "utf8")
        .trim()
        .split(/\n\s*\n/),
    };
  if (!existsSync(CONTRACTS)) return { name: "the evaluation's short sentences", paragraphs: evaluationParagraphs() };
  const lines = gunzipSync(readFileSync(CONTRACTS)).toString().trim().split("\n");
  return { name: "contracts", paragraphs: lines.filter((_, at) => at % STRIDE === 0).toReversed() };
}

export const TEXT = source();

/** Paragraphs with at least `words` words, repeated as needed. */
export function paragraphs(words: number): string[] {
  const chosen: string[] = [];
  for (let count = 0; count < words; count += countWords(chosen.at(-1)!))
    chosen.push(TEXT.paragraphs[chosen.length % TEXT.paragraphs.length]!);
  return chosen;
}

/** What white space separates, so that no tokenizer's habits count. */
export const countWords = (text: string): number => text.trim().split(/\s+/).length;
