import { tooLarge } from "../../readers/sizes.ts";
import { kindOf } from "../file-kinds.ts";
import type { ListedFile } from "../io/folders.ts";
import { inputName, openStream, STDIN } from "../io/input.ts";
import { describe } from "../io/messages.ts";
import { cannotRead } from "../io/system-error.ts";
import { readLines } from "./lines.ts";

/** One document: a file, a line of JSON Lines, or something that could not be read. `place` is for messages. */
export type Item = { place: string } & ({ path: string; found: boolean } | { line: Uint8Array } | { failure: string });

/** Enough work to hide the cost of a message between threads, and little enough to keep all of them busy. */
const TASK_BYTES = 8192;
const TASK_ITEMS = 64;

export const isCorpus = (path: string): boolean => path === STDIN || kindOf(path) === "corpus";

/** The documents in order, a few at a time. It reads no further than it is asked to. */
export async function* readTasks(files: ListedFile[]): AsyncIterable<Item[]> {
  let waiting: [Item, number][] = [];
  for (const { path, size, found } of files) {
    if (!isCorpus(path)) {
      waiting.push([{ place: path, path, found }, size]);
      continue;
    }
    yield* group(waiting);
    waiting = [];
    yield* corpusTasks(path);
  }
  yield* group(waiting);
}

async function* corpusTasks(path: string): AsyncIterable<Item[]> {
  const name = inputName(path);
  try {
    for await (const lines of readLines(openStream(path))) {
      yield* group(
        lines.map(({ number, bytes }) => {
          const place = `${name}:${number}`;
          if (bytes === null) return [{ place, failure: describe(tooLarge(place, "text")) }, 0];
          // A copy: a small Buffer is a view of a shared block, all of which would be sent to the worker.
          return [{ place, line: new Uint8Array(bytes) }, bytes.length];
        }),
      );
    }
  } catch (error) {
    yield [{ place: name, failure: describe(cannotRead(name, error)) }];
  }
}

function* group(sized: [Item, number][]): Iterable<Item[]> {
  let task: Item[] = [];
  let bytes = 0;
  for (const [item, size] of sized) {
    task.push(item);
    bytes += size;
    if (bytes < TASK_BYTES && task.length < TASK_ITEMS) continue;
    yield task;
    [task, bytes] = [[], 0];
  }
  if (task.length > 0) yield task;
}
