import { isContentToken } from "../../document/coverage.ts";
import type { Span, Token } from "../../document/text.ts";
import type { Sentence, Word } from "../graph.ts";
import {
  count,
  each,
  Fault,
  type Fields,
  fields,
  list,
  name,
  optional,
  repeatedId,
  text,
  unknownId,
} from "./fields.ts";
import type { SpanReader } from "./spans.ts";

/** The segments and tokens of a document, and the ways to refer to a token. */
export class Words {
  readonly sentences: Sentence[] = [];
  readonly all: Word[] = [];
  readonly #sentenceById = new Map<string, Sentence>();
  readonly #byId = new Map<string, Word>();
  #byNumber: Map<number, Word> | undefined;

  constructor(document: Fields, canonicalText: string, readSpan: SpanReader) {
    const tokenCount = list(document.tokens, "tokens").length;
    if (tokenCount === 0) throw new Fault("EA_RELATIONS_FIELD", "tokens", "must not be empty");
    each(document.segments, "segments", (item) => this.#addSentence(fields(item, ""), tokenCount, readSpan));
    each(document.tokens, "tokens", (item) => this.#addWord(readToken(fields(item, ""), canonicalText, readSpan)));
    for (const word of this.all) {
      const head = word.token.flags?.head;
      if (typeof head === "string") word.governor = this.#byId.get(head);
    }
  }

  readonly byId = (value: unknown, path: string): Word =>
    this.#byId.get(value as string) ?? unknownId("token", name(value, path), path);

  /** Resolves `{id}` or `{i}`. */
  readonly byReference = (value: unknown, path: string): Word => {
    const { id, i } = fields(value, path);
    if (id !== undefined || i === undefined) return this.#byId.get(id as string) ?? this.byId(id, `${path}.id`);
    this.#byNumber ??= new Map(this.all.map((word) => [word.token.i, word]));
    const number = count(i, `${path}.i`);
    return this.#byNumber.get(number) ?? unknownId("token number", String(number), `${path}.i`);
  };

  sentence(value: unknown, path: string): Sentence {
    return this.#sentenceById.get(value as string) ?? unknownId("segment", name(value, path), path);
  }

  #addSentence(segment: Fields, tokenCount: number, readSpan: SpanReader): void {
    const id = name(segment.id, ".id");
    if (this.#sentenceById.has(id)) repeatedId(id, ".id");
    if (segment.token_range !== undefined) checkRange(segment.token_range, tokenCount);
    const span = readSpan(segment.span, ".span");
    const sentence = { segment: { id, span, token_range: { start: 0, end: 0 } }, words: [] };
    this.#sentenceById.set(id, sentence);
    this.sentences.push(sentence);
  }

  #addWord(token: Token): void {
    const sentence = this.sentence(token.segment_id, ".segment_id");
    const { segment, words } = sentence;
    if (!contains(segment.span, token.span)) throw new Fault("EA_RELATIONS_SPAN", ".span", "lies outside its segment");
    const word: Word = {
      token,
      tag: token.pos?.tag ?? "",
      isContent: isContentToken(token),
      sentence,
      place: words.length,
      governor: undefined,
      stated: false,
      mentioned: false,
    };
    if (this.#byId.set(token.id, word).size === this.all.length) repeatedId(token.id, ".id");
    if (words.length === 0) segment.token_range.start = this.all.length;
    words.push(word);
    segment.token_range.end = this.all.push(word);
  }
}

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

function checkRange(value: unknown, tokenCount: number): void {
  const range = fields(value, ".token_range");
  const start = count(range.start, ".token_range.start");
  const end = count(range.end, ".token_range.end");
  if (start > end || end > tokenCount) {
    throw new Fault("EA_RELATIONS_SPAN", ".token_range", `is no range within the ${tokenCount} tokens`);
  }
}

/** Keeps only the fields that an assertions document allows. */
function readToken(input: Fields, canonicalText: string, readSpan: SpanReader): Token {
  const id = name(input.id, ".id");
  const span = readSpan(input.span, ".span");
  const pos = fields(input.pos, ".pos");
  const tag = name(pos.tag, ".pos.tag");
  const coarse = optional(name, pos.coarse, ".pos.coarse");
  const token: Token = {
    id,
    i: count(input.i, ".i"),
    segment_id: name(input.segment_id, ".segment_id"),
    span,
    surface: optional(text, input.surface, ".surface") ?? canonicalText.slice(span.start, span.end),
    pos: coarse === undefined ? { tag } : { tag, coarse },
  };
  const normalized = optional(text, input.normalized, ".normalized");
  if (normalized !== undefined) token.normalized = normalized;
  const flags = optional(fields, input.flags, ".flags");
  if (flags !== undefined) token.flags = flags;
  const joiner = optional(fields, input.joiner, ".joiner");
  if (joiner !== undefined) token.joiner = joiner;
  const lexicon = optional(fields, input.lexicon, ".lexicon");
  const signals = optional(fields, lexicon?.wikipedia_title_index, ".lexicon.wikipedia_title_index");
  if (signals !== undefined) token.lexicon = { wikipedia_title_index: signals };
  return token;
}
