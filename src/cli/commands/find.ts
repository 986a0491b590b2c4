import { findStatements } from "../../query/pattern.ts";
import { renderFound } from "../../render/find.ts";
import { loadDocuments } from "../../node/documents.ts";
import { choice, defineCommand, READ_FLAGS, toggle, usageError, words } from "../flags.ts";
import { writeOutput } from "../../node/io/output.ts";

const FOUND = 2;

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
    exitCode: toggle(`Exit with ${FOUND} when something was found`),
    ...READ_FLAGS,
  },
  async run({ format = "txt", exitCode, markup, idColumn, textColumn, ...pattern }, paths) {
    if (paths.length === 0) throw usageError("find takes at least one file or folder; - is stdin.");
    let header = true;
    for await (const document of loadDocuments(paths, { markup, idColumn, textColumn })) {
      const found = findStatements(document, pattern);
      // Before writing, so that a closed pipe cannot hide it.
      if (exitCode && found.length > 0) process.exitCode = FOUND;
      await writeOutput(undefined, renderFound(found, format, { header }));
      header = false;
    }
  },
});
