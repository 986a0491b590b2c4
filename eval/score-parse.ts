// Scores a parser from raw text as the CoNLL 2018 task does: words are aligned by their characters, label subtypes
// are ignored, punctuation counts, and every figure is an F1.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { percent } from "./tally.ts";

export type ParseScore = Record<"words" | "sentences" | "upos" | "lemma" | "uas" | "las", number>;

type Row = Record<"id" | "form" | "lemma" | "upos" | "head" | "label", string>;
type AnchoredWord = Record<"lemma" | "upos" | "head" | "label", string | undefined>;

/** Words and sentences, keyed by where they lie in the text without white space. */
interface Anchored {
  words: Map<string | undefined, AnchoredWord>;
  sentences: Set<string>;
  characters: string;
}

/** The CoNLL-U of one split, from a folder with the file names of Universal Dependencies. */
export function readTreebank(folder: string, split: string): string {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  const name = names.find((file) => file.replace(/\.gz$/, "").endsWith(`-${split}.conllu`));
  if (name === undefined) throw new Error(`There is no *-${split}.conllu or *-${split}.conllu.gz in ${folder}.`);
  const bytes = readFileSync(join(folder, name));
  return (name.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
}

/** The raw text, one sentence a paragraph. */
export const textOf = (conllu: string): string =>
  Array.from(conllu.matchAll(/^# text = (.*)$/gm), ([, text]) => text).join("\n\n");

function readRows(block: string): Row[] {
  const lines = block.split("\n").filter((line) => /^\d+(-\d+)?\t/.test(line));
  return lines.map((line) => {
    const [id = "", form = "", lemma = "", upos = "", , , head = "", label = ""] = line.split("\t");
    return { id, form: form.normalize("NFC").replace(/\s/g, ""), lemma, upos, head, label: label.replace(/:.*/, "") };
  });
}

/** The keys of the words that one written token stands for: "do" and "n't" for "don't". */
function keysOf(token: Row, parts: Row[], start: number): string[] {
  const spellsToken = parts.map(({ form }) => form).join("") === token.form;
  let end = start;
  return parts.map(({ form }, index) => {
    end += form.length;
    return spellsToken ? `${end - form.length}+${form.length}` : `${start}+${token.form.length}/${index}`;
  });
}

function addSentence(anchored: Anchored, rows: Row[]): void {
  const start = anchored.characters.length;
  const words = rows.filter(({ id }) => !id.includes("-"));
  const keys = ["root"];
  for (const token of rows) {
    const [first = 0, last = first] = token.id.split("-").map(Number);
    const isPartOfEarlierToken = first < keys.length;
    if (isPartOfEarlierToken) continue;
    keys.push(...keysOf(token, words.slice(first - 1, last), anchored.characters.length));
    anchored.characters += token.form;
  }
  for (const { id, lemma, upos, head, label } of words) {
    anchored.words.set(keys[Number(id)], { lemma, upos, head: keys[Number(head)], label });
  }
  anchored.sentences.add(`${start}-${anchored.characters.length}`);
}

function anchor(conllu: string): Anchored {
  const anchored: Anchored = { words: new Map(), sentences: new Set(), characters: "" };
  for (const rows of conllu.split(/\n{2,}/).map(readRows)) if (rows.length > 0) addSentence(anchored, rows);
  return anchored;
}

function checkSameText(gold: string, system: string): void {
  if (gold === system) return;
  let at = 0;
  while (gold[at] === system[at]) at += 1;
  throw new Error(`The texts differ: "${gold.slice(at, at + 30)}" against "${system.slice(at, at + 30)}".`);
}

export function scoreParse(goldConllu: string, systemConllu: string): ParseScore {
  const gold = anchor(goldConllu);
  const system = anchor(systemConllu);
  checkSameText(gold.characters, system.characters);
  const agree = (...fields: (keyof AnchoredWord)[]): number => {
    const right = [...gold.words].filter(([key, word]) => {
      const other = system.words.get(key);
      return other !== undefined && fields.every((field) => word[field] === other[field]);
    });
    return percent(2 * right.length, gold.words.size + system.words.size);
  };
  const sameSentences = [...gold.sentences].filter((span) => system.sentences.has(span));
  return {
    words: agree(),
    sentences: percent(2 * sameSentences.length, gold.sentences.size + system.sentences.size),
    upos: agree("upos"),
    lemma: agree("lemma"),
    uas: agree("head"),
    las: agree("head", "label"),
  };
}
