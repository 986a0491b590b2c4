import type { AssertionsDocument } from "../document/assertions.ts";
import { ElementaryAssertionsError } from "../document/errors.ts";
import { type Compiled, compileBytes, compileConllu, compileText } from "../pipeline.ts";
import { decodeText } from "../readers/decode.ts";
import type { ReadOptions } from "../readers/formats.ts";
import { onAllCores } from "./all-cores.ts";
import { DOCUMENT_KINDS, kindOf } from "./file-kinds.ts";
import { listFiles } from "./io/folders.ts";
import { type Input, inputName, readInput, readSource } from "./io/input.ts";
import { describe, failIfAny, naming, tell, warning } from "./io/messages.ts";

export interface Loaded {
  document: AssertionsDocument;
  /** Lines for standard error. */
  warnings: string[];
}

/** How a saved document starts. It tells one that comes through a pipe, and so has no extension, from a text. */
const SAVED_START = /^\uFEFF?(?:\{\s*"seed_id"|seed_id):/;
/** YAML and JSON in a folder are mostly something else than assertions documents. */
const NOT_OURS = new Set(["EA_INPUT_EMPTY", "EA_FILE_SYNTAX", "EA_VALIDATE_DOC_OBJECT", "EA_VALIDATE_STAGE"]);
const NOT_FOR_US = new Set(["EA_INPUT_FORMAT", "EA_TABLE_NO_REQUIREMENTS"]);

function loaded({ relations, assertions }: Compiled, name: string): Loaded {
  return { document: assertions, warnings: (relations.provenance?.warnings ?? []).map((text) => warning(name, text)) };
}

/** A command's flags may hold more than these. */
const offline = (name: string, { markup, idColumn, textColumn }: ReadOptions) =>
  ({ offline: true, seedId: name, markup, idColumn, textColumn }) as const;

/** Compiles a text offline. The document's name is `name`. */
export async function compileOffline(text: string, name: string, options: ReadOptions): Promise<Loaded> {
  return loaded(await compileText(text, offline(name, options)), name);
}

async function compileInput({ bytes, name }: Input, options: ReadOptions): Promise<Loaded> {
  return loaded(await onAllCores((cores) => compileBytes(bytes, { ...offline(name, options), ...cores, name })), name);
}

/** A file in any format that is read, or CoNLL-U. */
export async function compileFile(path: string, options: ReadOptions = {}): Promise<Loaded> {
  if (kindOf(path) !== "conllu") return compileInput(await readSource(path, options), options);
  const { bytes, name } = await readInput(path, "conllu");
  return loaded(compileConllu(decodeText(bytes, name), { seedId: name }), name);
}

/** What `compileFile` takes, or a saved assertions document. */
export async function loadDocument(path: string, options: ReadOptions = {}): Promise<Loaded> {
  const kind = kindOf(path);
  if (kind === "conllu") return compileFile(path, options);
  const input = await (kind === "saved" ? readInput(path, kind) : readSource(path, options));
  // Without the zero bytes and the mark of UTF-16.
  const start = input.bytes.toString("utf8", 0, 256).replace(/\0|^\uFFFD+/g, "");
  return kind === "saved" || SAVED_START.test(start) ? openSaved(input) : compileInput(input, options);
}

/** The warning with which a folder's file is passed over, if its failure only says that it is not for us. */
export function skipWarning(path: string, error: unknown): string | undefined {
  if (!(error instanceof ElementaryAssertionsError)) return undefined;
  const isBare = error.code === "EA_INPUT_EMPTY" && /^(?:html|csv|tsv|xlsx)$/.test(kindOf(path));
  return NOT_FOR_US.has(error.code) || isBare ? warning(path, `Skipped. ${error.message}`) : undefined;
}

/**
 * The documents of files and folders, one at a time. Warnings and failures go to standard error.
 * If any file failed, so does this, after the last document.
 */
export async function* loadDocuments(paths: string[], options: ReadOptions = {}): AsyncIterable<AssertionsDocument> {
  const files = listFiles(paths, DOCUMENT_KINDS);
  let failed = 0;
  for (const { path, found } of files) {
    const result = await loadDocument(path, options).catch((error: unknown) => {
      if (found && kindOf(path) === "saved" && error instanceof ElementaryAssertionsError && NOT_OURS.has(error.code))
        return;
      if (!found && files.length === 1) throw naming(inputName(path), error);
      const skipped = found ? skipWarning(path, error) : undefined;
      if (skipped === undefined) failed++;
      tell(skipped ?? describe(naming(inputName(path), error)));
    });
    if (result === undefined) continue;
    result.warnings.forEach(tell);
    yield result.document;
  }
  failIfAny(failed, files.length);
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
