import { parseArgs } from "node:util";
import type { RelationsDocument } from "../../src/document/relations.ts";
import { addTitleEvidence } from "../../src/upstream/title-evidence.ts";
import { TitleIndex } from "../../src/upstream/title-index.ts";
import { checkShape } from "../../src/validate/shape.ts";
import { aligned, usageError, type Report } from "./script.ts";
import { describeSentences } from "./sentence.ts";
import { fromFile, fromRelations, fromText } from "./source.ts";

const USAGE = "npm run dev:explain -- (FILE | --text TEXT) [--segment ID] [--wti-endpoint URL]";
const OPTIONS = { text: { type: "string" }, segment: { type: "string" }, "wti-endpoint": { type: "string" } } as const;

export async function explain(args: string[]): Promise<Report> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { text, segment, "wti-endpoint": endpoint } = values;
  if (positionals.length !== (text === undefined ? 1 : 0)) throw usageError(USAGE);
  let source = text === undefined ? await fromFile(positionals[0]!) : await fromText(text);
  let exchange: string[] = [];
  if (endpoint !== undefined) {
    if (!source.relations)
      throw usageError("--wti-endpoint needs a text, trees or relations, and not saved assertions.");
    exchange = await askTitleIndex(source.relations, endpoint);
    source = fromRelations(source.relations);
  }
  const { document, relations } = source;
  // Only the shape: a document that breaks the other rules is the very one to explain.
  checkShape(document, false);
  const segments = document.segments.filter(({ id }) => segment === undefined || id === segment);
  if (segments.length === 0)
    throw usageError(`--segment takes an id from ${document.segments[0]!.id} to ${document.segments.at(-1)!.id}.`);
  return { lines: [...describeSentences(segments, document, relations), ...exchange], failed: false };
}

/** Adds the title evidence to `relations`, and tells what was asked and answered. */
async function askTitleIndex(relations: RelationsDocument, endpoint: string): Promise<string[]> {
  const index = new TitleIndex(endpoint);
  const rows = [["asked", "exact", "prefix", "parenthetical"]];
  const lookUp: TitleIndex["lookUp"] = async (strings) => {
    const answers = await index.lookUp(strings);
    for (const [asked, { exact, prefix, parenthetical }] of answers) {
      rows.push([asked, exact ? "yes" : "no", String(prefix), String(parenthetical)]);
    }
    return answers;
  };
  try {
    await index.checkHealth();
    await addTitleEvidence(relations, { lookUp });
  } finally {
    await index.close();
  }
  return [`Title index (${rows.length - 1} strings, for the whole text)`, ...aligned(rows)];
}
