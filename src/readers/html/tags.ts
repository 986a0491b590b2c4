// parse5's tokenizer. Its tree would move stray text out of the order of the source, which spans must keep.
import { type Token, type TokenHandler, Tokenizer, TokenizerMode } from "parse5";
import type { Span } from "../../document/text.ts";

export interface Tag extends Span {
  /** Empty for a comment or a declaration. */
  name: string;
  closes: boolean;
  isEmpty: boolean;
  attributes: ReadonlyMap<string, string>;
}

const RAW_TEXT = /^(?:script|style|textarea|title|iframe|noembed|noframes)$/;
const NO_ATTRIBUTES = new Map<string, string>();

function tokenizerWith(handler: Partial<TokenHandler>): Tokenizer {
  const ignore = (): void => {};
  const text = { onCharacter: ignore, onNullCharacter: ignore, onWhitespaceCharacter: ignore };
  const markup = { onComment: ignore, onDoctype: ignore, onStartTag: ignore, onEndTag: ignore, onEof: ignore };
  return new Tokenizer({ sourceCodeLocationInfo: true }, { ...text, ...markup, ...handler });
}

/** What lies between the tags is text. */
export function forEachTag(html: string, onTag: (tag: Tag) => void): void {
  const spanOf = ({ location }: { location: Token.Location | null }): Span => ({
    start: location!.startOffset,
    end: Math.min(location!.endOffset, html.length),
  });
  const other = (token: Token.CommentToken | Token.DoctypeToken): void =>
    onTag({ ...spanOf(token), name: "", closes: false, isEmpty: true, attributes: NO_ATTRIBUTES });
  const tag = (token: Token.TagToken, closes: boolean): void => {
    const { tagName: name, attrs, selfClosing: isEmpty } = token;
    const attributes = attrs.length === 0 ? NO_ATTRIBUTES : new Map(attrs.map((each) => [each.name, each.value]));
    if (!closes && !isEmpty && RAW_TEXT.test(name))
      tokenizer.state = name === "script" ? TokenizerMode.SCRIPT_DATA : TokenizerMode.RAWTEXT;
    onTag({ ...spanOf(token), name, closes, isEmpty, attributes });
  };
  const tokenizer = tokenizerWith({
    onComment: other,
    onDoctype: other,
    onStartTag: (token) => tag(token, false),
    onEndTag: (token) => tag(token, true),
  });
  tokenizer.write(html, true);
}

export const ENTITY = /&#?\w{1,31};?/g;

export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (entity) => {
    let decoded = "";
    const add = ({ chars }: Token.CharacterToken): void => void (decoded += chars);
    tokenizerWith({ onCharacter: add, onWhitespaceCharacter: add }).write(entity, true);
    return decoded;
  });
}

/** The text of a short piece of HTML. */
export const textOf = (html: string): string => decodeEntities(html.replace(/<[a-zA-Z/!][^<>]*>/g, ""));

/** The HTML from a tag up to the next closing tag of its name, but no more than `most` characters. */
export function contentOf(html: string, { name, end }: Tag, most: number): string {
  const ahead = html.slice(end, end + most);
  const stop = ahead.toLowerCase().indexOf(`</${name}`);
  return stop < 0 ? ahead : ahead.slice(0, stop);
}
