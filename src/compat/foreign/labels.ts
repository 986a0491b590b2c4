import type { OperatorKind } from "../../document/assertions.ts";
import { formOf, type Relation, type Vertex } from "../../compile/graph.ts";
import { FORMS_OF_BE, FORMS_OF_HAVE_AND_DO } from "../../lexicon/function-words.ts";
import { MODAL_STEMS } from "../../lexicon/modals.ts";
import { VERB_NEGATORS } from "../../lexicon/negatives.ts";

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

/** linguistic-enricher gives a negation as a `modifier`. */
export function operatorOf({ label, dep }: Relation): OperatorKind | undefined {
  return label === "modifier" && VERB_NEGATORS.has(formOf(dep)) && formOf(dep) !== "cannot"
    ? "negation"
    : OPERATORS.get(label);
}

export function roleOf(relation: Relation): string | undefined {
  if (relation.label === "coordination" || operatorOf(relation) !== undefined) return undefined;
  return ROLE_NAMES.get(relation.label) ?? relation.label;
}

export const modalOf = (word: Vertex): string => MODAL_STEMS.get(formOf(word)) ?? formOf(word);

export const isVerb = ({ tag }: Vertex): boolean => tag.startsWith("VB");

export const isFormOfBe = (word: Vertex): boolean => isVerb(word) && FORMS_OF_BE.has(formOf(word));

const canHelp = (word: Vertex): boolean => isFormOfBe(word) || (isVerb(word) && FORMS_OF_HAVE_AND_DO.has(formOf(word)));

const MAX_VERB_GROUP = 8;

/** The verb that this one helps, as "be" helps "shared" in "be openly shared"; else the word itself. */
export function mainVerbOf(word: Vertex): Vertex {
  const { words } = word.sentence;
  let main = word;
  for (let place = word.place + 1; place < word.place + MAX_VERB_GROUP && canHelp(main); place++) {
    const next = words[place];
    if (next !== undefined && isVerb(next)) main = next;
    else if (!next?.tag.startsWith("RB")) break;
  }
  return main;
}
