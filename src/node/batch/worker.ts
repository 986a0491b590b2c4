import { renderJsonl } from "../../render/jsonl.ts";
import { toStatements } from "../../statements/index.ts";
import { decodeText } from "../../readers/decode.ts";
import type { Markup } from "../../text/sentence.ts";
import { compileFile, compileOffline, type Loaded } from "../documents.ts";
import { describe, naming } from "../io/messages.ts";
import { readRecord } from "./record.ts";
import type { Item } from "./tasks.ts";

export interface Task {
  items: Item[];
  markup: Markup | undefined;
}

export interface Outcome {
  /** Statements as JSON Lines. */
  output: string[];
  /** Lines for standard error. */
  messages: string[];
  compiled: number;
  failed: number;
}

/** Runs in a worker thread. A bad document fails alone. */
export async function compileTask({ items, markup }: Task): Promise<Outcome> {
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
        "path" in item ? await compileFile(item.path, markup) : await compileLine(item.line, item.place, markup);
      if (loaded === undefined) continue;
      outcome.output.push([...renderJsonl(toStatements(loaded.document))].join(""));
      outcome.messages.push(...loaded.warnings);
      outcome.compiled++;
    } catch (error) {
      fail(describe(naming(item.place, error)));
    }
  }
  return outcome;
}

/** Undefined for a blank line. */
async function compileLine(bytes: Uint8Array, place: string, markup: Markup | undefined): Promise<Loaded | undefined> {
  const line = decodeText(bytes, place);
  if (line.trim() === "") return undefined;
  const record = readRecord(line);
  return compileOffline(record.text, record.id, record.markup ?? markup ?? "text").catch((error: unknown) => {
    throw naming(record.id, error);
  });
}
