import { ROOT, type Tree, type TreeWord } from "../../src/syntax/tree.ts";
import type { ListItem, Prose } from "../../src/text/sentence.ts";

const UPOS = new Map(
  Object.entries({
    NOUN: "NN NNS",
    PROPN: "NNP NNPS",
    VERB: "VB VBD VBG VBN VBP VBZ",
    AUX: "MD",
    ADJ: "JJ JJR JJS",
    ADV: "RB RBR RBS WRB",
    ADP: "IN RP",
    PART: "TO POS",
    PRON: "PRP PRP$ WP WP$ WDT EX",
    DET: "DT PDT",
    CCONJ: "CC",
    NUM: "CD",
    X: "FW",
  }).flatMap(([upos, tags]) => tags.split(" ").map((tag) => [tag, upos] as const)),
);

const WORD =
  /^(?<form>.+?)(?:=(?<lemma>[^/]+))?\/(?<xpos>[A-Z$]+)(?::(?<upos>[A-Z]+))?\/(?<label>[a-z:]+)(?:>(?<head>.+?))?(?:~(?<confidence>[\d.]+))?$/;

/**
 * Reads a frozen tree. A word is `form=lemma/TAG:UPOS/label>head~confidence`, where the lemma, the universal tag and the
 * confidence are optional, and `head` is a form (`is#2` for the second). Punctuation is written bare, `•` opens a list
 * item, and a bare `-` is a hyphen without spaces.
 */
export function treeOf(notation: string): Tree {
  const parts = notation.trim().split(/\s+/);
  const fields = parts.map((part) => WORD.exec(part)?.groups ?? { form: part });
  const forms = fields.map(({ form = "" }) => form);
  const root = fields.findIndex(({ label }) => label === "root");
  let end = -1;
  const words = fields.map(
    ({ form = "", lemma, xpos = ".", upos, label = "punct", head, confidence = "1" }, index): TreeWord => {
      const spaceAfter = form !== "-" && forms[index + 1] !== "-";
      const span = { start: end + 1, end: end + 1 + form.length };
      end = spaceAfter ? span.end : span.end - 1;
      return {
        span,
        form,
        spaceAfter,
        kind: form === "•" ? "marker" : "word",
        lemma: lemma ?? form.toLowerCase(),
        upos: upos ?? (/^(?:aux|cop)/.test(label) ? "AUX" : (UPOS.get(xpos) ?? "PUNCT")),
        xpos,
        head: index === root ? ROOT : head === undefined ? root : indexOf(forms, head),
        label,
        confidence: Number(confidence),
        rivalVerb: 0,
      };
    },
  );
  return { words, items: itemsOf(forms), kind: "prose", section: null, label: null, split: false };
}

function indexOf(forms: string[], name: string): number {
  const [form, nth = "1"] = name.split("#");
  const index = forms.flatMap((other, at) => (other === form ? [at] : []))[Number(nth) - 1];
  if (index === undefined) throw new Error(`No word "${name}" in: ${forms.join(" ")}`);
  return index;
}

function itemsOf(forms: string[]): ListItem[] {
  const starts = forms.flatMap((form, index) => (form === "•" ? [index] : []));
  return starts.map((start, at) => ({ start, end: starts[at + 1] ?? forms.length, parent: -1, label: null }));
}

export function proseOf(tree: Tree): Prose<Tree> {
  const text = tree.words.map(({ form, spaceAfter }) => (spaceAfter ? `${form} ` : form)).join("");
  return { text, sentences: [tree], warnings: [] };
}
