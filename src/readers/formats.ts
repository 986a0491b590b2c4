// The formats that are read. Each reader loads only when it is needed.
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
  extensions: RegExp;
  /** How its text starts, whatever the file's name. */
  start?: RegExp;
  /** Absent for a format whose bytes are no text. */
  fromText?: Reader<string>;
  /** Without it, the bytes are decoded as text. */
  fromBytes?: Reader<Uint8Array>;
}

/** What may stand before the root element. */
const PROLOG = String.raw`^(?:(?:<\?[^>]*>|<!--(?:(?!-->)[^])*-->)\s*)*`;

const fromCsv: Reader<string> = async (text, options) => (await import("./tables/csv.ts")).readCsv(text, options);

export const FORMATS: Record<Markup, Format> = {
  // Also LICENSE and Apache-2.0.
  text: {
    extensions: /^(?:te?xt|\d+|)$/,
    fromText: async (text) => (await import("../text/plain.ts")).readPlainText(text),
  },
  markdown: {
    extensions: /^(?:md|markdown|mdown|mkd)$/,
    fromText: async (text) => (await import("./markdown/read.ts")).readMarkdown(text),
  },
  mdx: {
    extensions: /^mdx$/,
    fromText: async (text) => (await import("./markdown/read.ts")).readMarkdown(text, "mdx"),
  },
  html: {
    extensions: /^x?html?$/,
    start: new RegExp(String.raw`${PROLOG}<(?:!doctype\s+)?html[\s>]`, "i"),
    fromText: async (text) => (await import("./html/read.ts")).readHtml(text),
  },
  docx: { extensions: /^do[ct][xm]$/, fromBytes: async (bytes) => (await import("./word/read.ts")).readWord(bytes) },
  pdf: { extensions: /^pdf$/, fromBytes: async (bytes) => (await import("./pdf/read.ts")).readPdf(bytes) },
  csv: { extensions: /^csv$/, fromText: fromCsv },
  tsv: { extensions: /^(?:tsv|tab)$/, fromText: fromCsv },
  xlsx: {
    extensions: /^xls[xm]$/,
    fromBytes: async (bytes, options) => (await import("./tables/xlsx.ts")).readXlsx(bytes, options),
  },
  reqif: {
    extensions: /^reqifz?$/,
    start: new RegExp(String.raw`${PROLOG}<(?:\w+:)?REQ-IF[\s>]`),
    fromText: async (text, options) => (await import("./tables/reqif.ts")).readReqif(text, options),
    fromBytes: async (bytes, options) => (await import("./tables/reqif.ts")).readReqifFile(bytes, options),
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
