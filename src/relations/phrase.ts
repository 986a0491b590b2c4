import { baseLabel, byIndex, childOf, descend, is, type Node } from "../syntax/node.ts";
import { takesFullStop } from "../text/abbreviations.ts";
import { predicateWords } from "./clauses.ts";
import type { Analysis } from "./model.ts";

const NEVER = new Set([
  "punct",
  "acl",
  "advcl",
  "ccomp",
  "xcomp",
  "parataxis",
  "list",
  "discourse",
  "vocative",
  "orphan",
  "reparandum",
]);
const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ['"', '"'],
  ["'", "'"],
]);

function belongs({ clauses, nodes, comparisons }: Analysis, node: Node, head: Node): boolean {
  if (NEVER.has(baseLabel(node)) || clauses.has(node)) return false;
  // "the parameter limit" is one name; "the owner, a company" is not.
  if (is(node, "appos")) return node.index === (node.head?.index ?? 0) + 1 && nodes[node.index - 1]?.upos !== "PUNCT";
  if (node.head !== head) return true;
  if (is(node, "case")) return node.xpos === "POS" || (comparisons.get(head)?.words.includes(node) ?? false);
  if (is(node, "mark")) return is(head, "advcl") && childOf(head, "mark")?.text !== "as";
  return node.label !== "conj" && node.label !== "cc";
}

/** Adds the punctuation between the words, and the mark that closes a bracket or quote among them. */
function withPunctuation(nodes: Node[], words: Node[]): Node[] {
  const phrase: Node[] = [];
  let closer: string | undefined;
  for (const word of words) {
    let start = word.index;
    const previous = phrase.at(-1)?.index ?? start;
    while (start > previous + 1 && nodes[start - 1]?.label === "punct" && nodes[start - 1]?.word.kind !== "marker")
      start -= 1;
    for (const mark of start === previous + 1 ? nodes.slice(start, word.index) : []) {
      closer = mark.text === closer ? undefined : (CLOSERS.get(mark.text) ?? closer);
      phrase.push(mark);
    }
    phrase.push(word);
  }
  const [before, after] = [nodes[(phrase[0]?.index ?? 0) - 1], nodes[(phrase.at(-1)?.index ?? 0) + 1]];
  if (after && after.text === closer) return [...phrase, after];
  const missing = before && CLOSERS.get(before.text);
  const closes =
    missing === before?.text
      ? missing === closer
      : phrase.some((word) => word.text === missing) && !phrase.some((word) => word.text === before?.text);
  return before && missing && closes ? [before, ...phrase] : phrase;
}

/** An abbreviation at the end of a sentence shares its full stop: "Acme Inc." */
function withFullStop(nodes: Node[], phrase: Node[]): Node[] {
  const last = phrase.at(-1);
  const stop = last && !last.word.spaceAfter ? nodes[last.index + 1] : undefined;
  const isShared = last && stop?.text === "." && last.text.length > 1 && takesFullStop(last.word.form, "");
  return isShared ? [...phrase, stop] : phrase;
}

const SIGN = /^(?:[<>!]=|[<>=≤≥≠≈±~+−])$/;

/** Whether it is a sign of the number after it: "< 5", "-5". The dash of "5-10" or of "the fee - $5" is none. */
export function isSignAt(nodes: Node[], index: number): boolean {
  const [before, sign, next] = [nodes[index - 1], nodes[index], nodes[index + 1]];
  if (!sign || !next || sign.word.kind === "marker") return false;
  if (
    !/^[\d\p{Sc}]|^\.\d/u.test(next.text) &&
    next.xpos !== "CD" &&
    !(SIGN.test(sign.text) && /^[-–+−±/]$/.test(next.text))
  )
    return false;
  const isFree = !before || before.word.spaceAfter || /^[([<>=≤≥/]/.test(before.text);
  return SIGN.test(sign.text) || (/^[-–]$/.test(sign.text) && !sign.word.spaceAfter && isFree);
}

/** A parser takes a sign for punctuation, or hangs it elsewhere. One that is a verb shows as that. */
function withSigns({ nodes, clauses }: Analysis, phrase: Node[]): Node[] {
  const own = new Set(phrase);
  const isLoose = (sign: Node): boolean => !own.has(sign) && !clauses.has(sign);
  return phrase.flatMap((word) => {
    let start = word.index;
    while (isSignAt(nodes, start - 1) && isLoose(nodes[start - 1]!)) start -= 1;
    return nodes.slice(start, word.index + 1);
  });
}

/** A verb with its particle, or a whole phrase without its preposition, clauses, appositions and later conjuncts. */
export function phraseOf(analysis: Analysis, head: Node): Node[] {
  if (analysis.clauses.has(head)) return predicateWords(head);
  const { nodes } = analysis;
  if (head.children.length === 0) return withFullStop(nodes, withSigns(analysis, [head]));
  const words = descend(head, (node) => belongs(analysis, node, head)).toSorted(byIndex);
  return withFullStop(nodes, withSigns(analysis, withPunctuation(nodes, words)));
}
