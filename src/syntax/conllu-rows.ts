import { ElementaryAssertionsError } from "../document/errors.ts";

export const MAX_CONLLU_WORDS = 500_000;

export interface Row {
  line: number;
  form: string;
  /** What a misspelt or marked form stands for. */
  correctForm: string | undefined;
  lemma: string;
  upos: string;
  xpos: string;
  features: string;
  /** From 1; 0 is the root. */
  head: number;
  label: string;
  spaceAfter: boolean;
}

export interface RowGroup {
  /** From the `# text` comment. */
  text: string | null;
  rows: Row[];
}

/** A multiword token, from its first word's id to its last's. */
interface Range {
  line: number;
  first: number;
  last: number;
  form: string;
  spaceAfter: boolean;
}

function broken(line: number, problem: string, code = "EA_CONLLU_SYNTAX"): ElementaryAssertionsError {
  return new ElementaryAssertionsError(code, `CoNLL-U line ${line}: ${problem}.`, { path: `line ${line}` });
}

const quoted = (value: string): string => JSON.stringify(value.slice(0, 30));
const hasSpaceAfter = (misc: string): boolean => !/(?:^|\|)SpaceAfter=No(?:\||$)/.test(misc);

function toRow(fields: string[], line: number, expectedId: number): Row {
  const [id = "", form = "", lemma = "", upos = "", xpos = "", features = "", head = "", label = ""] = fields;
  if (id !== String(expectedId)) throw broken(line, `expected the id ${expectedId}, found ${quoted(id)}`);
  if (form === "") throw broken(line, "the word has no form");
  if (!/^\d{1,9}$/.test(head)) throw broken(line, `the head must be a number, found ${quoted(head)}`);
  if (!/^[A-Za-z]\S*$/.test(label)) throw broken(line, `expected a dependency label, found ${quoted(label)}`);
  const correctForm = /(?:^|\|)CorrectForm=([^|]+)/.exec(fields[9]!)?.[1];
  return {
    line,
    form,
    correctForm,
    lemma,
    upos,
    xpos,
    features,
    head: Number(head),
    label,
    spaceAfter: hasSpaceAfter(fields[9]!),
  };
}

function checkTree(rows: Row[]): void {
  const notATree = (row: Row, problem: string) => broken(row.line, problem, "EA_CONLLU_TREE");
  const stray = rows.find((row) => row.head > rows.length);
  if (stray) throw notATree(stray, `the head ${stray.head} is not a word of the sentence`);
  const visitedFrom = new Int32Array(rows.length + 1);
  for (let start = 1; start <= rows.length; start++) {
    let id = start;
    for (; id !== 0 && visitedFrom[id] === 0; id = rows[id - 1]!.head) visitedFrom[id] = start;
    if (visitedFrom[id] === start) throw notATree(rows[id - 1]!, "the heads form a cycle");
  }
  const secondRoot = rows.filter((row) => row.head === 0)[1];
  if (secondRoot) throw notATree(secondRoot, "the sentence has a second root");
}

/** The words of a multiword token stand together if they spell it ("do|n't"), and apart if not ("will not"). */
function applyRange(rows: Row[], { line, first, last, form, spaceAfter }: Range): void {
  if (last > rows.length) throw broken(line, `the range ${first}-${last} runs past the end of the sentence`);
  const parts = rows.slice(first - 1, last);
  const spellsToken = parts.map((part) => part.form).join("") === form;
  for (const part of parts) part.spaceAfter = !spellsToken;
  parts.at(-1)!.spaceAfter = spaceAfter;
}

function readGroup(lines: string[], start: number, end: number): RowGroup {
  const group: RowGroup = { text: null, rows: [] };
  const ranges: Range[] = [];
  for (let line = start + 1; line <= end; line++) {
    const content = lines[line - 1]!;
    if (content.startsWith("#")) {
      group.text = /^#\s*text\s*=(.*)/s.exec(content)?.[1]?.trim() ?? group.text;
      continue;
    }
    const fields = content
      .trimEnd()
      .split("\t", 12)
      .map((field) => field.trim());
    if (fields.length !== 10) {
      throw broken(line, `expected 10 columns separated by tabs, found ${fields.length > 10 ? "more" : fields.length}`);
    }
    const id = fields[0]!;
    if (/^\d+-\d+$/.test(id)) {
      const [first = 0, last = 0] = id.split("-").map(Number);
      if (first !== group.rows.length + 1 || last <= first || first <= (ranges.at(-1)?.last ?? 0)) {
        throw broken(line, `the range ${quoted(id)} does not cover the words after it`);
      }
      ranges.push({ line, first, last, form: fields[1]!, spaceAfter: hasSpaceAfter(fields[9]!) });
    } else if (!/^\d+\.\d+$/.test(id)) group.rows.push(toRow(fields, line, group.rows.length + 1));
  }
  for (const range of ranges) applyRange(group.rows, range);
  checkTree(group.rows);
  return group;
}

/** The sentences of a CoNLL-U file, each checked to be a tree. Empty nodes are left out. */
export function readRowGroups(text: string): RowGroup[] {
  const lines = text.split("\n");
  const groups: RowGroup[] = [];
  let words = 0;
  for (let start = 0, end = 0; end <= lines.length; end++) {
    if (lines[end]?.trim()) continue;
    const group = end > start ? readGroup(lines, start, end) : null;
    start = end + 1;
    if (!group?.rows.length) continue;
    groups.push(group);
    words += group.rows.length;
    if (words > MAX_CONLLU_WORDS) {
      throw broken(end, `more than ${MAX_CONLLU_WORDS} words; split the file`, "EA_INPUT_TOO_LARGE");
    }
  }
  return groups;
}
