import { ElementaryAssertionsError } from "../../document/errors.ts";
import { findStatements } from "../../query/pattern.ts";
import { renderFound } from "../../render/find.ts";
import { loadDocument } from "../../node/documents.ts";
import { kindOf } from "../../node/file-kinds.ts";
import { choice, COMMON, defineCommand, toggle, usageError, words } from "../flags.ts";
import { listFiles } from "../../node/io/folders.ts";
import { inputName } from "../../node/io/input.ts";
import { describe, failIfAny, naming, tell } from "../../node/io/messages.ts";
import { writeOutput } from "../../node/io/output.ts";

/** YAML and JSON in a folder are mostly something else than assertions documents. */
const NOT_OURS = new Set(["EA_INPUT_EMPTY", "EA_FILE_SYNTAX", "EA_VALIDATE_DOC_OBJECT", "EA_VALIDATE_STAGE"]);

export const command = defineCommand({
  takesPaths: true,
  flags: {
    actor: words("WORDS", "Who acts, by lemma or phrase"),
    predicate: words("WORDS", "The verb, by lemma or as written"),
    theme: words("WORDS", "What is acted on"),
    recipient: words("WORDS", "To whom"),
    attribute: words("WORDS", "What the subject is said to be"),
    condition: words("WORDS", "Words of a condition, or its linking word"),
    modality: words("MODAL", "must, shall, may and so on"),
    negated: toggle("Only negated statements; with false, only the others"),
    flagged: toggle("Only statements flagged for review; with false, only the others"),
    embedded: toggle("Also search what stands only inside an if or under another verb"),
    format: choice(["txt", "csv", "jsonl"], "Default: txt"),
    markup: COMMON.markup,
  },
  async run({ format = "txt", markup, ...pattern }, paths) {
    if (paths.length === 0) throw usageError("find takes at least one file or folder; - is stdin.");
    const files = listFiles(paths, ["text", "markdown", "conllu", "saved", "office"]);
    let failed = 0;
    let header = true;
    for (const { path, found } of files) {
      const loaded = await loadDocument(path, markup).catch((error: unknown) => {
        if (found && isForeign(path, error)) return;
        if (!found && files.length === 1) throw naming(inputName(path), error);
        failed++;
        tell(describe(naming(inputName(path), error)));
      });
      if (loaded === undefined) continue;
      loaded.warnings.forEach(tell);
      await writeOutput(undefined, renderFound(findStatements(loaded.document, pattern), format, { header }));
      header = false;
    }
    failIfAny(failed, files.length);
  },
});

function isForeign(path: string, error: unknown): boolean {
  return kindOf(path) === "saved" && error instanceof ElementaryAssertionsError && NOT_OURS.has(error.code);
}
