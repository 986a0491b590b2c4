import type { Token } from "./text.ts";

const CONTENT_TAGS = new Set(
  "NN NNS NNP NNPS VB VBD VBG VBN VBP VBZ JJ JJR JJS RB RBR RBS CD PRP PRP$ FW UH".split(" "),
);
const ONLY_SIGNS = /^[\p{P}\p{S}]+$/u;

/** Whether coverage must account for a primary mention that this token heads. */
export function isContentToken(token: Pick<Token, "pos" | "surface">): boolean {
  return token.pos !== undefined && CONTENT_TAGS.has(token.pos.tag) && !ONLY_SIGNS.test(token.surface);
}
