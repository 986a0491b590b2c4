import { isLink } from "../../document/assertions.ts";
import { addTo } from "../../document/group.ts";
import { forbids } from "../../lexicon/forbidding.ts";
import { NEGATIVES } from "../../lexicon/negatives.ts";
import { wordSet } from "../../lexicon/word-set.ts";
import { descend, type Node } from "../../syntax/node.ts";
import { type Analysis, type Relation } from "../model.ts";

const CORE = wordSet("actor theme recipient attribute negation modality");

/** What the doubts need to know about the whole sentence. */
export interface Survey {
  analysis: Analysis;
  /** The negative words that some relation explains. */
  explained: Set<Node>;
  /** The verbs that another clause links to. */
  embedded: Set<Node>;
  negated: Set<Node>;
  /** For each verb, its core roles, negation and modal. */
  core: Map<Node, Relation[]>;
  meanConfidence: number;
  /** For each word, how many brackets it stands in. */
  depths: number[];
  /** The words of its list's lead-in that deny or forbid. */
  forbidding: Node[];
}

export const isNegativeWord = (node: Node): boolean => NEGATIVES.has(node.text) && node.word.kind === "word";

export function surveyOf(analysis: Analysis): Survey {
  const { relations, nodes, tree, inert } = analysis;
  const leadIn = nodes.slice(0, tree.items[0]?.start ?? 0);
  let depth = 0;
  const survey: Survey = {
    analysis,
    depths: nodes.map(({ text }) => (depth = Math.max(0, depth + Number(text === "(") - Number(text === ")")))),
    explained: new Set(),
    embedded: new Set(),
    negated: new Set(),
    core: new Map(),
    meanConfidence: nodes.reduce((sum, node) => sum + node.confidence, 0) / nodes.length,
    forbidding: leadIn.filter((node) => (isNegativeWord(node) && !inert.has(node)) || forbids(node.text)),
  };
  for (const relation of relations) {
    const { label, head, dep, words } = relation;
    if (CORE.has(label)) addTo(survey.core, head, relation);
    if (isLink(label)) survey.embedded.add(dep);
    if (label === "negation") survey.negated.add(head);
    if (label === "negation" || label === "non_negating") for (const word of words ?? [dep]) survey.explained.add(word);
  }
  return survey;
}

/** The words under a verb and under no deeper one. What stands in brackets casts no doubt on it, unless it negates. */
export function ownWords(verb: Node, { analysis: { clauses }, depths }: Survey): Node[] {
  const words = descend(verb, (node) => !clauses.has(node));
  return words.filter(
    (word) => depths[word.index]! <= depths[verb.index]! || (isNegativeWord(word) && word.head === verb),
  );
}
