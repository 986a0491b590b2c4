// Bundles the HTML report's script and style into strings, so that rendering reads no file.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";

const folder = new URL("../src/render/html/", import.meta.url);

const bundle = await rolldown({ input: fileURLToPath(new URL("browser/main.ts", folder)), platform: "browser" });
const { output } = await bundle.generate({ format: "iife", minify: true });
await bundle.close();

// A browser hashes what it has parsed, which has LF line ends whatever the checkout has.
const asParsed = (source: string): string => source.replaceAll("\r\n", "\n");
const allow = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

const SCRIPT = asParsed(output[0].code);
const STYLE = asParsed(
  ["theme", "page", "content"].map((name) => readFileSync(new URL(`browser/${name}.css`, folder), "utf8")).join(""),
);
const POLICY = `default-src 'none'; script-src ${allow(SCRIPT)}; style-src ${allow(STYLE)}; base-uri 'none'; form-action 'none'`;

mkdirSync(new URL("generated/", folder), { recursive: true });
writeFileSync(
  new URL("generated/assets.ts", folder),
  Object.entries({ SCRIPT, STYLE, POLICY })
    .map(([name, value]) => `export const ${name}: string = ${JSON.stringify(value)};\n`)
    .join(""),
);
