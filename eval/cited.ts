// Sentences of other people's documents are not in this repository. A label cites its sentence, which is read from a clone.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type LabelledSentence, readLines } from "./labels.ts";

export interface Citation {
  /** `owner/name` on GitHub. */
  repository: string;
  blob: string;
  /** In UTF-16 code units of the blob, read as UTF-8. */
  start: number;
  end: number;
}

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " }));
const LARGEST_BLOB = 1 << 26;

function decodeEntity(whole: string, name: string): string {
  return name.startsWith("#") ? String.fromCodePoint(Number(name.replace("#", "0"))) : (ENTITIES.get(name) ?? whole);
}

/** On one line, and without tags, links' addresses and marks of bold type. */
export function withoutMarkup(source: string): string {
  return source
    .replace(/<\/?(?:a|b|i|u|em|strong|span|sup|sub|code)\b[^<>]*>/gi, "")
    .replace(/<\/?[A-Za-z][^<>]*>/g, " ")
    .replace(/&(#x[\da-fA-F]+|#\d+|[a-z]+);/g, decodeEntity)
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1")
    .replaceAll("**", "")
    .replace(/\s+/g, " ")
    .trim();
}

/** `folder` holds one clone for each repository, named `owner+name`. */
export function citedTexts(folder: string): (citation: Citation) => string {
  const blobs = new Map<string, string>();
  return ({ repository, blob, start, end }) => {
    const command = ["-C", join(folder, repository.replace("/", "+")), "cat-file", "blob", blob];
    const text = blobs.get(blob) ?? execFileSync("git", command, { encoding: "utf8", maxBuffer: LARGEST_BLOB });
    blobs.set(blob, text);
    return withoutMarkup(text.slice(start, end));
  };
}

export const CITED_SETS = ["tuning", "heldout"] as const;

/** The labelled sentences of one half of `cited/`, with their text. */
export function readCited(half: (typeof CITED_SETS)[number], clones: string): LabelledSentence[] {
  const textOf = citedTexts(clones);
  const folder = join(import.meta.dirname, "cited");
  const files = readdirSync(folder).filter((name) => name.startsWith(`${half}-`));
  return files
    .sort()
    .flatMap((name) =>
      readLines<Citation & LabelledSentence>(join(folder, name)).map((line) => ({ ...line, text: textOf(line) })),
    );
}
