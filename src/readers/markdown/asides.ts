// Blocks that CommonMark lacks, and would take for code or for text: footnotes and admonitions.
import type MarkdownIt from "markdown-it";

type State = InstanceType<typeof MarkdownIt.StateBlock>;

const FOOTNOTE = /^\[\^[^\]\s]{1,40}\]:[ \t]*/;
/** MkDocs: `!!! warning "Title"`, `??? note`, `=== "Tab"`. */
const INDENTED = /^(?:(?:!!!|\?\?\?\+?) ?[\w-]+(?: [a-z-]+){0,2}(?= *"| *$)|(?:!!!|\?\?\?\+?) [\w-]+|===\+?(?= "))/;
/** Docusaurus, VitePress, MyST and pandoc: `:::warning[Title]`, `::: tip Title`, `:::{note}`, and the `:::` that ends them. */
const FENCED = /^:{3,} *(?:[\w-]+)?(?:\{[^{}]*\})?/;
const BODY_INDENT = 4;

const startOf = (state: State, line: number): number => state.bMarks[line]! + state.tShift[line]!;

function pushTitle(state: State, rest: string, line: number): void {
  const title = rest
    .replace(/\{[^{}]*\}\s*$|(?<!:):+\s*$/, "")
    .trim()
    .replace(/^["[](.*)["\]]$/, "$1")
    .trim();
  if (title !== "") Object.assign(state.push("aside_title", "", 0), { content: title, map: [line, line + 1] });
}

function readBody(state: State, from: number, end: number, indent: number): void {
  const outer = state.blkIndent;
  state.blkIndent = indent;
  state.line = from;
  state.md.block.tokenize(state, from, end);
  state.blkIndent = outer;
}

function readFootnote(state: State, line: number, end: number, opener: string): void {
  const { bMarks, tShift, sCount } = state;
  const before = [bMarks[line]!, tShift[line]!, sCount[line]!] as const;
  [bMarks[line], tShift[line], sCount[line]] = [startOf(state, line) + opener.length, 0, state.blkIndent + 2];
  state.push("note_open", "", 1);
  // Writers indent its further paragraphs by two to five columns.
  readBody(state, line, end, state.blkIndent + 2);
  state.push("note_close", "", -1);
  [bMarks[line], tShift[line], sCount[line]] = before;
}

export function aside(state: State, line: number, end: number, silent: boolean): boolean {
  if (!"[!?=:".includes(state.src.charAt(startOf(state, line)))) return false;
  const text = state.src.slice(startOf(state, line), state.eMarks[line]);
  const [footnote, indented, fenced] = [FOOTNOTE, INDENTED, FENCED].map((pattern) => pattern.exec(text)?.[0]);
  if ((footnote ?? indented ?? fenced) === undefined || silent) return (footnote ?? indented ?? fenced) !== undefined;
  if (footnote !== undefined) readFootnote(state, line, end, footnote);
  else {
    pushTitle(state, text.slice((indented ?? fenced)!.length), line);
    const bodyIndent = state.sCount[state.skipEmptyLines(line + 1)] ?? 0;
    if (bodyIndent > state.sCount[line]! && (indented !== undefined || /\w/.test(fenced!))) {
      state.push("aside_open", "", 1);
      readBody(state, line + 1, end, Math.min(bodyIndent, state.sCount[line]! + BODY_INDENT));
      state.push("aside_close", "", -1);
    }
  }
  state.line = Math.max(state.line, line + 1);
  return true;
}
