import { extensionOf, MARKUPS, markupByName } from "../readers/formats.ts";
import type { Markup } from "../text/sentence.ts";

export type FileKind = Markup | "conllu" | "saved" | "corpus" | "other";

/** What a folder yields to a command that compiles. Add "saved" where assertions documents will do too. */
export const SOURCE_KINDS: readonly FileKind[] = [...MARKUPS, "conllu"];
/** All that `loadDocument` takes. */
export const DOCUMENT_KINDS: readonly FileKind[] = [...SOURCE_KINDS, "saved"];

const EXTENSIONS: [FileKind, RegExp][] = [
  ["conllu", /^conllu$/],
  ["saved", /^(?:ya?ml|json)$/],
  ["corpus", /^(?:jsonl|ndjson)$/],
];

export function kindOf(path: string): FileKind {
  return markupByName(path) ?? EXTENSIONS.find(([, pattern]) => pattern.test(extensionOf(path)))?.[0] ?? "other";
}
