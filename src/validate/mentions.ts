import { countDistinct } from "../document/order.ts";
import { fail, quote } from "./error.ts";
import { elsewhere, unknown, type IndexedDocument } from "./ids.ts";

export function checkTokenSegments({ document, segments }: IndexedDocument): void {
  document.tokens.forEach(({ segment_id }, at) => {
    if (!segments.has(segment_id)) {
      fail("UNKNOWN_SEGMENT_REFERENCE", `tokens[${at}].segment_id`, unknown("segment", segment_id));
    }
  });
}

export function checkMentionTokens({ document, tokens }: IndexedDocument): void {
  document.mentions.forEach(({ token_ids, head_token_id }, at) => {
    if (countDistinct(token_ids) < token_ids.length) {
      fail("DUPLICATE_MENTION_TOKEN_IDS", `mentions[${at}].token_ids`, "lists a token twice");
    }
    token_ids.forEach((id, place) => {
      if (!tokens.has(id)) fail("UNKNOWN_TOKEN_REFERENCE", `mentions[${at}].token_ids[${place}]`, unknown("token", id));
    });
    if (token_ids.includes(head_token_id)) return;
    const path = `mentions[${at}].head_token_id`;
    if (!tokens.has(head_token_id)) fail("INVALID_HEAD_TOKEN", path, unknown("token", head_token_id));
    fail("HEAD_TOKEN_NOT_IN_MENTION", path, `names ${quote(head_token_id)}, which is not among the mention's tokens`);
  });
}

export function checkMentionSegments({ document, segments, tokens }: IndexedDocument): void {
  document.mentions.forEach(({ segment_id, token_ids, span }, at) => {
    const segment = segments.get(segment_id);
    if (!segment) fail("UNKNOWN_SEGMENT_REFERENCE", `mentions[${at}].segment_id`, unknown("segment", segment_id));
    let leftOut: string | undefined;
    token_ids.forEach((id, place) => {
      const token = tokens.get(id)!;
      if (token.segment_id !== segment_id) {
        fail("MENTION_SEGMENT_MISMATCH", `mentions[${at}].token_ids[${place}]`, elsewhere(token, segment_id));
      }
      // Version 1 passes over a token that has no finite end.
      if ((token.span.start < span.start || token.span.end > span.end) && token.span.end !== Infinity) leftOut ??= id;
    });
    if (span.start < segment.span.start || span.end > segment.span.end) {
      fail("MENTION_SPAN_SEGMENT_BOUNDS", `mentions[${at}].span`, `reaches outside segment ${quote(segment_id)}`);
    }
    if (leftOut !== undefined) {
      fail("MENTION_SPAN_TOKEN_COVERAGE", `mentions[${at}].span`, `does not cover the token ${quote(leftOut)}`);
    }
  });
}
