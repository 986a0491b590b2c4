import { badOption } from "../document/options.ts";
import type { Markup, Prose } from "../text/sentence.ts";
import { decodeText } from "./decode.ts";
import { FORMATS, markupByName, type ReadOptions, TEXT_MARKUPS } from "./formats.ts";

/** Finds the sentences of a text. */
export async function readProse(text: string, markup: Markup, options: ReadOptions = {}): Promise<Prose> {
  const { fromText } = FORMATS[markup];
  return fromText ? fromText(text, options) : badOption("markup", `one of ${TEXT_MARKUPS.join(", ")} for a string`);
}

/** Finds the sentences of a file. `name` is for its extension, and for messages. */
export async function readFile(bytes: Uint8Array, name: string, options: ReadOptions = {}): Promise<Prose> {
  return readProse(decodeText(bytes, name), options.markup ?? markupByName(name) ?? "text", options);
}
