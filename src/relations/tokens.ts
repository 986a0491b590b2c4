import type { Token, TokenFlags } from "../document/text.ts";
import { ROOT, type Tree, type TreeWord } from "../syntax/tree.ts";

/** The coarse tags of `linguistic-enricher`, which follow the Penn Treebank tag. */
const COARSE = new Map(
  Object.entries({
    NOUN: "NN NNS NNP NNPS",
    VERB: "VB VBD VBG VBN VBP VBZ MD",
    ADJ: "JJ JJR JJS",
    ADV: "RB RBR RBS WRB",
    ADP: "IN TO",
    PRON: "PRP PRP$ WP WP$",
    DET: "DT PDT WDT",
    CONJ: "CC",
    NUM: "CD",
    PART: "POS RP",
  }).flatMap(([coarse, tags]) => tags.split(" ").map((tag) => [tag, coarse] as const)),
);

export const tokenId = (i: number): string => `t${i + 1}`;

function flagsOf(word: TreeWord, offset: number, isParsed: boolean): TokenFlags {
  const flags: TokenFlags = {
    is_punct: word.upos === "PUNCT",
    lemma: word.lemma,
    upos: word.upos,
    head: word.head === ROOT ? null : tokenId(offset + word.head),
    deprel: word.label,
  };
  if (isParsed) flags.confidence = word.confidence;
  if (!word.spaceAfter) flags.no_space_after = true;
  if (word.kind === "marker") flags.marker = true;
  if (word.kind === "code") flags.code = true;
  return word.layout ? Object.assign(flags, word.layout) : flags;
}

/** The sentence's tokens; `offset` is the number of tokens before it. */
export function tokensOf(tree: Tree, text: string, segmentId: string, offset: number, isParsed: boolean): Token[] {
  const labels = new Map(tree.items.map((item) => [item.start, item.label]));
  return tree.words.map((word, index) => {
    const flags = flagsOf(word, offset, isParsed);
    const label = labels.get(index) ?? (index === 0 ? tree.label : null);
    if (index === 0 && tree.section !== null) flags.section = tree.section;
    if (index === 0 && tree.under !== undefined) flags.lead_in = tree.under;
    if (label !== null) flags.label = label;
    return {
      id: tokenId(offset + index),
      i: offset + index,
      segment_id: segmentId,
      span: { start: word.span.start, end: word.span.end },
      surface: text.slice(word.span.start, word.span.end),
      normalized: word.form,
      flags,
      pos: { tag: word.xpos, coarse: COARSE.get(word.xpos) ?? (word.upos === "PUNCT" ? "PUNCT" : "X") },
    };
  });
}
