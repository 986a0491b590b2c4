// A verb whose subject the tree has put elsewhere.
import { RELATIVE_PRONOUNS } from "../../lexicon/function-words.ts";
import { attach, childOf, childrenOf, descend, hasChild, is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";
import { isNominal, isVerbal } from "../words.ts";

/** "If a child is enrolled a parent shall pay": without the comma, the subject passes for an object of the condition. */
function swallowedSubject(verb: Node, nodes: Node[]): Node | undefined {
  const auxiliary = childOf(verb, "aux");
  const condition = childrenOf(verb, "advcl").findLast(({ index }) => index < verb.index);
  if (auxiliary?.xpos !== "MD" || !condition || verb.head || hasChild(verb, "nsubj", "csubj", "expl")) return undefined;
  const inside = new Set(descend(condition));
  let noun: Node | null | undefined = nodes[auxiliary.index - 1];
  if (!noun || !inside.has(noun) || noun.upos === "PUNCT") return undefined;
  const isSecondSubject = (node: Node): boolean => is(node, "nsubj") && node.index > condition.index;
  while (noun && noun !== condition && !is(noun, "obj") && !isSecondSubject(noun)) noun = noun.head;
  return noun && noun !== condition ? noun : undefined;
}

/** A clause that opens with "which" or "that" straight after a noun is that noun's, whatever its label. */
function nounOfRelative(verb: Node, nodes: Node[]): Node | undefined {
  const pronoun = verb.children.find(
    (child) => is(child, "nsubj") && RELATIVE_PRONOUNS.has(child.text) && child.xpos.startsWith("W"),
  );
  if (!pronoun || !verb.head || verb.label === "conj" || verb.label === "acl:relcl" || is(verb, "csubj"))
    return undefined;
  if (isNominal(verb.head) && verb.head.index < pronoun.index && !hasChild(verb.head, "cop")) return verb.head;
  const before = nodes[pronoun.index - 1];
  return before && isNominal(before) && before.upos !== "NUM" && before.upos !== "PRON" ? before : undefined;
}

export function readSubjects({ nodes, contradictions }: Analysis): void {
  for (const verb of nodes.filter((node) => isVerbal(node) || hasChild(node, "cop"))) {
    const subject = swallowedSubject(verb, nodes);
    const noun = nounOfRelative(verb, nodes);
    const [first, second] = childrenOf(verb, "nsubj");
    if (subject) {
      attach(subject, verb, "nsubj");
      contradictions.add(subject);
    } else if (noun) {
      attach(verb, noun, "acl:relcl");
    } else if (
      first &&
      second &&
      first.label === second.label &&
      /^(?:term|word|expression|phrase)s?$/.test(first.text)
    ) {
      // "The term Hazardous Materials means"
      attach(second, first, "appos");
    }
    // In "the date that is a week later", the pronoun belongs to "is".
    const stray =
      verb.label === "acl:relcl" && !hasChild(verb, "nsubj")
        ? nodes[(childOf(verb, "cop")?.index ?? 0) - 1]
        : undefined;
    if (stray && RELATIVE_PRONOUNS.has(stray.text) && is(stray, "nsubj")) attach(stray, verb);
  }
}
