import { once } from "node:events";
import { accessSync, constants, fstatSync, type Stats, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Writable } from "node:stream";
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { STDIN } from "./input.ts";
import { cannotWrite } from "./system-error.ts";

const STDOUT_NAMES = new Set(["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"]);
const STDERR_NAMES = new Set(["/dev/stderr", "/dev/fd/2", "/proc/self/fd/2"]);
/** Small enough to die young: V8 keeps a large string that outlives one collection until the next full one. */
const CHUNK_LENGTH = 2 ** 15;

/** Writes to the file at `path`, atomically where it is a regular one, or to standard output. */
export async function writeOutput(path: string | undefined, pieces: Iterable<string>): Promise<void> {
  const chunks = joined(pieces);
  try {
    if (path === undefined || STDOUT_NAMES.has(path)) await writeStream(process.stdout, chunks);
    else if (STDERR_NAMES.has(path)) await writeStream(process.stderr, chunks);
    else if (isReplaceable(path)) await (await import("./atomic.ts")).replaceFile(path, chunks);
    else await (await import("node:fs/promises")).writeFile(path, chunks);
  } catch (error) {
    throw cannotWrite(path ?? "stdout", error);
  }
}

/** Refuses, before any work is done, an output that cannot be written or that would replace an input or another output. */
export async function checkOutputs(outputs: (string | undefined)[], inputs: (string | undefined)[]): Promise<void> {
  const paths = outputs.filter((path) => path !== undefined);
  if (paths.length === 0) return;
  const { finalPath } = await import("./atomic.ts");
  const taken = new Set(inputs.filter((path) => path !== undefined).map(identityOfInput));
  for (const path of paths.filter((path) => !STDOUT_NAMES.has(path) && !STDERR_NAMES.has(path))) {
    try {
      if (!isReplaceable(path)) continue;
      const old = statSync(path, { throwIfNoEntry: false });
      const target = finalPath(path);
      const identity = old ? identityOf(old) : target;
      if (taken.has(identity)) {
        const message = `${path} is also an input or another output of this command, and would be lost.`;
        throw new ElementaryAssertionsError("EA_FILE_SAME", message);
      }
      taken.add(identity);
      accessSync(dirname(target), constants.W_OK);
      if (old) accessSync(target, constants.W_OK);
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }
}

const identityOf = (stats: Stats): string => `${stats.dev}:${stats.ino}`;

function identityOfInput(path: string): string | undefined {
  try {
    return identityOf(path === STDIN ? fstatSync(0) : statSync(path));
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}

/** Devices and named pipes are written in place; so is a folder, for the system to refuse. */
function isReplaceable(path: string): boolean {
  return !path.endsWith("/") && (statSync(path, { throwIfNoEntry: false })?.isFile() ?? true);
}

function* joined(pieces: Iterable<string>): Iterable<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

type StandardStream = NodeJS.WriteStream & { fd: number | undefined };

/** Not in a worker, and not while a caller of `runCli` captures the stream. */
const goesToFile = (stream: StandardStream): stream is StandardStream & { fd: number } =>
  stream.fd !== undefined && stream.write === Writable.prototype.write && fstatSync(stream.fd).isFile();

async function writeStream(stream: StandardStream, chunks: Iterable<string>): Promise<void> {
  if (goesToFile(stream)) {
    // Node's own stream takes a short write, as on a full disk, for a whole one.
    for (const chunk of chunks) writeFileSync(stream.fd, chunk);
    return;
  }
  for (const chunk of chunks) {
    stream.write(chunk);
    if (stream.errored) throw stream.errored;
    if (stream.writableNeedDrain) await once(stream, "drain");
  }
}
