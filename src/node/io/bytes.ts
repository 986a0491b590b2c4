import { fstatSync, statSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { replaceFile } from "./atomic.ts";
import { cannotWrite } from "./system-error.ts";

export const isStdout = (path: string | undefined): path is "-" | undefined =>
  path === undefined || /^(?:-|\/dev\/stdout|\/(?:dev|proc\/self)\/fd\/1)$/.test(path);

/** `writeOutput`, for a file that is not text. */
export async function writeBytes(path: string | undefined, bytes: Uint8Array): Promise<void> {
  try {
    if (isStdout(path)) await toStdout(bytes);
    else if (statSync(path, { throwIfNoEntry: false })?.isFile() ?? !path.endsWith("/"))
      await replaceFile(path, [bytes]);
    else await writeFile(path, bytes);
  } catch (error) {
    throw cannotWrite(path ?? "stdout", error);
  }
}

async function toStdout(bytes: Uint8Array): Promise<void> {
  // Node's own stream takes a short write, as on a full disk, for a whole one.
  if (fstatSync(1).isFile()) return writeFileSync(1, bytes);
  await new Promise<void>((done, fail) => process.stdout.write(bytes, (error) => (error ? fail(error) : done())));
}
