import { canonicalText } from "../../text/canonical.ts";
import { markerWord } from "../../text/layout/block.ts";
import { leavesItem } from "../../text/layout/line-breaks.ts";
import { MAX_NESTING, tooDeep } from "../../text/layout/nesting.ts";
import type { Prose } from "../../text/sentence.ts";
import { Collector } from "../collector.ts";
import { finish } from "../finish.ts";
import { HtmlReader } from "../html/reader.ts";
import { countModals, readsAsRules } from "../omissions.ts";
import type { Excerpt } from "../passage.ts";
import { Locator } from "./excerpt.ts";
import { readInline } from "./inline.ts";
import { mdxAsMarkdown } from "./mdx.ts";
import { type Definitions, parseBlocks, type Token } from "./syntax.ts";

/** It must open with a key or a comment, or two rules would hide the text between them. */
const FRONT_MATTER =
  /^(---|\+\+\+)[ \t]*\n(?=\n{0,3}(?:#|["']?[\w.-]+(?: [\w.-]+)?["']? ?[:=]|\[|\{))[^]*?\n(?:\1|\.\.\.)[ \t]*(?=\n|$)/;
const INDENTED_CLAUSE =
  /^\s*(?:\(?(?:[a-z]|[ivx]{2,5}|\d{1,2})\)|(?:[a-z]|[ivx]{2,5})\.|\d+(?:\.\d+)+\.?) +["*A-Za-z]\S* \S+ [^{}=\n]*$/m;

/** The same offsets, with front matter blanked, and with the no-break spaces that could follow a bullet as spaces. */
function prepare(text: string): string {
  return text
    .replace(/(?<=\S)[\u00A0\u2007\u202F]/g, " ")
    .replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]/g, " "));
}

class MarkdownReader {
  private readonly out: Collector;
  private readonly source: string;
  private readonly html: HtmlReader;
  private readonly locator: Locator;
  private readonly definitions: Definitions = {};
  private readonly closings = new Map<string, number>();
  /** For each open list or quote, the number of its last item. */
  private readonly counts: number[] = [];
  private rowLine = 0;

  constructor(source: string, out: Collector) {
    [this.source, this.out] = [source, out];
    this.html = new HtmlReader(out);
    this.locator = new Locator(source);
  }

  readAll(hasIndentedCode: boolean): void {
    const tokens = parseBlocks(this.source, this.definitions, hasIndentedCode);
    for (const [at, token] of tokens.entries()) this.read(token, tokens[at - 1]);
  }

  private read(token: Token, opener: Token | undefined): void {
    const { out, locator } = this;
    const { type, content } = token;
    const line = token.map?.[0] ?? this.rowLine;
    if (/^(?:blockquote|bullet_list|ordered_list|note|aside)_(?:open|close)/.test(type)) this.nest(token);
    else if (type === "list_item_open") this.startItem(token, line);
    else if (type === "fence" || type === "code_block") this.readCode(token, line);
    else if (type === "table_open") out.enterTable();
    else if (type === "table_close") out.leaveTable();
    else if (type === "th_open" || type === "td_open") out.startCell({ isHeader: type === "th_open" });
    else if (type === "tr_open") {
      this.rowLine = line;
      out.startRow();
    } else if (type === "tr_close") {
      out.startCell();
      this.readPassage(locator.cell(locator.restOfRow(line), line));
    } else if (type === "html_block") this.readPassage(locator.lines(content.trimEnd(), line), true);
    else if (type === "aside_title") this.readPassage(locator.lines(content, line));
    else if (type === "inline") {
      if (opener!.type === "paragraph_open") this.readParagraph(content, line);
      else if (opener!.type === "heading_open") this.readHeading(locator.lines(content, line), opener!);
      else this.readPassage(locator.cell(content, line));
    }
  }

  /** A list that is written "1. 1. 1." is shown as 1, 2, 3. */
  private startItem({ info, markup }: Token, line: number): void {
    const { start, end } = this.locator.next(info + markup, line);
    const count = Math.max(Number(info), this.counts.pop()! + 1);
    this.counts.push(count);
    this.out.startItem({ word: markerWord(this.source, start, end), shown: info === "" ? undefined : count + markup });
  }

  private readCode({ type, content, map, info, markup }: Token, line: number): void {
    const { out, locator } = this;
    const lines = content.split("\n").length - Number(content.endsWith("\n") || content === "");
    const first = line + Number(type === "fence");
    // Markdown has no lists of letters, so their indentation makes code of them. MyST fences its admonitions.
    const isProse =
      type === "fence"
        ? /^\{(?:note|warning|important|caution|attention|danger|tip|hint|admonition)\}/.test(info)
        : INDENTED_CLAUSE.exec(content.slice(0, 2000))?.index === 0;
    if (isProse) return this.readPassage(locator.lines(content.trimEnd(), first));
    const span = locator.spanOfLines(first, lines);
    out.skipCode(span);
    if (type === "code_block" && readsAsRules(content))
      out.omissions.add("Indented text that reads like a rule was left out as code", span.start);
    const isClosed = first + lines < map![1] && locator.textOfLine(map![1] - 1).includes(markup);
    if (type === "fence" && !isClosed && countModals(content) > 0)
      out.omissions.add("A code fence that is never closed hides all that follows it", span.start - 1);
  }

  private readHeading(excerpt: Excerpt, { tag }: Token): void {
    const { setting } = this.out;
    this.out.setting = { ...setting, heading: Number(tag[1]) };
    this.readPassage(excerpt);
    this.out.setting = setting;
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
      this.readPassage(this.locator.lines(lines.slice(from, at).join("\n"), firstLine + from));
      if (from > 0 && this.out.blocks.length > length) this.out.blocks[length]!.indent = 0;
      from = at;
    }
  }

  private nest({ type, nesting }: Token): void {
    if (nesting < 0) this.counts.pop();
    else if (this.counts.push(-1) > MAX_NESTING) throw tooDeep("A list or block quote");
    if (type.includes("list")) this.out[nesting > 0 ? "enterList" : "leaveList"]();
    else if (type.startsWith("note")) this.out.setting = nesting > 0 ? { isNote: true } : {};
  }

  private readPassage(excerpt: Excerpt, isHtml = false): void {
    const { text, origins } = excerpt;
    if (text === "") return;
    this.out.passage.origins = origins;
    if (isHtml) this.html.read(text, { start: 0, end: text.length }, "markdown block");
    else readInline(text, this.out, this.html, this.definitions);
    this.html.endExcerpt((name) => this.lastClosing(name) > origins.at(-1)!);
    this.out.flush();
  }

  private lastClosing(name: string): number {
    // Each new name costs a search of the whole text.
    if (!this.closings.has(name) && this.closings.size < 100)
      this.closings.set(name, this.source.lastIndexOf(`</${name}`));
    return this.closings.get(name) ?? -1;
  }
}

/** Finds the sentences of CommonMark with GitHub's extensions, admonitions and front matter, or of MDX. */
export function readMarkdown(input: string, dialect: "markdown" | "mdx" = "markdown"): Prose {
  const text = canonicalText(input);
  const out = new Collector();
  const source = dialect === "mdx" ? mdxAsMarkdown(prepare(text), out.omissions) : prepare(text);
  new MarkdownReader(source, out).readAll(dialect === "markdown");
  return finish(out, text, { ifEmpty: "The Markdown holds no prose, only code, comments or markup." });
}
