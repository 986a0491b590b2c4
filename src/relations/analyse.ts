import { byIndex, linkNodes, type Node } from "../syntax/node.ts";
import type { Tree } from "../syntax/tree.ts";
import { findClauses } from "./clauses.ts";
import { markDoubts } from "./doubts/index.ts";
import { joinersOf } from "./joiner.ts";
import type { Analysis, Clause } from "./model.ts";
import { nameArguments } from "./naming/arguments.ts";
import { nameCoordination } from "./naming/coordination.ts";
import { nameLinks } from "./naming/links.ts";
import { nameModality } from "./naming/modality.ts";
import { nameModifiers } from "./naming/modifiers.ts";
import { nameNegation } from "./naming/negation.ts";
import { namePredicate } from "./naming/predicate.ts";
import { nameQuantifiers } from "./naming/quantifiers.ts";
import { nameInertNegatives } from "./naming/stray-negatives.ts";
import { phraseOf } from "./phrase.ts";
import { readAgreement } from "./shaping/agreement.ts";
import { readComparisons } from "./shaping/comparisons.ts";
import { readComplements } from "./shaping/complements.ts";
import { readConditions } from "./shaping/conditions.ts";
import { readConnectives } from "./shaping/connectives.ts";
import { readAttributes, readCopulas } from "./shaping/copula.ts";
import { readInertNegatives } from "./shaping/inert-negatives.ts";
import { readAuxiliaries } from "./shaping/auxiliaries.ts";
import { readHyphens } from "./shaping/hyphens.ts";
import { readFunctionWords } from "./shaping/function-words.ts";
import { readConjuncts } from "./shaping/conjuncts.ts";
import { readInterruptions } from "./shaping/interruptions.ts";
import { readLeadIns } from "./shaping/lead-ins.ts";
import { readNounSeries } from "./shaping/noun-series.ts";
import { readObjects } from "./shaping/objects.ts";
import { readParticiples } from "./shaping/participles.ts";
import { readPrepositions } from "./shaping/prepositions.ts";
import { readSubjects } from "./shaping/subjects.ts";
import { readSuchAs } from "./shaping/such-as.ts";
import { readVerbs } from "./shaping/verbs.ts";
import { shareAuxiliaries } from "./sharing/auxiliaries.ts";
import { shareConditions } from "./sharing/conditions.ts";
import { inheritController } from "./sharing/control.ts";
import { shareDependents } from "./sharing/dependents.ts";
import { completeLeadIn } from "./sharing/list-items.ts";
import { resolveRelative } from "./sharing/relatives.ts";
import { shareSubject } from "./sharing/subject.ts";

/** First the tree is brought into one shape, in which each clause is headed by its predicate. */
const SHAPING = [
  readHyphens,
  readVerbs,
  readParticiples,
  readSubjects,
  readAgreement,
  readPrepositions,
  readInertNegatives,
  readInterruptions,
  readFunctionWords,
  readConnectives,
  readComparisons,
  readSuchAs,
  readAuxiliaries,
  readCopulas,
  readNounSeries,
  readConjuncts,
  readLeadIns,
  readObjects,
  readAttributes,
  readComplements,
  readConditions,
  findClauses,
];
/** Then each clause gets what the sentence says once for several. */
const BORROWING = [shareSubject, shareConditions, resolveRelative, inheritController];
/** Last, what a clause holds is named. */
const NAMING = [namePredicate, nameArguments, nameModifiers, nameLinks, nameModality, nameNegation];

const ROLES = new Set(["predicate", "actor", "theme", "recipient", "attribute", "modifier"]);

export interface SentenceRelations extends Analysis {
  /** The words of each predicate and filler, by its head, in reading order. */
  phrases: Map<Node, Node[]>;
}

function share(analysis: Analysis, group: Clause[]): void {
  completeLeadIn(analysis, group);
  const joiners = joinersOf(group.map(({ verb }) => verb));
  for (const clause of group) shareAuxiliaries(analysis, clause, joiners[clause.place]);
  shareDependents(analysis, group);
  for (const clause of group) for (const rule of BORROWING) rule(analysis, clause);
}

export function analyse(tree: Tree): SentenceRelations {
  const nodes = linkNodes(tree);
  const analysis: Analysis = {
    tree,
    nodes,
    clauses: new Map(),
    comparisons: new Map(),
    inert: new Set(),
    contradictions: new Set(),
    relations: [],
  };
  const { clauses, relations } = analysis;
  for (const rule of SHAPING) rule(analysis);
  for (const clause of clauses.values()) if (clause.place === 0) share(analysis, clause.group);
  const asserted = [...clauses.values()].filter((clause) => clause.asserts).toSorted((a, b) => byIndex(a.verb, b.verb));
  for (const clause of asserted) for (const rule of NAMING) rule(analysis, clause);

  const roles = relations.filter(({ label }) => ROLES.has(label) || label.startsWith("prep:"));
  const heads = [...new Set(roles.map(({ dep }) => dep))].toSorted(byIndex);
  const phrases = new Map(heads.map((head) => [head, phraseOf(analysis, head)]));
  for (const [head, phrase] of phrases) nameQuantifiers(analysis, head, phrase);
  nameCoordination(analysis, heads);
  nameInertNegatives(analysis);
  markDoubts(analysis);
  return { ...analysis, phrases };
}
