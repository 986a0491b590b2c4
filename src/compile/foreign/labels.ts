import type { OperatorKind } from "../../document/assertions.ts";
import { formOf, type Relation, type Word } from "../graph.ts";

const SUBJECTS = "agent subject subj nsubj nsubjpass csubj csubjpass agent_passive".split(" ");

/** `copula` doubles an `attribute`. */
const ROLE_NAMES = new Map<string, string>([
  ...SUBJECTS.map((label) => [label, "actor"] as const),
  ["patient", "theme"],
  ["copula", "attribute"],
]);

export const ARGUMENTS = new Set(["actor", "theme", "attribute", "topic", "location"]);

const OPERATORS = new Map<string, OperatorKind>([
  ["negation", "negation"],
  ["modality", "modality"],
  ["quantifier", "quantifier"],
  ["scope_quantifier", "quantifier"],
  ["quantifier_scope", "quantifier"],
  ["compare", "compare"],
  ["compare_gt", "compare_gt"],
  ["compare_lt", "compare_lt"],
]);

const NEGATIONS = new Set(["not", "n't", "never"]);

/** linguistic-enricher gives a negation as a `modifier`. */
export function operatorOf({ label, dep }: Relation): OperatorKind | undefined {
  return label === "modifier" && NEGATIONS.has(formOf(dep)) ? "negation" : OPERATORS.get(label);
}

export function roleOf(relation: Relation): string | undefined {
  if (relation.label === "coordination" || operatorOf(relation) !== undefined) return undefined;
  return ROLE_NAMES.get(relation.label) ?? relation.label;
}

/** What is left of "can't", "won't" and "shan't" once "n't" is split off, and the short forms. */
const MODAL_STEMS = new Map([
  ["ca", "can"],
  ["wo", "will"],
  ["sha", "shall"],
  ["'ll", "will"],
  ["'d", "would"],
]);

export const modalOf = (word: Word): string => MODAL_STEMS.get(formOf(word)) ?? formOf(word);

export const isVerb = ({ tag }: Word): boolean => tag.startsWith("VB");

const FORMS_OF_BE = new Set("be am is are was were been being 's 're 'm".split(" "));
const OTHER_AUXILIARIES = new Set("have has had having 've do does did".split(" "));

export const isFormOfBe = (word: Word): boolean => isVerb(word) && FORMS_OF_BE.has(formOf(word));

const canHelp = (word: Word): boolean => isFormOfBe(word) || (isVerb(word) && OTHER_AUXILIARIES.has(formOf(word)));

const MAX_VERB_GROUP = 8;

/** The verb that this one helps, as "be" helps "shared" in "be openly shared"; else the word itself. */
export function mainVerbOf(word: Word): Word {
  const { words } = word.sentence;
  let main = word;
  for (let place = word.place + 1; place < word.place + MAX_VERB_GROUP && canHelp(main); place++) {
    const next = words[place];
    if (next !== undefined && isVerb(next)) main = next;
    else if (!next?.tag.startsWith("RB")) break;
  }
  return main;
}
