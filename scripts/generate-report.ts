// Bundles the HTML report's script and style into strings, so that rendering reads no file.
import { mkdirSync, writeFileSync } from "node:fs";
import { allow, inlineScript, reportStyle } from "./build/inline.ts";

const folder = new URL("../src/render/html/generated/", import.meta.url);

const SCRIPT = await inlineScript("src/render/html/browser/main.ts");
const STYLE = reportStyle();
const POLICY = `default-src 'none'; script-src ${allow(SCRIPT)}; style-src ${allow(STYLE)}; base-uri 'none'; form-action 'none'`;

mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL("assets.ts", folder),
  Object.entries({ SCRIPT, STYLE, POLICY })
    .map(([name, value]) => `export const ${name}: string = ${JSON.stringify(value)};\n`)
    .join(""),
);
