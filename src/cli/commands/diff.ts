import type { AssertionsDocument } from "../../document/assertions.ts";
import { compareDocuments } from "../../query/comparison.ts";
import { renderDiff } from "../../render/diff.ts";
import { markupByName, type ReadOptions } from "../../readers/formats.ts";
import { loadDocument } from "../../node/documents.ts";
import { choice, COMMON, defineCommand, READ_FLAGS, toggle, usageError } from "../flags.ts";
import { inputName, STDIN } from "../../node/io/input.ts";
import { naming, tell } from "../../node/io/messages.ts";
import { checkOutputs, writeOutput } from "../../node/io/output.ts";
import { terminalOf } from "../terminal.ts";

const CHANGED = 2;

export const command = defineCommand({
  takesPaths: true,
  flags: {
    format: choice(["txt", "md", "json"], "Default: txt"),
    exitCode: toggle(`Exit with ${CHANGED} when something changed`),
    out: COMMON.out,
    ...READ_FLAGS,
  },
  async run(flags, paths) {
    const [older, newer] = paths;
    if (older === undefined || newer === undefined || paths.length > 2)
      throw usageError("diff takes two files: OLD and NEW.");
    if (older === STDIN && newer === STDIN) throw usageError("Only one of OLD and NEW can be stdin.");
    await checkOutputs([flags.out], paths);
    // A version that comes through a pipe has no extension, and is written like the other.
    const markup = paths.some(isPipe) ? markupByName(isPipe(older) ? newer : older) : undefined;
    const options = { ...flags, markup: flags.markup ?? (markup === "text" ? undefined : markup) };

    const comparison = compareDocuments(await load(older, options), await load(newer, options));
    // Before writing, so that a closed pipe cannot hide it.
    if (flags.exitCode && comparison.edits.length > 0) process.exitCode = CHANGED;
    await writeOutput(flags.out, renderDiff(comparison, flags.format ?? "txt", terminalOf(flags.out)));
  },
});

const isPipe = (path: string): boolean => path === STDIN || /^\/(?:dev|proc\/self)\/(?:stdin|fd\/\d+)$/.test(path);

async function load(path: string, options: ReadOptions): Promise<AssertionsDocument> {
  const { document, warnings } = await loadDocument(path, options).catch((error: unknown) => {
    throw naming(inputName(path), error);
  });
  warnings.forEach(tell);
  return document;
}
