// Reads bracketed Penn Treebank trees, and rebuilds the text that they were made from.
import type { Span } from "../src/document/text.ts";

export interface PennSentence {
  text: string;
  /**
   * For each leaf, its own span in `text` and then those of its ancestors, upwards. Empty elements (traces) count as
   * leaves, and have spans of no length.
   */
  leaves: Span[][];
}

const SPELLINGS = new Map([
  ["``", '"'],
  ["''", '"'],
  ["`", "'"],
  ["-LRB-", "("],
  ["-RRB-", ")"],
  ["-LCB-", "{"],
  ["-RCB-", "}"],
]);
const OPENING_TAGS = new Set(["``", "-LRB-", "$", "#"]);
const CLOSING_TAGS = new Set(["''", "-RRB-", ",", ".", "POS"]);
const JOINED_WORD = /^(n't|'(s|re|ve|ll|d|m)|[%:;])$/i;

/** A leaf, an opening bracket with its label, or a closing bracket. */
const PIECE = /\(([^\s()]+) ([^\s()]+)\)|\([^\s()]*|\)/g;

export function readPennTrees(brackets: string): PennSentence[] {
  const sentences: PennSentence[] = [];
  const open: Span[] = [];
  let sentence: PennSentence = { text: "", leaves: [] };
  let space = "";
  for (const [piece, tag, word] of brackets.matchAll(PIECE)) {
    if (tag !== undefined && word !== undefined) {
      const leaf = { start: sentence.text.length, end: sentence.text.length };
      if (tag !== "-NONE-") {
        if (!CLOSING_TAGS.has(tag) && !JOINED_WORD.test(word)) sentence.text += space;
        leaf.start = sentence.text.length;
        sentence.text += SPELLINGS.get(word) ?? word.replaceAll("\\", "");
        leaf.end = sentence.text.length;
        space = OPENING_TAGS.has(tag) ? "" : " ";
        for (const phrase of open) extend(phrase, leaf);
      }
      sentence.leaves.push([leaf, ...open.toReversed()]);
    } else if (piece !== ")") {
      open.push({ start: 0, end: 0 });
    } else if (open.pop() && open.length === 0) {
      sentences.push(sentence);
      sentence = { text: "", leaves: [] };
      space = "";
    }
  }
  return sentences;
}

function extend(phrase: Span, leaf: Span): void {
  if (phrase.end === 0) phrase.start = leaf.start;
  phrase.end = leaf.end;
}
