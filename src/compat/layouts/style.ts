import type { AssertionsDocument } from "../../document/assertions.ts";
import { escapeMarkdown, escapeTerminal } from "../../document/escape.ts";
import { isFromBuiltInRules } from "../older-documents.ts";

export type TextFormat = "txt" | "md";

/** Each makes a piece of the user's text safe to print. */
interface Escapes {
  /** Words or an id, in the middle of a line. */
  text: (words: string) => string;
  /** A slice of the text, which may have several lines. */
  passage: (slice: string) => string;
  /** Escaped words that come straight after a bullet. */
  opening: (words: string) => string;
  /** A whole cell of a table, made of escaped words and our own. */
  cell: (content: string) => string;
}

export interface Style extends Escapes {
  markdown: boolean;
  bullet: string;
  /** A nested bullet that `txt` prints flush left. */
  nested: string;
  /** A nested bullet that `txt` indents. */
  indented: string;
  /** With the empty line before it. */
  heading: (level: number, title: string) => string;
}

/** Most words and ids, for which one test is cheaper than escaping. */
const PLAIN = /^[A-Za-z\d ,.:;()'"-]*$/;

const same = (text: string): string => text;
const unlessPlain = (escape: (text: string) => string) => (text: string) => (PLAIN.test(text) ? text : escape(text));

const NO_ESCAPES: Escapes = {
  text: same,
  passage: same,
  opening: same,
  cell: (content) => content.replaceAll("|", "\\|"),
};

const TERMINAL_ESCAPES: Escapes = {
  ...NO_ESCAPES,
  text: unlessPlain(escapeTerminal),
  passage: (slice) => slice.replace(/[^\n\t]+/g, escapeTerminal),
};

const MARKDOWN_ESCAPES: Escapes = {
  text: unlessPlain(escapeMarkdown),
  // A new line could start a heading or a list of the user's own.
  passage: (slice) => escapeMarkdown(slice.replace(/\s+/g, (space) => (/[\n\t]/.test(space) ? " " : space))),
  opening: (words) => words.replace(/^[#+-]|(?<=^\d+)[.)](?= |$)/, "\\$&"),
  // The user's pipes have their backslash already; those of the layout do not.
  cell: (content) =>
    content.includes("|") ? content.replace(/\\.|\|/g, (found) => (found === "|" ? "\\|" : found)) : content,
};

/** Their bytes are promised to users of version 1, for the documents that it can write. */
const LOCKED_VIEWS = new Set(["txt/compact", "md/table", "md/meaning"]);

export function styleOf(document: AssertionsDocument, format: TextFormat, layout: string): Style {
  const markdown = format === "md";
  const locked = LOCKED_VIEWS.has(`${format}/${layout}`) && !isFromBuiltInRules(document);
  return {
    ...(locked ? NO_ESCAPES : markdown ? MARKDOWN_ESCAPES : TERMINAL_ESCAPES),
    markdown,
    bullet: markdown ? "- " : "",
    nested: markdown ? "  - " : "",
    indented: markdown ? "  - " : "  ",
    heading: (level, title) => `${level > 1 ? "\n" : ""}${markdown ? `${"#".repeat(level)} ` : ""}${title}`,
  };
}
