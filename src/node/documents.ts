import type { AssertionsDocument } from "../document/assertions.ts";
import { compileConllu, compileText } from "../pipeline.ts";
import { decodeText } from "../readers/decode.ts";
import type { Markup } from "../text/sentence.ts";
import { kindOf, markupOf } from "./file-kinds.ts";
import { type Input, readInput } from "./io/input.ts";
import { warning } from "./io/messages.ts";

export interface Loaded {
  document: AssertionsDocument;
  /** Lines for standard error. */
  warnings: string[];
}

/** How a saved document starts. It tells one that comes through a pipe, and so has no extension, from a text. */
const SAVED_START = /^(?:\{\s*"seed_id"|seed_id):/;

/** Compiles a text offline. The document's name is `name`. */
export async function compileOffline(text: string, name: string, markup: Markup | "conllu"): Promise<Loaded> {
  const { relations, assertions } =
    markup === "conllu"
      ? compileConllu(text, { seedId: name })
      : await compileText(text, { offline: true, markup, seedId: name });
  return { document: assertions, warnings: (relations.provenance?.warnings ?? []).map((text) => warning(name, text)) };
}

/** A text, Markdown or CoNLL-U file. `markup` says how to read the first two. */
export async function compileFile(path: string, markup: Markup | undefined): Promise<Loaded> {
  const isConllu = kindOf(path) === "conllu";
  const { bytes, name } = await readInput(path, isConllu ? "conllu" : "text");
  return compileOffline(decodeText(bytes, name), name, isConllu ? "conllu" : (markup ?? markupOf(path)));
}

/** What `compileFile` takes, or a saved assertions document. */
export async function loadDocument(path: string, markup: Markup | undefined): Promise<Loaded> {
  const kind = kindOf(path);
  if (kind === "conllu") return compileFile(path, markup);
  const input = await readInput(path, kind === "saved" ? "saved" : "text");
  if (kind === "saved") return openSaved(input);
  const text = decodeText(input.bytes, input.name);
  return SAVED_START.test(text) ? openSaved(input) : compileOffline(text, input.name, markup ?? markupOf(path));
}

async function openSaved(input: Input): Promise<Loaded> {
  const [{ parseSaved }, { validateElementaryAssertions }] = await Promise.all([
    import("./saved/read.ts"),
    import("../validate/index.ts"),
  ]);
  const document = await parseSaved(input);
  validateElementaryAssertions(document);
  return { document: document as AssertionsDocument, warnings: [] };
}
