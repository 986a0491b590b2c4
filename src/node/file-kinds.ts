import { extname } from "node:path";
import type { Markup } from "../text/sentence.ts";

/** `office` documents cannot be read, but are refused aloud: in a folder of contracts, their silence would mislead. */
export type FileKind = Markup | "conllu" | "saved" | "corpus" | "office" | "other";

const EXTENSIONS: [FileKind, RegExp][] = [
  // Also LICENSE and Apache-2.0.
  ["text", /^(?:\.te?xt|\.\d+|)$/i],
  ["markdown", /^\.(?:md|markdown|mdown|mkd)$/i],
  ["conllu", /^\.conllu$/i],
  ["saved", /^\.(?:ya?ml|json)$/i],
  ["corpus", /^\.(?:jsonl|ndjson)$/i],
  ["office", /^\.(?:pdf|docx?|odt|rtf)$/i],
];

export function kindOf(path: string): FileKind {
  const extension = extname(path);
  return EXTENSIONS.find(([, pattern]) => pattern.test(extension))?.[0] ?? "other";
}

export const markupOf = (path: string): Markup => (kindOf(path) === "markdown" ? "markdown" : "text");
