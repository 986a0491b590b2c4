// The formats that are read. Each reader loads only when it is needed.
import { readPlainText } from "../text/plain.ts";
import type { Markup, Prose } from "../text/sentence.ts";

export interface ReadOptions {
  /** How to read it. The default goes by a file's bytes, then by its extension; for a string it is `text`. */
  markup?: Markup | undefined;
  /** The column of a table that holds the requirements' ids: its header, or its letter. */
  idColumn?: string | undefined;
  /** The column that holds their text. */
  textColumn?: string | undefined;
}

type Reader<Content> = (content: Content, options: ReadOptions) => Prose | Promise<Prose>;

export interface Format {
  /** For messages. */
  title: string;
  extensions: RegExp;
  /** How its text starts, whatever the file's name. */
  start?: RegExp;
  /** Its bytes are no text, so it cannot be given as a string. */
  isBinary?: true;
  fromText?: Reader<string>;
  /** Without it, the bytes are decoded as any text is. */
  fromBytes?: Reader<Uint8Array>;
}

export const FORMATS: Record<Markup, Format> = {
  // Also LICENSE and Apache-2.0.
  text: { title: "text", extensions: /^(?:te?xt|\d+|)$/, fromText: readPlainText },
  markdown: {
    title: "Markdown",
    extensions: /^(?:md|markdown|mdown|mkd)$/,
    fromText: async (text) => (await import("./markdown/read.ts")).readMarkdown(text),
  },
};

export const MARKUPS = Object.keys(FORMATS) as Markup[];
export const TEXT_MARKUPS = MARKUPS.filter((markup) => FORMATS[markup].fromText !== undefined);

/** In lower case, without its dot. */
export const extensionOf = (name: string): string => /[^/\\.]\.+([^/\\.]*)$/.exec(name)?.[1]?.toLowerCase() ?? "";

export function markupByName(name: string): Markup | undefined {
  const extension = extensionOf(name);
  return MARKUPS.find((markup) => FORMATS[markup].extensions.test(extension));
}
