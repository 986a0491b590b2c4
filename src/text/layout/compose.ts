import type { Span } from "../../document/text.ts";
import type { Sentence, Word } from "../sentence.ts";
import type { Block } from "./block.ts";
import { listParents } from "./outline.ts";
import { attachLoneMarkers, toPieces } from "./pieces.ts";
import { toSentences } from "./sentences.ts";
import { markBlocks, markPlaces, type PageStart } from "./structure.ts";

/** What a reader has found besides its blocks. Each list is in reading order. */
export interface Surroundings {
  /** For a format in which writers often only make a heading look like one. */
  findHeadings: boolean;
  decorations?: Word[];
  pages?: PageStart[];
  code?: Span[];
}

/** The way of every format from blocks to sentences with their places. */
export function compose(found: Block[], text: string, around: Surroundings): Sentence[] {
  const blocks = attachLoneMarkers(found);
  const parents = listParents(blocks.filter((block) => !block.isNote));
  // Cutting a block into sentences changes the list of its words.
  const firstWords = blocks.map((block) => [...block.words]);
  const sentences = toSentences(toPieces(blocks, parents, around.findHeadings), text, around.decorations);
  for (const [at, block] of blocks.entries()) block.words = firstWords[at]!;
  const words = sentences.flatMap((sentence) => sentence.words);
  markBlocks(words, blocks, parents, around.code ?? []);
  markPlaces(sentences, blocks, around.pages ?? []);
  return sentences;
}
