import { createHash, hash } from "node:crypto";
import { closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { crc32 } from "node:zlib";
import { ElementaryAssertionsError } from "../document/errors.ts";
import type { Host } from "../document/host.ts";

const MODEL = "elementary-assertions/model";

/** Beside this code; or, where a bundler has moved the code, in the package that the application has installed. */
const PLACES: (() => string)[] = [
  () => join(fileURLToPath(import.meta.url), "../../../model/parser.bin"),
  () => createRequire(process.argv[1] ?? "").resolve(MODEL),
  () => createRequire(join(process.cwd(), "index.js")).resolve(MODEL),
];

function modelPath(): string {
  for (const place of PLACES) {
    try {
      if (existsSync(place())) return place();
    } catch {
      // The next place may have it.
    }
  }
  throw new Error("No such file.");
}

function readModel(allocate: (length: number) => Uint8Array): void {
  let file: number | undefined;
  try {
    file = openSync(modelPath(), "r");
    const bytes = allocate(fstatSync(file).size);
    for (let at = 0, count = 1; count > 0 && at < bytes.length; at += count)
      count = readSync(file, bytes, at, bytes.length - at, at);
  } catch (cause) {
    if (cause instanceof ElementaryAssertionsError) throw cause;
    const message =
      `The parser's model file cannot be read. In a bundled application, pass the bytes of "${MODEL}" ` +
      "as the option `model`. Otherwise, reinstall elementary-assertions.";
    throw new ElementaryAssertionsError("EA_MODEL_DAMAGED", message, { cause });
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export const host: Host = {
  sha256: (content) => hash("sha256", content, "hex"),
  sha256OfPieces(pieces) {
    const digest = createHash("sha256");
    for (const piece of pieces) digest.update(piece);
    return digest.digest("hex");
  },
  crc32,
  readModel,
};
