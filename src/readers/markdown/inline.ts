import { RULE_MODALS } from "../../lexicon/modals.ts";
import { anyOf } from "../../lexicon/word-set.ts";
import type { Collector } from "../collector.ts";
import type { HtmlReader } from "../html/reader.ts";
import { STRUCK } from "../omissions.ts";
import { type Definitions, type Inline, parseInline } from "./syntax.ts";

const KEY_WORD = new RegExp(`^${anyOf(RULE_MODALS).toUpperCase()}(?: NOT)?$`);
const NAMES_A_WORD = /(?:^|\b(?:the|a|word|words|keyword|term) )$/i;

function readCode({ token, start }: Inline, text: string, out: Collector): void {
  const from = start + token.markup.length;
  const fence = new RegExp(`(?<!\`)${token.markup}(?!\`)`, "g");
  fence.lastIndex = from;
  const end = fence.exec(text)!.index;
  // Some specifications set their key words as code: "The client `MUST NOT` retry".
  if (
    KEY_WORD.test(token.content) &&
    /^`+\s[a-z]/.test(text.slice(end, end + 5)) &&
    !NAMES_A_WORD.test(text.slice(Math.max(0, start - 9), start))
  ) {
    out.passage.copy(text.slice(from, end), from);
  } else out.passage.addCode(token.content, { start: from, end });
}

function readToken(inline: Inline, text: string, out: Collector): void {
  const { token, start } = inline;
  const { type, content, markup } = token;
  if (type === "text" || (type === "text_special" && content === markup)) {
    out.passage.copy(content, text.indexOf(content, start));
  } else if (type === "text_special") out.passage.replace(content, { start, end: start + markup.length });
  else if (type === "softbreak" || type === "hardbreak") out.passage.copy("\n", start);
  else if (type === "code_inline") readCode(inline, text, out);
  else if (type === "image") out.passage.copy(" ", start);
}

/** Adds an excerpt to the collector's passage: emphasis and links as their text, without what is struck through. */
export function readInline(text: string, out: Collector, html: HtmlReader, definitions: Definitions): void {
  if (!/[\\`*_~[<&]/.test(text)) {
    if (!html.isHiding) out.passage.copy(text, 0);
    return;
  }
  let strikes = 0;
  for (const inline of parseInline(text, definitions)) {
    const { type, content } = inline.token;
    if (type === "s_open" || type === "struck") out.omissions.add(STRUCK, out.passage.originOf(inline.start));
    if (type === "s_open") strikes += 1;
    else if (type === "s_close") strikes -= 1;
    else if (strikes > 0) continue;
    else if (type === "html_inline")
      html.read(text, { start: inline.start, end: inline.start + content.length }, "markdown paragraph");
    else if (/^(?:strong|em)_/.test(type)) {
      const key = type.startsWith("em") ? "italic" : "bold";
      out.passage.emphasis = { ...out.passage.emphasis, [key]: type.endsWith("open") };
    } else if (!html.isHiding) readToken(inline, text, out);
  }
}
