import { ElementaryAssertionsError } from "../../document/errors.ts";
import { canonicalText, lineAt } from "../../text/canonical.ts";
import { languageWarnings } from "../../text/language.ts";
import { leavesItem } from "../../text/layout/line-breaks.ts";
import { MAX_NESTING, tooDeep } from "../../text/layout/nesting.ts";
import { compose } from "../../text/layout/compose.ts";
import type { Prose } from "../../text/sentence.ts";
import { Collector } from "./collector.ts";
import { type Excerpt, Locator } from "./excerpt.ts";
import { HtmlReader } from "./html.ts";
import { readInline } from "./inline.ts";
import { type Definitions, parseBlocks, type Token } from "./syntax.ts";

/** It must open with a key or a comment, or two rules would hide the text between them. */
const FRONT_MATTER =
  /^(---|\+\+\+)[ \t]*\n(?=\n{0,3}(?:#|["']?[\w.-]+(?: [\w.-]+)?["']? ?[:=]|\[|\{))[^]*?\n(?:\1|\.\.\.)[ \t]*(?=\n|$)/;

/** The same offsets, with front matter blanked, and with the no-break spaces that could follow a bullet as spaces. */
function prepare(text: string): string {
  return text
    .replace(/(?<=\S)[\u00A0\u2007\u202F]/g, " ")
    .replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]/g, " "));
}

class MarkdownReader {
  readonly out: Collector;
  private readonly html: HtmlReader;
  private readonly locator: Locator;
  private readonly definitions: Definitions = {};
  private rowLine = 0;
  private depth = 0;

  constructor(source: string) {
    this.out = new Collector(source);
    this.html = new HtmlReader(this.out);
    this.locator = new Locator(source);
    const tokens = parseBlocks(source, this.definitions);
    for (const [at, token] of tokens.entries()) this.read(token, tokens[at - 1]);
  }

  private read(token: Token, opener: Token | undefined): void {
    const { out, locator } = this;
    const { type, content } = token;
    const line = token.map?.[0] ?? this.rowLine;
    if (/^(?:blockquote|bullet_list|ordered_list)_/.test(type)) this.nest(token);
    else if (type === "list_item_open") out.startItem(locator.next(token.info + token.markup, line));
    else if (type === "fence" || type === "code_block") out.skipCode();
    else if (type === "tr_open") {
      this.rowLine = line;
      out.startRow();
    } else if (type === "tr_close") {
      this.readPassage(locator.cell(locator.restOfRow(line), line), "prose");
      out.endRow();
    } else if (type === "html_block") this.readPassage(locator.lines(content.trimEnd(), line), "html");
    else if (type === "inline") {
      if (opener!.type === "paragraph_open") this.readParagraph(content, line);
      else if (opener!.type === "heading_open") this.readPassage(locator.lines(content, line), "heading");
      else this.readPassage(locator.cell(content, line), "prose");
    }
  }

  /** To Markdown, an unindented line under a list item continues it. To its writer, it often does not. */
  private readParagraph(content: string, firstLine: number): void {
    const lines = content.split("\n");
    let from = 0;
    for (let at = 1; at <= lines.length; at++) {
      const isLazy = at < lines.length && this.out.isInList && this.locator.isUnindented(firstLine + at);
      if (at < lines.length && !(isLazy && leavesItem({ text: lines[at]!.trim() }, { text: lines[at - 1]!.trim() })))
        continue;
      const { length } = this.out.blocks;
      this.readPassage(this.locator.lines(lines.slice(from, at).join("\n"), firstLine + from), "prose");
      if (from > 0 && this.out.blocks.length > length) this.out.blocks[length]!.indent = 0;
      from = at;
    }
  }

  private nest({ tag, nesting }: Token): void {
    this.depth += nesting;
    if (this.depth > MAX_NESTING) throw tooDeep("A list or block quote");
    if (tag !== "blockquote") this.out[nesting > 0 ? "enterList" : "leaveList"]();
  }

  private readPassage(excerpt: Excerpt, kind: "prose" | "heading" | "html"): void {
    if (excerpt.text === "") return;
    this.out.excerpt = excerpt;
    if (kind === "html") this.html.read(0, excerpt.text.length, true);
    else readInline(this.out, this.html, this.definitions);
    this.html.endExcerpt();
    this.out.flush(kind === "heading" ? kind : "prose");
  }
}

function strikeWarnings(text: string, struck: number[]): string[] {
  if (struck.length === 0) return [];
  const others = struck.length > 1 ? ` and in ${struck.length - 1} more place${struck.length > 2 ? "s" : ""}` : "";
  return [`Struck-through text was left out on line ${lineAt(text, struck[0]!)}${others}.`];
}

/** Finds the sentences of CommonMark with GitHub's extensions and front matter. */
export function readMarkdown(input: string): Prose {
  const text = canonicalText(input);
  const { blocks, struck } = new MarkdownReader(prepare(text)).out;
  if (blocks.length === 0) {
    throw new ElementaryAssertionsError(
      "EA_INPUT_EMPTY",
      "The Markdown holds no prose, only code, comments or markup.",
    );
  }
  const sentences = compose(blocks, text, { findHeadings: false });
  return { text, sentences, warnings: [...languageWarnings(sentences), ...strikeWarnings(text, struck)] };
}
