import { wordSet } from "../../lexicon/word-set.ts";
import { attach, childOf, childrenOf, hasChild, is, textOf, withFixed, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { CAUSING, ENABLING, INTENDING, isVerbal } from "../words.ts";

const INFORMING = wordSet("tell notify inform warn remind assure alert advise");
const JUDGING =
  wordSet(`forbidden prohibited recommended advised suggested possible impossible necessary important essential
  imperative difficult hard harder easy easier useful advisable mandatory illegal unlawful acceptable best better safe`);
const ABLE = wordSet(
  "able unable willing unwilling entitled obliged free ready likely unlikely eligible responsible available liable",
);
const QUESTIONING =
  wordSet(`ask check test verify determine decide choose know tell say state show see record report indicate
  specify define control set confirm consider assess evaluate establish find discover detect identify learn wonder discuss
  note explain describe reflect represent return display log track disclose inform notify select configure matter care
  depend affect examine review investigate question doubt understand remember be`);
const RESULTATIVE = wordSet("so such");

/** What is taken or made for a purpose, and controls nothing: "take care to", "make efforts to". */
const EXERTIONS = wordSet("care step measure action precaution effort endeavour endeavor attempt");

const isExertion = (verb: Node): boolean =>
  /^(?:take|make|use)$/.test(verb.lemma) && EXERTIONS.has(childOf(verb, "obj")?.lemma ?? "");

const markedBy = (node: Node, word: string): boolean =>
  node.children.some((child) => is(child, "mark") && child.text === word);

const isBareInfinitive = (node: Node): boolean =>
  markedBy(node, "to") && childrenOf(node, "mark").length === 1 && !hasChild(node, "nsubj");

function completes(verb: Node, node: Node): boolean {
  if (node.index < verb.index) return false;
  if (!isBareInfinitive(node) || childOf(verb, "xcomp")) return false;
  if (INTENDING.has(verb.lemma))
    return (
      !hasChild(verb, "obj", "aux:pass") &&
      verb.text !== "needed" &&
      (!hasChild(verb, "obl") || /^(?:agree|undertake|promise)$/.test(verb.lemma))
    );
  return ENABLING.has(verb.lemma) || ABLE.has(childOf(verb, "attr")?.text ?? "");
}

/** "is used to sign" states a purpose, and "prevents it from closing" is named by its preposition. */
function isAdverbial(node: Node, verb: Node): boolean {
  if (isExertion(verb)) return true;
  if (verb.lemma === "use") return hasChild(verb, "obj", "aux", "nsubj:pass") || is(verb, "acl");
  return node.xpos === "VBG" && childrenOf(node, "mark").some((mark) => mark.xpos === "IN");
}

/** "lets the operator lift it": the inner subject is the outer verb's object. */
function isObjectWithInfinitive(node: Node, verb: Node): boolean {
  if (!childOf(node, "nsubj") || hasChild(verb, "obj", "iobj", "expl")) return false;
  if (childrenOf(node, "nsubj").some((subject) => subject.index > node.index)) return false;
  const [first = node] = childrenOf(node, "aux");
  const marks = childrenOf(node, "mark");
  if (marks.length > 0) return marks.length === 1 && markedBy(node, "to");
  return (
    CAUSING.has(verb.lemma) && (first.xpos === "VB" || (first === node && first.xpos === "VBP" && verb.lemma === "let"))
  );
}

/** Whether "it" only holds the place of this clause. */
function isExtraposed(node: Node, verb: Node): boolean {
  if (node.index < verb.index) return false;
  if (is(node, "csubj")) return hasChild(verb, "expl", "nsubj");
  if (
    !(is(node, "advcl") || is(node, "xcomp")) ||
    !markedBy(node, "to") ||
    childOf(verb, "csubj") ||
    childOf(verb, "ccomp:equated")
  )
    return false;
  const it = verb.children.findLast((child) => child.text === "it" && child.index < node.index);
  const judgement = childOf(verb, "attr") ?? verb;
  return (
    it !== undefined && (is(it, "expl") || (JUDGING.has(judgement.text) && !(judgement === verb && is(it, "obj"))))
  );
}

/** "notifies the user that the job has ended": the clause is what is told, and says nothing about the user. */
function isMessage(node: Node, noun: Node, verb: Node): boolean {
  if (!INFORMING.has(verb.lemma) || !(is(noun, "obj") || is(noun, "iobj")) || hasChild(verb, "ccomp", "xcomp", "obl"))
    return false;
  const that = node.children.find((child) => child.text === "that" && child.index === noun.index + 1);
  return (
    that !== undefined &&
    node.children.some((child) => child !== that && is(child, "nsubj")) &&
    !childOf(verb, "iobj") === is(noun, "obj")
  );
}

/** Without a "so" or "such" before it, a clause that only "that" opens is what the verb says or checks. */
function isContent(node: Node, verb: Node, nodes: Node[]): boolean {
  const [that, ...others] = childrenOf(node, "mark");
  if (that?.text !== "that" || others.length > 0 || that.children.length > 0 || !isVerbal(verb)) return false;
  return verb.index < that.index && !nodes.slice(0, that.index).some((word) => RESULTATIVE.has(word.text));
}

/** "applies whether or not you use it" waives a condition; "checks whether or not it runs" asks a question. */
const waivesCondition = (node: Node, verb: Node): boolean =>
  !QUESTIONING.has(verb.lemma) && childrenOf(node, "mark").some((mark) => textOf(withFixed(mark)) === "whether or not");

/** Settles which clauses complete a verb, where treebanks and parsers label them in more than one way. */
export function readComplements({ nodes }: Analysis): void {
  for (const node of nodes) {
    const { head } = node;
    if (!head || !isVerbal(node)) continue;
    const verb = node.label === "acl" && (is(head, "obj") || is(head, "iobj")) ? head.head : head;
    if (verb && (node.label === "advcl" || node.label === "acl") && isVerbal(verb) && completes(verb, node)) {
      attach(node, verb, "xcomp");
    } else if (verb && verb !== head && isBareInfinitive(node) && isExertion(verb)) {
      attach(node, verb, "advcl");
    } else if (is(node, "acl") && head.head && isMessage(node, head, head.head)) {
      for (const that of node.children.filter((child) => child.text === "that" && child.index === head.index + 1))
        that.label = "mark";
      attach(node, head.head, "ccomp");
      head.label = "iobj";
    } else if (node.label === "advcl" && isContent(node, head, nodes)) {
      node.label = "ccomp";
    } else if (node.label === "xcomp" && isAdverbial(node, head)) {
      node.label = "advcl";
    } else if (node.label === "ccomp" && waivesCondition(node, head)) {
      node.label = "advcl";
    } else if ((node.label === "ccomp" || node.label === "xcomp") && isObjectWithInfinitive(node, head)) {
      for (const subject of childrenOf(node, "nsubj")) attach(subject, head, "obj");
      node.label = "xcomp";
    } else if (isExtraposed(node, head)) {
      // "It is important to check": the clause completes the attribute, and "it" controls nothing.
      node.label = "ccomp:equated";
    } else if (node.label === "advcl:relcl" && head.xpos === "WRB" && is(head, "advmod")) {
      attach(node, head.head, "advcl");
      attach(head, node);
    }
  }
}
