import { ElementaryAssertionsError } from "../document/errors.ts";
import { normalizeText } from "../text/canonical.ts";
import { isSpace, readableForm } from "../text/characters.ts";
import type { Prose } from "../text/sentence.ts";
import { labelOf, lemmaOf, uposOf, xposOf } from "./conllu-defaults.ts";
import { readRowGroups, type Row, type RowGroup } from "./conllu-rows.ts";
import type { Tree, TreeWord } from "./tree.ts";

export const MAX_CONLLU_LENGTH = 50_000_000;

/** Where each word starts in `text`, or null if the words do not spell it. */
function align(text: string, rows: Row[]): number[] | null {
  const starts: number[] = [];
  let at = 0;
  for (const { form } of rows) {
    while (!text.startsWith(form, at)) if (!isSpace(text.charCodeAt(at++))) return null;
    starts.push(at);
    at += form.length;
  }
  return at === text.length ? starts : null;
}

/** The `# text` comment if it fits the words, else the words with their spaces. */
function layOut({ text, rows }: RowGroup): { text: string; starts: number[] } {
  const starts = text === null ? null : align(text, rows);
  if (text !== null && starts !== null) return { text, starts };
  const spelled = rows
    .map((row) => (row.spaceAfter ? `${row.form} ` : row.form))
    .join("")
    .trimEnd();
  return { text: spelled, starts: align(spelled, rows)! };
}

function toWords(rows: Row[], starts: number[], offset: number): TreeWord[] {
  const auxiliaries = new Map<number, string>();
  return rows.map((row, index) => {
    const start = starts[index]!;
    const end = start + row.form.length;
    const form = readableForm(row.correctForm ?? row.form) || row.form;
    const lemma = lemmaOf(row, form);
    if (row.label.startsWith("aux")) auxiliaries.set(row.head - 1, lemma);
    return {
      span: { start: offset + start, end: offset + end },
      form,
      spaceAfter: starts[index + 1] !== end,
      kind: "word",
      lemma,
      upos: uposOf(row),
      xpos: xposOf(row, lemma, auxiliaries.get(index)),
      head: row.head - 1,
      label: labelOf(row, rows),
      confidence: 1,
      rivalVerb: 0,
    };
  });
}

/** Reads Universal Dependencies trees. The canonical text holds one sentence a line. */
export function readConllu(conllu: string): Prose<Tree> {
  if (conllu.length > MAX_CONLLU_LENGTH) {
    const message = `The CoNLL-U has ${conllu.length} characters; the limit is ${MAX_CONLLU_LENGTH}. Split the file.`;
    throw new ElementaryAssertionsError("EA_INPUT_TOO_LARGE", message);
  }
  const lines: string[] = [];
  let offset = 0;
  const sentences = readRowGroups(normalizeText(conllu)).map((group): Tree => {
    const { text, starts } = layOut(group);
    const words = toWords(group.rows, starts, offset);
    lines.push(text);
    offset += text.length + 1;
    return { words, items: [], kind: "prose", section: null, label: null, split: false };
  });
  if (sentences.length === 0) throw new ElementaryAssertionsError("EA_INPUT_EMPTY", "The CoNLL-U holds no sentence.");
  return { text: lines.join("\n"), sentences, warnings: [] };
}
