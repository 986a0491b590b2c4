import type { QuotedSentence } from "../../../document/quotes.ts";
import { type Block, textOf, titleOf } from "./blocks.ts";

export interface Outline {
  /** The headings that each sentence stands under, from the outermost. */
  paths: Map<QuotedSentence, string>;
  /** Sentences that only name something, and so state nothing: headings, a table's header and its ids. */
  captions: Set<QuotedSentence>;
  /** The ids and run-in headings among them, which stand for the sentence that follows. */
  openers: Set<QuotedSentence>;
}

/** A heading without a level stands below all that have one. */
const NO_LEVEL = 99;

export function outlineOf(blocks: readonly Block[]): Outline {
  const outline: Outline = { paths: new Map(), captions: new Set(), openers: new Set() };
  const isTitle = (block: Block): boolean =>
    block === blocks[0] &&
    !blocks.some((other) => other !== block && other.kind === "heading" && other.level === block.level);
  const opening = textOf(blocks[0]?.shown ?? []);
  let above: { level: number; text: string }[] = [];
  for (const block of blocks) {
    const { kind, cell, shown } = block;
    const [level, text] = [block.level || NO_LEVEL, textOf(shown)];
    // Everything stands under the document's title, so a search for its words would find everything.
    if (kind === "heading" && !isTitle(block))
      above = [...above.filter((heading) => heading.level < level), { level, text }];
    const path = above.map((heading) => heading.text).join(" › ");
    const title = titleOf(block)[0]?.word?.sentence;
    for (const { word } of shown) {
      if (word === undefined || outline.paths.has(word.sentence)) continue;
      const { sentence } = word;
      const isSaid = sentence.section === null || path.includes(sentence.section) || sentence.section === opening;
      outline.paths.set(sentence, isSaid ? path : [path, sentence.section].filter(Boolean).join(" › "));
      const isOpener = sentence === title || text === word.label;
      if (isOpener) outline.openers.add(sentence);
      if (isOpener || kind === "heading" || cell?.header) outline.captions.add(sentence);
    }
  }
  return outline;
}
