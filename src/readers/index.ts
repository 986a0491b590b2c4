import { readPlainText } from "../text/plain.ts";
import type { Markup, Prose } from "../text/sentence.ts";

/** Finds the sentences of a text. The Markdown reader is loaded only when it is needed. */
export async function readProse(text: string, markup: Markup): Promise<Prose> {
  if (markup === "text") return readPlainText(text);
  const { readMarkdown } = await import("./markdown/read.ts");
  return readMarkdown(text);
}
