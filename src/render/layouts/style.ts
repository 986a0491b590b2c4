import type { AssertionsDocument } from "../../document/assertions.ts";
import { escapeMarkdown, escapeTerminal } from "../escape.ts";

export type TextFormat = "txt" | "md";

export interface Style {
  /** Whether {@link Style.text} escapes for Markdown. */
  escapesMarkdown: boolean;
  markdown: boolean;
  bullet: string;
  /** A nested bullet that `txt` prints flush left. */
  nested: string;
  /** A nested bullet that `txt` indents. */
  indented: string;
  /** With the empty line before it. */
  heading: (level: number, title: string) => string;
  /** Makes words of the text safe to print. */
  text: (words: string) => string;
  /** The same for ids and role names, which are nearly always plain. */
  name: (name: string) => string;
}

/** Their bytes are promised to users of version 1, for the documents that it can write. */
const LOCKED_VIEWS = new Set(["txt/compact", "md/table", "md/meaning"]);

const PLAIN_NAME = /^[a-z\d]+(?:[:_ -][a-z\d]+)*$/i;

function isFromBuiltInRules({ assertions, tokens }: AssertionsDocument): boolean {
  if (assertions.length === 0) return tokens.some((token) => token.flags?.deprel !== undefined);
  return assertions.some((assertion) => assertion.predicate.lemma !== undefined);
}

export function styleOf(document: AssertionsDocument, format: TextFormat, layout: string): Style {
  const markdown = format === "md";
  const escapes = !LOCKED_VIEWS.has(`${format}/${layout}`) || isFromBuiltInRules(document);
  const text = !escapes ? (words: string) => words : markdown ? escapeMarkdown : escapeTerminal;
  return {
    escapesMarkdown: escapes && markdown,
    markdown,
    bullet: markdown ? "- " : "",
    nested: markdown ? "  - " : "",
    indented: markdown ? "  - " : "  ",
    heading: (level, title) => `${level > 1 ? "\n" : ""}${markdown ? `${"#".repeat(level)} ` : ""}${title}`,
    text,
    name: escapes ? (name) => (PLAIN_NAME.test(name) ? name : text(name)) : text,
  };
}
