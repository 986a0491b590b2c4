import { canonicalText, MAX_TEXT_LENGTH, normalizeText, tooLong } from "../../text/canonical.ts";
import type { Prose } from "../../text/sentence.ts";
import { Collector } from "../collector.ts";
import { finish } from "../finish.ts";
import { HtmlReader } from "./reader.ts";

/** Pages are mostly markup, so one may be longer than a text. */
const MAX_PAGE_LENGTH = 16 * MAX_TEXT_LENGTH;

/** Keeps of a page only its words and its line ends, so that lines still count as in the file. */
function withoutMarkup(prose: Prose): Prose {
  const words = prose.sentences.flatMap((sentence) => sentence.words).sort((a, b) => a.span.start - b.span.start);
  let text = "";
  let from = 0;
  let isSpaced = false;
  for (const word of words) {
    const { start, end } = word.span;
    text += prose.text.slice(from, start).replace(/[^\n]+/g, "") || (isSpaced ? " " : "");
    word.span = { start: text.length, end: text.length + end - start };
    delete word.layout?.code_blocks;
    text += prose.text.slice(start, end);
    [from, isSpaced] = [end, word.spaceAfter];
  }
  if (text.length > MAX_TEXT_LENGTH) throw tooLong(text.length);
  return { ...prose, text };
}

/** Finds the sentences of an HTML page. */
export function readHtml(input: string): Prose {
  if (input.length > MAX_PAGE_LENGTH) throw tooLong(input.length);
  const text = input.length > MAX_TEXT_LENGTH / 2 ? normalizeText(input) : canonicalText(input);
  const out = new Collector();
  const reader = new HtmlReader(out);
  reader.read(text, { start: 0, end: text.length }, "page");
  reader.endExcerpt();
  const prose = finish(out, text, {
    ifEmpty: "The page holds no prose. If a script writes its text, save it from the browser.",
  });
  return text.length > MAX_TEXT_LENGTH ? withoutMarkup(prose) : prose;
}
