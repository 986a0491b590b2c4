// HTML inside Markdown: its text is read, and its tags give the same structure as Markdown's own marks.
import type { Span } from "../../document/text.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import type { Collector } from "./collector.ts";
import { decodeEntities } from "./syntax.ts";

const STRUCK = wordSet("del s strike");
const UNREAD = wordSet("script style pre textarea");
const CODE = wordSet("code kbd tt samp");
const BLOCKS = wordSet("p div td th dt dd dl table blockquote details summary section caption figcaption hr center");
const INLINE = wordSet(
  "a abbr b big cite col colgroup dfn em figure font i img input ins mark picture q small source span strong sub sup " +
    "tbody tfoot thead u var video wbr",
);

const TAG = /<!--[^]*?(?:-->|$)|<[!?][^<>]*>|<(\/?)([a-zA-Z][\w:-]*)(?:[\s/][^<>]*)?>/;
const TAG_OR_ENTITY = new RegExp(`${TAG.source}|&#?\\w{1,31};`, "g");

export class HtmlReader {
  private readonly out: Collector;
  /** The element whose content is not read as prose, and where that content starts. */
  private hidden: { name: string; start: number; isBlock: boolean } | null = null;
  private readonly closings = new Map<string, number>();

  constructor(out: Collector) {
    this.out = out;
  }

  get isHiding(): boolean {
    return this.hidden !== null;
  }

  /** Only a block of HTML that is closed later can hide what follows it: a stray tag must not hide a document. */
  endExcerpt(): void {
    const { hidden, out } = this;
    if (hidden && CODE.has(hidden.name)) this.reveal(out.excerpt.text.length);
    else if (hidden && !(hidden.isBlock && this.lastClosing(hidden.name) > out.excerpt.origins.at(-1)!))
      this.hidden = null;
  }

  private lastClosing(name: string): number {
    if (!this.closings.has(name)) this.closings.set(name, this.out.source.lastIndexOf(`</${name}`));
    return this.closings.get(name)!;
  }

  /** `isBlock` tells a block of HTML from one tag inside a paragraph. */
  read(start: number, end: number, isBlock: boolean): void {
    const source = this.out.excerpt.text;
    let from = start;
    for (const match of source.slice(start, end).matchAll(TAG_OR_ENTITY)) {
      const [text, slash, name] = match;
      const span = { start: start + match.index, end: start + match.index + text.length };
      if (!this.hidden) this.out.passage.copy(source.slice(from, span.start), from);
      from = span.end;
      if (name === undefined) {
        if (text.startsWith("&") && !this.hidden) this.out.passage.replace(decodeEntities(text), span);
      } else if (this.hidden) {
        if (slash && name.toLowerCase() === this.hidden.name) this.reveal(span.start);
      } else if (!this.tag(name.toLowerCase(), slash === "/", span, isBlock) && !isBlock && !/[=/]/.test(text)) {
        this.out.passage.addCode(text, span); // a placeholder, as in "send <token> to"
      }
    }
    if (!this.hidden) this.out.passage.copy(source.slice(from, end), from);
  }

  private reveal(end: number): void {
    const { name, start } = this.hidden!;
    this.hidden = null;
    if (CODE.has(name))
      this.out.passage.addCode(decodeEntities(this.out.excerpt.text.slice(start, end)), { start, end });
  }

  /** False for a name that HTML does not have. */
  private tag(name: string, closes: boolean, { start, end }: Span, isBlock: boolean): boolean {
    const { out } = this;
    if (STRUCK.has(name) || UNREAD.has(name) || CODE.has(name)) {
      if (closes) return true;
      if (STRUCK.has(name)) out.noteStrike(start);
      if (name === "pre") out.skipCode();
      this.hidden = { name, start: end, isBlock };
    } else if (name === "br") out.passage.replace("\n", { start, end });
    else if (/^h[1-6]$/.test(name)) out.flush(closes ? "heading" : "prose");
    else if (name === "ul" || name === "ol") out[closes ? "leaveList" : "enterList"]();
    else if (name === "tr") out[closes ? "endRow" : "startRow"]();
    else if (name === "li" && !closes) out.startItem(null);
    else if (name === "li" || BLOCKS.has(name)) out.flush();
    else return INLINE.has(name);
    return true;
  }
}
