// Makes Markdown of MDX, character for character, so that all offsets stay.
import { countModals, type Omissions } from "../omissions.ts";

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** Code, which stays as it is; then an import or export, and the start of an expression or of a tag. */
const NEXT = new RegExp(
  [
    String.raw`^[ \t>]*(\`{3,}|~{3,})[^\n\`]*\n[^]*?(?:^[ \t>]*\1|(?![^]))`,
    String.raw`(\`{1,3})[^\`\n]{1,500}\2|\\[{<]|<!--`,
    String.raw`(?<=(?<![^])|\n[ \t]*\n)(?:import\s[^\n]{0,200}?(?:["'{]|\bfrom\b)|export (?:const|let|var|default|function|async|class|\{|\*))[^]*?(?=\n[ \t]*\n(?![ \t})\]])|(?![^]))`,
    String.raw`\{|<\/?(?:[A-Za-z][\w.-]*(?=[\s/>])|(?=>))`,
  ].join("|"),
  "gm",
);
const IN_SCRIPT = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|(?<!\w)'[^'\n]*'|`[^`]*`|[{}>]/g;

/** Where the expression or the tag at `start` ends; 0 if it never does. */
function endOf(text: string, start: number): number {
  const closer = text[start] === "{" ? "}" : ">";
  let depth = 0;
  IN_SCRIPT.lastIndex = start;
  for (let found; (found = IN_SCRIPT.exec(text));) {
    depth += Number(found[0] === "{") - Number(found[0] === "}");
    if (found[0] === closer && depth <= 0) return IN_SCRIPT.lastIndex;
  }
  return 0;
}

function inMarkdown(piece: string, isInSentence: boolean): string {
  const asName = isInSentence && !/[\n`]/.test(piece) ? `\`${piece.slice(1, -1)}\`` : blank(piece);
  if (piece.startsWith("{")) {
    const [, opening = "", words, closing = ""] = /^(\{\s*["'`])([^"'`\n]*)(["'`]\s*\})$/.exec(piece) ?? [];
    if (words !== undefined) return blank(opening) + words + blank(closing);
    return /^\{\s*(?:\/\*|#|\})/.test(piece) ? blank(piece) : asName;
  }
  const [, name = ""] = /^<\/?([\w.-]*)/.exec(piece)!;
  if (!/^[a-z]\w*$/.test(name)) return piece.endsWith("/>") ? asName : blank(piece);
  // HTML, whose attributes may be expressions.
  return piece.includes("{") ? `<${name}>${blank(piece.slice(name.length + 2))}` : piece;
}

export function mdxAsMarkdown(text: string, omissions: Omissions): string {
  let markdown = "";
  let isStuck = false;
  NEXT.lastIndex = 0;
  for (let found; (found = NEXT.exec(text));) {
    const { 0: match, index } = found;
    const isModule = /^(?:import|export)/.test(match);
    if (!isModule && (isStuck || !/^(?:\{|<(?!!))/.test(match))) continue;
    const end = isModule ? index + match.length : endOf(text, index);
    // Searching to the end once is enough.
    if ((isStuck ||= end === 0) && !isModule) {
      omissions.add("MDX is read as Markdown after a brace or tag that is never closed", index);
      continue;
    }
    const piece = text.slice(index, end);
    const isInSentence =
      /\w[^\n]{0,3}$/.test(text.slice(Math.max(0, index - 4), index)) || /^ [a-z]/.test(text.slice(end, end + 2));
    const read = isModule ? blank(piece) : inMarkdown(piece, isInSentence);
    if (countModals(piece) > countModals(read) && !/^\{\s*\/\*/.test(piece))
      omissions.add("Text inside a script or a component's properties was left out", index);
    markdown += text.slice(markdown.length, index) + read;
    NEXT.lastIndex = end;
  }
  return markdown + text.slice(markdown.length);
}
