import type { Span } from "../../document/text.ts";
import type { Sentence, Word } from "../sentence.ts";
import type { Block } from "./block.ts";
import { clauseStretches } from "./clauses.ts";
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

const byStart = (a: Word, b: Word): number => a.span.start - b.span.start;

function toParts(found: Block[], text: string, { findHeadings, decorations }: Surroundings) {
  const blocks = attachLoneMarkers(found);
  const parents = listParents(blocks);
  // Cutting a block into sentences changes the list of its words.
  const wordsOfBlocks = blocks.map((block) => [...block.words]);
  const sentences = toSentences(toPieces(blocks, parents, findHeadings), text, decorations);
  for (const [at, block] of blocks.entries()) block.words = wordsOfBlocks[at]!;
  return { blocks, parents, sentences };
}

/** The way of every format from blocks to sentences with their places. Footnotes stand in no list, section or clause. */
export function compose(found: Block[], text: string, around: Surroundings): Sentence[] {
  const isNote = (block: Block): boolean => block.isNote === true;
  const body = toParts(
    found.filter((block) => !isNote(block)),
    text,
    around,
  );
  const notes = toParts(found.filter(isNote), text, { findHeadings: false });
  const blocks = [...body.blocks, ...notes.blocks].sort((a, b) => byStart(a.words[0]!, b.words[0]!));
  const sentences = [...body.sentences, ...notes.sentences].sort((a, b) => byStart(a.words[0]!, b.words[0]!));
  markBlocks(sentences.flatMap(({ words }) => words).sort(byStart), blocks, body.parents, around.code ?? []);
  markPlaces(sentences, blocks, clauseStretches(body.blocks, body.sentences), around.pages ?? []);
  return sentences;
}
