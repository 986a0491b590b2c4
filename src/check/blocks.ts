import type { AssertionsDocument } from "../document/assertions.ts";
import type { SavedBlock, Span, Token } from "../document/text.ts";

/** A heading, paragraph, list item or cell. */
export interface Block extends Span {
  saved: SavedBlock | undefined;
  tokens: Token[];
}

/** In a document that records no blocks, each sentence counts as one. */
export function blocksOf({ tokens }: AssertionsDocument): Block[] {
  const hasBlocks = tokens.some(({ flags }) => flags?.block);
  const blocks: Block[] = [];
  for (const token of tokens.toSorted((a, b) => a.span.start - b.span.start)) {
    const last = blocks.at(-1);
    if (last && (hasBlocks ? !token.flags?.block : last.tokens[0]!.segment_id === token.segment_id)) {
      last.tokens.push(token);
      last.end = token.span.end;
    } else blocks.push({ ...token.span, saved: token.flags?.block, tokens: [token] });
  }
  return blocks;
}
