// markdown-it, set up to tell where its inline tokens start.
import MarkdownIt from "markdown-it";
import { aside } from "./asides.ts";

export type Token = InstanceType<typeof MarkdownIt.Token>;
type InlineState = InstanceType<typeof MarkdownIt.StateInline>;

export interface Inline {
  token: Token;
  start: number;
}

class LocatingState extends MarkdownIt.StateInline {
  readonly found: Inline[] = [];
  private lastPush = -1;

  override pushPending(): Token {
    const token = super.pushPending();
    this.found.push({ token, start: this.src.lastIndexOf(token.content, this.pos - token.content.length) });
    return token;
  }

  override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
    const token = super.push(type, tag, nesting);
    // A run of delimiters is pushed mark by mark from one position.
    const previous = this.pos === this.lastPush ? this.found.at(-1) : undefined;
    this.found.push({ token, start: previous ? previous.start + previous.token.content.length : this.pos });
    this.lastPush = this.pos;
    return token;
  }
}

/** A rule that takes what `pattern` matches as one token. */
function skipping(type: string, pattern: RegExp): (state: InlineState, silent: boolean) => boolean {
  return (state, silent) => {
    pattern.lastIndex = state.pos;
    if (!pattern.test(state.src) || pattern.lastIndex > state.posMax) return false;
    if (!silent) state.push(type, "", 0);
    state.pos = pattern.lastIndex;
    return true;
  };
}

const markdown = new MarkdownIt({ html: true });
markdown.validateLink = () => true;
markdown.normalizeLink = markdown.normalizeLinkText = (url) => url;
markdown.block.ruler.before("reference", "aside", aside, { alt: ["paragraph", "reference", "blockquote", "list"] });
markdown.inline.ruler2.disable("fragments_join");
markdown.inline.ruler.before("link", "note", skipping("note", /\[\^[^\]\s]{1,40}\]|^\[![A-Z]{3,9}\](?=\n|$)/y));
markdown.inline.ruler.before(
  "link",
  "tilde",
  skipping("struck", /(?<![\w~/])~[^\s~/][^~\n]{0,200}(?<![\s/])~(?![\w~])/y),
);

/** Link definitions, which the blocks of a document hand on to its inline text. */
export type Definitions = Parameters<typeof markdown.parse>[1];

export function parseBlocks(text: string, definitions: Definitions, hasIndentedCode: boolean): Token[] {
  markdown.block.ruler[hasIndentedCode ? "enable" : "disable"]("code");
  const tokens: Token[] = [];
  markdown.block.parse(text, markdown, definitions, tokens);
  return tokens;
}

export function parseInline(text: string, definitions: Definitions): Inline[] {
  const state = new LocatingState(text, markdown, definitions, []);
  markdown.inline.tokenize(state);
  for (const rule of markdown.inline.ruler2.getRules("")) rule(state);
  return state.found;
}
