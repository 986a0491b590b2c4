// Scripts and styles that stand inside a page, where its content policy allows them by their hash.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rolldown } from "rolldown";
import { ROOT } from "./layout.ts";

// A browser hashes what it has parsed, which has LF line ends whatever the checkout has.
const asParsed = (source: string): string => source.replaceAll("\r\n", "\n");

export const readSource = (path: string): string => asParsed(readFileSync(join(ROOT, path), "utf8"));

export const allow = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

export async function inlineScript(input: string): Promise<string> {
  const bundle = await rolldown({ cwd: ROOT, input, platform: "browser" });
  const { output } = await bundle.generate({ format: "iife", minify: true });
  await bundle.close();
  // The minifier writes out a string's tab, and a page is to hold no control character.
  return asParsed(output[0].code).replaceAll("\t", "\\t");
}

export const reportStyle = (): string =>
  ["theme", "base", "page", "filters", "rows", "text", "detail", "changes", "narrow", "print"]
    .map((name) => readSource(`src/render/html/style/${name}.css`))
    .join("");
