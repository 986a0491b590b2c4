// Reads HTML into a collector: a whole page, or the tags in Markdown or in a table's cell.
import type { Span } from "../../document/text.ts";
import type { Collector } from "../collector.ts";
import { countModals, readsAsRules, STRUCK } from "../omissions.ts";
import { readRaised } from "../raised.ts";
import { BLOCKS, CODE, KNOWN, reasonToSkip, VOID } from "./elements.ts";
import { type OpenElement, OpenElements } from "./open-elements.ts";
import { Structure } from "./structure.ts";
import { StyleSheet } from "./styles.ts";
import { contentOf, decodeEntities, ENTITY, forEachTag, type Tag, textOf } from "./tags.ts";

/** In Markdown, line breaks count, and a paragraph's tag with an unknown name is a placeholder. */
export type Host = "page" | "markdown block" | "markdown paragraph";

const SPACE_OR_ENTITY = new RegExp(String.raw`[ \t\n\f]{2,}|[\t\n\f]|${ENTITY.source}`, "g");

export class HtmlReader {
  private readonly out: Collector;
  private readonly structure: Structure;
  private readonly styles = new StyleSheet();
  private readonly open = new OpenElements();
  /** The text so far of an element that is not read as prose. */
  private hidden: { text: string } | null = null;
  private html = "";
  private keepsLines = false;

  constructor(out: Collector) {
    this.out = out;
    this.structure = new Structure(out);
  }

  get isHiding(): boolean {
    return this.hidden !== null;
  }

  /** `html` is the passage's excerpt. */
  read(html: string, { start, end }: Span, host: Host): void {
    this.html = html;
    let from = start;
    forEachTag(html.slice(start, end), (found) => {
      const tag = { ...found, start: start + found.start, end: start + found.end };
      this.text(from, tag.start, host);
      from = tag.end;
      const source = html.slice(tag.start, tag.end);
      if (source.startsWith("<!--") && !/--!?>$/.test(source))
        this.warn("A comment that is never closed hides all", tag);
      if (host === "markdown paragraph" && tag.name !== "" && !KNOWN.has(tag.name) && !/[=/]/.test(source)) {
        if (!this.hidden) this.out.passage.addCode(source, tag); // as in "send <token> to"
      } else if (tag.closes) this.close(tag);
      else if (tag.name !== "") this.start(tag, host);
    });
    this.text(from, end, host);
  }

  /** Ends the elements that a paragraph opened, and those that `staysOpen` does not keep: a stray tag must not hide a document. */
  endExcerpt(staysOpen: (name: string) => boolean = () => false): void {
    this.open.closeFirst(({ name, isInParagraph }) => isInParagraph || CODE.has(name) || !staysOpen(name));
  }

  private warn(what: string, { start }: Span): void {
    this.out.omissions.add(`${what} that follows it`, this.out.passage.originOf(start));
  }

  private text(start: number, end: number, host: Host): void {
    const text = this.html.slice(start, end);
    if (this.hidden) return void (this.hidden.text += text);
    const { passage } = this.out;
    let from = 0;
    for (const { 0: found, index } of text.matchAll(host === "page" && !this.keepsLines ? SPACE_OR_ENTITY : ENTITY)) {
      const reading = found.startsWith("&") ? decodeEntities(found) : " ";
      if (reading === found) continue;
      passage.copy(text.slice(from, index), start + from);
      from = index + found.length;
      passage.replace(reading, { start: start + index, end: start + from });
    }
    passage.copy(text.slice(from), start + from);
  }

  private close(tag: Tag): void {
    if (this.open.close(tag) || this.hidden) return;
    if (tag.name === "br" || BLOCKS.has(tag.name)) this.empty(tag);
  }

  private start(tag: Tag, host: Host): void {
    this.open.closeBefore(tag);
    if (VOID.has(tag.name) || tag.isEmpty) return this.hidden ? undefined : this.empty(tag);
    const element = this.open.push(tag.name, host === "markdown paragraph");
    if (!this.hidden) this.enter(element, tag, host);
  }

  private empty(tag: Tag): void {
    const { out } = this;
    if (tag.name === "br") out.passage.replace("\n", tag);
    else if (BLOCKS.has(tag.name)) out.flush();
    else if (tag.name === "img") out.passage.replace(" ", tag);
    else if (tag.name === "input" && tag.attributes.get("type") === "checkbox") {
      out.passage.replace(tag.attributes.has("checked") ? "\u2611" : "\u2610", tag);
    }
  }

  private enter(element: OpenElement, tag: Tag, host: Host): void {
    const { out, html } = this;
    const { name } = tag;
    const content = (): string => contentOf(html, tag, BLOCKS.has(name) ? 4000 : 300);
    const declarations = this.styles.declarationsOf(tag, this.structure.numberedLists);
    const reason = reasonToSkip(tag, declarations);
    const origin = out.passage.originOf(tag.end - 1) + 1;
    const spanTo = (end: number): Span => ({ start: tag.end, end: Math.max(tag.end + 1, Math.min(end, html.length)) });
    if (reason !== undefined) {
      if (BLOCKS.has(name)) out.flush();
      this.hide(element, (text, end) => {
        if (name === "style" && end !== Infinity) this.styles.add(text);
        else if (reason === STRUCK || (reason !== "" && countModals(text) > 0) || /^\s*(?:not?|never)\s*$/i.test(text))
          out.omissions.add(reason || "Text was left out", origin);
        else if (end === Infinity && countModals(text) > 0)
          this.warn(`A <${name}> that is never closed hides all`, tag);
      });
    } else if (name === "pre" && !(host === "page" && readsAsRules(textOf(content())))) {
      out.flush();
      this.hide(element, (_, end) =>
        out.skipCode({ start: origin, end: out.passage.originOf(Math.min(end, this.html.length)) }),
      );
    } else if (CODE.has(name) && !this.keepsLines && countModals(`${textOf(content())} `) === 0) {
      this.hide(element, (text, end) => {
        const span = spanTo(end);
        if (span.end <= html.length)
          out.passage.addCode(decodeEntities(host === "page" ? text : html.slice(span.start, span.end)), span);
      });
    } else if (name === "sup" && readRaised(textOf(content()), out.passage.tail) !== textOf(content())) {
      const reading = readRaised(textOf(content()), out.passage.tail);
      this.hide(element, (_, end) => out.passage.replace(reading, spanTo(end)));
    } else {
      const leave = this.structure.enter(tag, declarations, content);
      const { keepsLines } = this;
      this.keepsLines ||= name === "pre";
      element.leave = () => {
        leave();
        this.keepsLines = keepsLines;
      };
    }
  }

  private hide(element: OpenElement, reveal: (text: string, end: number) => void): void {
    const hidden = (this.hidden = { text: "" });
    element.isHiding = true;
    element.leave = (end) => {
      this.hidden = null;
      reveal(hidden.text, end);
    };
  }
}
