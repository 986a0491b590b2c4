import { wordSet } from "../../lexicon/word-set.ts";
import { attach, baseLabel, childrenOf, conjunctsOf, hasChild, is, promote, type Node } from "../../syntax/node.ts";
import { isSubject, type Analysis } from "../model.ts";
import { GIVING, isNominal, isNot, isVerbal } from "../words.ts";

const OF_THE_CLAUSE = wordSet(
  "nsubj csubj expl aux mark obl advcl ccomp xcomp parataxis discourse vocative dislocated dep",
);
const OF_AN_ADJECTIVE = wordSet("obl nmod advcl ccomp xcomp csubj");
const DEGREE = wordSet(`very too so as more most less least quite rather fairly highly fully partly partially completely
  entirely extremely really pretty how sufficiently reasonably strictly solely directly publicly mutually enough`);
const COMPLEMENTIZERS = wordSet("to that whether if");
const PLACE = wordSet("here there where when how why");

const isClause = (node: Node): boolean => isVerbal(node) || hasChild(node, "cop", "nsubj", "aux");

function belongsToClause(child: Node, complement: Node, copula: Node): boolean {
  if (child.label === "conj") return isClause(child);
  if (child.index < copula.index)
    return complement.index > copula.index || !isNominal(complement) || OF_THE_CLAUSE.has(baseLabel(child));
  if (child.label === "obl:unmarked" && child.index < complement.index) return false;
  if (!is(child, "advmod")) return OF_THE_CLAUSE.has(baseLabel(child));
  if (child.text === "no" || (child.text === "only" && isNominal(complement))) return false;
  if (isNominal(complement) && child.index < complement.index && hasChild(child, "fixed", "case")) return false;
  return isNot(child) || !DEGREE.has(child.text) || Math.abs(child.index - complement.index) > 2;
}

/** "The goal is to save space": what stands before "is" belongs to it, and the rest to the inner clause. */
function promoteOverClause(copula: Node, inner: Node): void {
  const opening = inner.children.find((child) => child.index > copula.index && !isNot(child) && !is(child, "advmod"));
  const end = Math.min(opening?.index ?? Infinity, inner.index);
  const outer = inner.children.filter(
    (child) => child !== copula && child.index < end && (child.index < copula.index || child.xpos !== "WRB"),
  );
  const isAdverbial = childrenOf(inner, "mark").some(
    (mark) => mark.index > copula.index && !COMPLEMENTIZERS.has(mark.text),
  );
  promote(copula, inner, isAdverbial ? "advcl" : "ccomp:equated");
  for (const child of outer) attach(child, copula, isSubject(child) ? baseLabel(child) : child.label);
}

/** "The fee is to be paid": here "is to" works as an auxiliary. */
const isArranged = (copula: Node, verb: Node): boolean =>
  hasChild(verb, "aux:pass") &&
  verb.children.some((child) => child.xpos === "TO" && child.index > copula.index) &&
  childrenOf(verb, "nsubj").length === 1;

function readAsAuxiliary(copula: Node, verb: Node): void {
  copula.label = "aux";
  for (const child of verb.children.slice()) {
    if (child.xpos === "TO") attach(child, copula, "fixed");
    else if (isSubject(child)) child.label = baseLabel(child);
  }
}

/** Under a copula, a form in -ing without an object is an adjective: "is binding". */
const isParticiple = (node: Node): boolean =>
  node.upos === "VERB" &&
  !hasChild(node, "det", "case") &&
  (node.xpos !== "VBG" || hasChild(node, "obj", "ccomp", "xcomp"));

function complementLabel(complement: Node): string {
  if (childrenOf(complement, "case").some((marker) => marker.xpos !== "POS")) return "obl";
  return PLACE.has(complement.text) ? "advmod" : "attr";
}

function promoteOverPhrase(copula: Node, complement: Node): void {
  const isFronted = complement.index < copula.index;
  const outer = complement.children.filter(
    (child) =>
      child !== copula &&
      !(isFronted && DEGREE.has(child.text)) &&
      !is(child, "case") &&
      belongsToClause(child, complement, copula),
  );
  promote(copula, complement, complementLabel(complement));
  if (isVerbal(complement)) complement.upos = "ADJ";
  for (const child of outer) attach(child, copula, is(child, "nmod") ? "obl" : child.label);
  for (const conjunct of conjunctsOf(complement).slice(1)) if (isClause(conjunct)) attach(conjunct, copula);
}

/**
 * Makes "be" the head of its clause, like any other verb.
 *
 *     unique ─nsubj→ key, ─cop→ is   becomes   is ─nsubj→ key, ─attr→ unique
 */
export function readCopulas({ nodes }: Analysis): void {
  for (const copula of nodes) {
    const complement = copula.head;
    if (!complement || !is(copula, "cop")) continue;
    const isOuter = complement.children.some((child) => child.label.endsWith(":outer") && child.index < copula.index);
    const opensClause = childrenOf(complement, "mark").some((mark) => mark.index > copula.index);
    if (isArranged(copula, complement)) readAsAuxiliary(copula, complement);
    else if (isOuter || (complement.upos === "VERB" && opensClause)) promoteOverClause(copula, complement);
    else if (isParticiple(complement)) copula.label = "aux";
    else promoteOverPhrase(copula, complement);
    if (!is(copula, "aux")) copula.upos = "VERB";
  }
}

/** Reads a verb's complement that is no clause as its attribute, and gives the verb what completes that attribute. */
export function readAttributes({ nodes }: Analysis): void {
  for (const node of nodes) {
    if (node.label === "xcomp" && !isVerbal(node) && node.text !== "to")
      node.label = hasChild(node, "case", "mark") ? "obl" : "attr";
    const verb = node.head;
    if (node.label === "attr" && verb && GIVING.has(verb.lemma) && node.upos === "NOUN") node.label = "obj";
    if (node.label !== "attr" || !verb) continue;
    for (const adjective of conjunctsOf(node)) {
      if (isNominal(adjective) || isVerbal(adjective)) continue;
      const completions = adjective.children.filter(
        (child) => child.index > adjective.index && OF_AN_ADJECTIVE.has(baseLabel(child)),
      );
      for (const child of completions) attach(child, verb, child.label === "nmod" ? "obl" : child.label);
    }
  }
}
