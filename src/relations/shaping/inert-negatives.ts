import { wordSet } from "../../lexicon/word-set.ts";
import type { Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { expressionAt, expressions, isHyphen, isNot } from "../words.ts";

const IDIOMS = expressions(["not only", "not to mention", "not least", "no matter"]);
const MERELY = wordSet("just merely simply");

function negatesNothing(nodes: Node[], node: Node): boolean {
  const [before, after] = [nodes[node.index - 1], nodes[node.index + 1]];
  if (node.word.kind === "code" || expressionAt(nodes, node, IDIOMS)) return true;
  // "no-op" and "not-for-profit", but not "no-one"
  if (after && isHyphen(after) && !node.word.spaceAfter && !after.word.spaceAfter)
    return nodes[node.index + 2]?.text !== "one";
  // "Regulation No 45", "404 Not Found"
  const isTitled = (word: Node | undefined): boolean => /^(?:[A-Z][a-z]|\d)/.test(word?.word.form ?? "");
  if (
    node.word.form === "No" &&
    node.index > 0 &&
    after?.upos === "NUM" &&
    before?.upos !== "CCONJ" &&
    !/^[,;:]$/.test(before?.text ?? "") &&
    before?.word.kind !== "marker"
  )
    return true;
  if (
    node.word.form === "Not" &&
    /^\d{3}$|^\($/.test(before?.text ?? "") &&
    /\d{3}/.test(`${before?.text}${nodes[node.index - 2]?.text}`) &&
    isTitled(after)
  )
    return true;
  if (!isNot(node)) return false;
  // "Not later than noon, it shall pay", but not "is not later than noon"
  if (/^(?:later|earlier|sooner)$/.test(after?.text ?? "") && nodes[node.index + 2]?.text === "than")
    return before?.upos !== "AUX";
  if (after && MERELY.has(after.text))
    return nodes.some((later) => later.index > node.index && (later.text === "also" || later.text === "but"));
  // "whether it works or not", but not "to sign or not to sign"
  if (before?.text === "or")
    return node.label === "conj" || node.label === "fixed" || nodes[node.index - 2]?.text === "whether";
  // "may or may not"
  return nodes[node.index - 2]?.text === "or" && before?.xpos === "MD" && nodes[node.index - 3]?.text === before.text;
}

/** Finds the negative words that negate nothing: "not only", "whether or not". */
export function readInertNegatives({ nodes, inert }: Analysis): void {
  for (const node of nodes) if ((isNot(node) || node.text === "no") && negatesNothing(nodes, node)) inert.add(node);
}
