import { type AssertionsDocument, runFromConllu } from "../../src/index.ts";

const UPOS: [tags: RegExp, upos: string][] = [
  [/^NNP/, "PROPN"],
  [/^NN/, "NOUN"],
  [/^(?:PRP|WP|WDT|EX)/, "PRON"],
  [/^VB/, "VERB"],
  [/^JJ/, "ADJ"],
  [/^RB/, "ADV"],
  [/^DT/, "DET"],
  [/^(?:IN|RP)/, "ADP"],
  [/^(?:TO|POS)/, "PART"],
  [/^CC/, "CCONJ"],
  [/^CD/, "NUM"],
];

function row(word: string, index: number): string {
  const [form = "", tag = "", head, label = "", lemma = form.toLowerCase()] = word.split("/");
  const upos = /^(?:aux|cop)/.test(label) ? "AUX" : (UPOS.find(([tags]) => tags.test(tag))?.[1] ?? "PUNCT");
  return [index + 1, form, lemma, upos, tag, "_", head, label, "_", "_"].join("\t");
}

/** Each word is `form/tag/head/label`, or `form/tag/head/label/lemma`. */
export const conllu = (...trees: string[]): string =>
  trees.map((tree) => `${tree.trim().split(/\s+/).map(row).join("\n")}\n\n`).join("");

export const documentOf = (...trees: string[]): AssertionsDocument => runFromConllu(conllu(...trees));
