import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ElementaryAssertionsError } from "../document/errors.ts";
import { host } from "./host.ts";

/** The build writes the page in two halves. This code is as deep in src/node/ as in dist/lib/. */
function half(name: "head" | "tail"): string {
  const path = join(fileURLToPath(import.meta.url), `../../../dist/app/${name}.html`);
  try {
    return readFileSync(path, "utf8");
  } catch (cause) {
    throw new ElementaryAssertionsError("EA_FILE_READ", `Cannot read ${path}: reinstall elementary-assertions.`, {
      cause,
    });
  }
}

/** The whole app as one page, with the model in it. */
export function appPieces(): string[] {
  let model = Buffer.alloc(0);
  host.readModel((length) => (model = Buffer.alloc(length)));
  return [
    half("head"),
    `<script id="model" type="application/json">"${model.toString("base64")}"</script>\n`,
    half("tail"),
  ];
}
