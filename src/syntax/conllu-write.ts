import { readableForm } from "../text/characters.ts";
import type { Prose } from "../text/sentence.ts";
import type { Tree, TreeWord } from "./tree.ts";

const field = (value: string): string =>
  value
    .replace(/[\s\u0085]+/g, " ")
    .trim()
    .normalize("NFC") || "_";

/** The word as the text spells it, curly quotes and all, unless markup stands inside it. */
function spelling(word: TreeWord, text: string): string {
  const surface = text.slice(word.span.start, word.span.end);
  if (word.respelt) return field(surface.replace(/\s+/g, ""));
  if (surface === word.form || readableForm(surface) !== word.form) return field(word.form);
  return field(surface.replace(/\u00AD\n\s*/g, "\u00AD"));
}

function formatSentence({ words }: Tree, number: number, text: string): string {
  let sentence = "";
  let rows = "";
  for (const [index, word] of words.entries()) {
    const form = spelling(word, text);
    const correct = word.respelt && !word.form.includes("|") ? `|CorrectForm=${field(word.form)}` : "";
    const misc = `Confidence=${word.confidence.toFixed(3)}${correct}${word.spaceAfter ? "" : "|SpaceAfter=No"}`;
    const tags = `${field(word.lemma)}\t${field(word.upos)}\t${field(word.xpos)}`;
    rows += `${index + 1}\t${form}\t${tags}\t_\t${word.head + 1}\t${word.label}\t_\t${misc}\n`;
    sentence += word.spaceAfter ? `${form} ` : form;
  }
  return `# sent_id = ${number}\n# text = ${sentence.trimEnd().normalize("NFC")}\n${rows}\n`;
}

/** Writes trees as CoNLL-U, with each arc's confidence in the last column. */
export function formatConllu(prose: Prose<Tree>): string {
  return prose.sentences.map((tree, index) => formatSentence(tree, index + 1, prose.text)).join("");
}
