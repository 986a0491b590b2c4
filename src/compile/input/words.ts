import { isContentToken } from "../../document/coverage.ts";
import { contains, type Token } from "../../document/text.ts";
import type { GraphSegment, Vertex } from "../graph.ts";
import { count, each, Fault, type Fields, fields, list, name, repeatedId, unknownId } from "./fields.ts";
import type { SpanReader } from "./spans.ts";
import { readToken } from "./token.ts";

/** The segments and tokens of a document, and the ways to refer to a token. */
export class Words {
  readonly sentences: GraphSegment[] = [];
  readonly all: Vertex[] = [];
  readonly #sentenceById = new Map<string, GraphSegment>();
  /** The tokens whose id is not "t" and their place from 1, as it usually is. */
  readonly #irregular = new Map<string, Vertex>();
  #byNumber: Map<number, Vertex> | undefined;

  constructor(document: Fields, canonicalText: string, readSpan: SpanReader) {
    const tokenCount = list(document.tokens, "tokens").length;
    if (tokenCount === 0) throw new Fault("EA_RELATIONS_FIELD", "tokens", "must not be empty");
    each(document.segments, "segments", (item) => this.#addSentence(fields(item, ""), tokenCount, readSpan));
    each(document.tokens, "tokens", (item) => this.#addWord(readToken(fields(item, ""), canonicalText, readSpan)));
    for (const word of this.all) {
      const head = word.token.flags?.head;
      if (typeof head === "string") word.governor = this.#find(head);
    }
  }

  readonly byId = (value: unknown, path: string): Vertex =>
    this.#find(value) ?? unknownId("token", name(value, path), path);

  readonly byIds = (value: unknown, path: string): Vertex[] => {
    const ids = list(value, path);
    const words = Array<Vertex>(ids.length);
    for (let at = 0; at < ids.length; at++) words[at] = this.#find(ids[at]) ?? this.byId(ids[at], `${path}[${at}]`);
    return words;
  };

  /** Resolves `{id}` or `{i}`. */
  readonly byReference = (value: unknown, path: string): Vertex => {
    const { id, i } = fields(value, path);
    if (id !== undefined || i === undefined) return this.#find(id) ?? this.byId(id, `${path}.id`);
    this.#byNumber ??= new Map(this.all.map((word) => [word.token.i, word]));
    const number = count(i, `${path}.i`);
    return this.#byNumber.get(number) ?? unknownId("token number", String(number), `${path}.i`);
  };

  sentence(value: unknown, path: string): GraphSegment {
    return this.#sentenceById.get(value as string) ?? unknownId("segment", name(value, path), path);
  }

  #find(id: unknown): Vertex | undefined {
    if (typeof id !== "string") return undefined;
    const index = numberIn(id) - 1;
    const word = index >= 0 && index < this.all.length ? this.all[index] : undefined;
    if (word?.token.id === id) return word;
    return this.#irregular.size === 0 ? undefined : this.#irregular.get(id);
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
    const previous = this.all.at(-1)?.sentence;
    const sentence =
      previous?.segment.id === token.segment_id ? previous : this.sentence(token.segment_id, ".segment_id");
    const { segment, words } = sentence;
    if (!contains(segment.span, token.span)) throw new Fault("EA_RELATIONS_SPAN", ".span", "lies outside its segment");
    const word: Vertex = {
      token,
      tag: token.pos?.tag ?? "",
      isContent: isContentToken(token),
      sentence,
      index: this.all.length,
      place: words.length,
      governor: undefined,
      stated: false,
      mentioned: false,
    };
    if (this.#find(token.id) !== undefined) repeatedId(token.id, ".id");
    if (numberIn(token.id) !== this.all.length + 1) this.#irregular.set(token.id, word);
    if (words.length === 0) segment.token_range.start = this.all.length;
    words.push(word);
    segment.token_range.end = this.all.push(word);
  }
}

/** What follows the first letter, read as a number. Any value will do for an id of another form. */
function numberIn(id: string): number {
  let number = 0;
  for (let index = 1; index < id.length; index++) number = (number * 10 + id.charCodeAt(index) - 48) | 0;
  return number;
}

function checkRange(value: unknown, tokenCount: number): void {
  const range = fields(value, ".token_range");
  const start = count(range.start, ".token_range.start");
  const end = count(range.end, ".token_range.end");
  if (start > end || end > tokenCount) {
    throw new Fault("EA_RELATIONS_SPAN", ".token_range", `is no range within the ${tokenCount} tokens`);
  }
}
