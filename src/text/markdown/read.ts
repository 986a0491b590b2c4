import { decodeString } from "micromark-util-decode-string";
import { canonicalText, lineAt } from "../canonical.ts";
import { languageWarnings } from "../language.ts";
import { toPieces } from "../layout/pieces.ts";
import { toSentences } from "../layout/sentences.ts";
import type { Prose } from "../sentence.ts";
import { wordSet } from "../word-classes.ts";
import { Collector } from "./collector.ts";
import { type Mark, markdownMarks } from "./marks.ts";
import { HtmlReader } from "./html.ts";

/** Nothing inside them is prose. */
const UNREAD = wordSet(
  "yaml toml definition resource reference image gfmFootnoteCall gfmFootnoteDefinitionLabel gfmTasklistCheck " +
    "tableDelimiterRow",
);
const PASSAGES = wordSet("paragraph atxHeadingText setextHeadingText tableContent");

class MarkdownReader {
  readonly out: Collector;
  private readonly html: HtmlReader;
  private inPassage = false;

  constructor(source: string) {
    this.out = new Collector(source);
    this.html = new HtmlReader(this.out);
  }

  /** Whether to go on into the mark. */
  enter(mark: Mark): boolean {
    const { out } = this;
    const { type, start, end } = mark;
    if (UNREAD.has(type)) return false;
    if (type === "htmlText" || type === "htmlFlow") {
      this.html.read(start, end, type === "htmlFlow");
      if (type === "htmlFlow") this.endPassage(end, "prose");
      return false;
    }
    if (this.inPassage) return this.html.isHiding || this.enterInline(mark);
    if (PASSAGES.has(type)) this.inPassage = true;
    else if (type === "codeFenced" || type === "codeIndented") out.skipCode();
    else if (type === "listOrdered" || type === "listUnordered") out.enterList();
    else if (type === "tableRow") out.startRow();
    else if (type === "listItemPrefix")
      out.startItem({ start, end: start + out.source.slice(start, end).trimEnd().length });
    return true;
  }

  private enterInline(mark: Mark): boolean {
    const { source, passage, struck } = this.out;
    const { type, start, end } = mark;
    if (type === "data" || type === "autolinkProtocol" || type === "autolinkEmail") passage.copy(source, start, end);
    else if (type === "characterEscape" || type === "characterReference") {
      passage.replace(decodeString(source.slice(start, end)), mark);
    } else if (type === "lineEnding") passage.replace("\n", { start, end: start + 1 });
    else if (type === "strikethrough") struck.push(start);
    else if (type === "codeText") {
      const fence = /^`+/.exec(source.slice(start, end))![0].length;
      const span = { start: start + fence, end: end - fence };
      passage.addCode(source.slice(span.start, span.end).replace(/\n[ \t>]*/g, " "), span);
    } else return true;
    return false;
  }

  exit({ type, end }: Mark): void {
    if (PASSAGES.has(type)) this.endPassage(end, type.endsWith("HeadingText") ? "heading" : "prose");
    else if (type === "listOrdered" || type === "listUnordered") this.out.leaveList();
    else if (type === "tableRow") this.out.endRow();
  }

  private endPassage(end: number, kind: "prose" | "heading"): void {
    this.html.endParagraph(end);
    this.out.flush(kind);
    this.inPassage = false;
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
  const reader = new MarkdownReader(text);
  let skipped: unknown = null;
  for (const mark of markdownMarks(text)) {
    if (skipped !== null) skipped = mark.token === skipped ? null : skipped;
    else if (!mark.enters) reader.exit(mark);
    else if (!reader.enter(mark)) skipped = mark.token;
  }
  const sentences = toSentences(toPieces(reader.out.blocks, false), text);
  return { text, sentences, warnings: [...languageWarnings(sentences), ...strikeWarnings(text, reader.out.struck)] };
}
