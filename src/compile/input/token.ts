import type { Token } from "../../document/text.ts";
import { count, countKeys, type Fields, fields, name, optional, text } from "./fields.ts";
import type { SpanReader } from "./spans.ts";

/** The input's own object where an assertions document can hold it as it is, and otherwise a copy that it can. */
export function readToken(input: Fields, canonicalText: string, readSpan: SpanReader): Token {
  const id = name(input.id, ".id");
  const i = count(input.i, ".i");
  const segment_id = name(input.segment_id, ".segment_id");
  const span = readSpan(input.span, ".span");
  const surface = optional(text, input.surface, ".surface");
  const pos = fields(input.pos, ".pos");
  const tag = name(pos.tag, ".pos.tag");
  const coarse = optional(name, pos.coarse, ".pos.coarse");
  const normalized = optional(text, input.normalized, ".normalized");
  const flags = optional(fields, input.flags, ".flags");
  const joiner = optional(fields, input.joiner, ".joiner");
  const lexicon = optional(fields, input.lexicon, ".lexicon");
  const signals = optional(fields, lexicon?.wikipedia_title_index, ".lexicon.wikipedia_title_index");

  const keys = 6 + Number(normalized !== undefined) + Number(flags !== undefined) + Number(joiner !== undefined);
  const isExact = surface !== undefined && span === input.span && countKeys(pos) === (coarse === undefined ? 1 : 2);
  if (isExact && countKeys(input) === keys) return input as unknown as Token;

  const token: Token = {
    id,
    i,
    segment_id,
    span,
    surface: surface ?? canonicalText.slice(span.start, span.end),
    pos: coarse === undefined ? { tag } : { tag, coarse },
  };
  if (normalized !== undefined) token.normalized = normalized;
  if (flags !== undefined) token.flags = flags;
  if (joiner !== undefined) token.joiner = joiner;
  if (signals !== undefined) token.lexicon = { wikipedia_title_index: signals };
  return token;
}
