import type { AssertionsDocument } from "../../document/assertions.ts";
import type { RemoteReader } from "../../parser/parse.ts";
import { renderJsonl } from "../../render/jsonl.ts";
import { toStatements } from "../../statements/index.ts";
import { decodeText } from "../../readers/decode.ts";
import type { ReadOptions } from "../../readers/formats.ts";
import { compileFile, compileOffline, type Loaded, skipWarning } from "../documents.ts";
import { describe, naming } from "../io/messages.ts";
import { readRecord } from "./record.ts";
import type { Item } from "./tasks.ts";

export interface Task {
  items: Item[];
  options: ReadOptions;
  /** Print norms, and not statements. */
  norms?: boolean | undefined;
}

export interface Outcome {
  /** JSON Lines. */
  output: string[];
  /** Lines for standard error. */
  messages: string[];
  compiled: number;
  failed: number;
}

/** Runs in a worker thread. A bad document fails alone. */
export async function compileTask({ items, options, norms }: Task): Promise<Outcome> {
  const outcome: Outcome = { output: [], messages: [], compiled: 0, failed: 0 };
  const fail = (message: string) => {
    outcome.failed++;
    outcome.messages.push(message);
  };
  for (const item of items) {
    if ("failure" in item) {
      fail(item.failure);
      continue;
    }
    try {
      const loaded =
        "path" in item ? await compileFile(item.path, options) : await compileLine(item.line, item.place, options);
      if (loaded === undefined) continue;
      outcome.output.push([...(await linesOf(loaded.document, norms))].join(""));
      outcome.messages.push(...loaded.warnings);
      outcome.compiled++;
    } catch (error) {
      const skipped = "path" in item && item.found ? skipWarning(item.path, error) : undefined;
      if (skipped === undefined) fail(describe(naming(item.place, error)));
      else outcome.messages.push(skipped);
    }
  }
  return outcome;
}

async function linesOf(document: AssertionsDocument, norms: boolean | undefined): Promise<Iterable<string>> {
  if (!norms) return renderJsonl(toStatements(document));
  const [{ toRegister }, { jsonLines }] = await Promise.all([
    import("../../norms/register.ts"),
    import("../../render/norms/jsonl.ts"),
  ]);
  return jsonLines(toRegister(document));
}

/** Runs in a worker thread, for one part of a long text. */
export const readSentences: RemoteReader = async (sentences) =>
  (await import("../../parser/model.ts")).modelOf().read(sentences);

/** Undefined for a blank line. */
async function compileLine(bytes: Uint8Array, place: string, options: ReadOptions): Promise<Loaded | undefined> {
  const line = decodeText(bytes, place);
  if (line.trim() === "") return undefined;
  const record = readRecord(line);
  return compileOffline(record.text, record.id, { ...options, markup: record.markup ?? options.markup }).catch(
    (error: unknown) => {
      throw naming(record.id, error);
    },
  );
}
