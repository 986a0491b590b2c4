import { RELATIVE_PRONOUNS } from "../../lexicon/function-words.ts";
import { attach, childOf, hasChild, is, type Node } from "../../syntax/node.ts";
import type { Analysis } from "../model.ts";

/** Whether the clause needs a plural subject; undefined if its verb does not show that. */
function wantsPlural(verb: Node): boolean | undefined {
  const finite = verb.children.find((child) => is(child, "aux") || is(child, "cop")) ?? verb;
  if (finite.xpos === "VBZ" || finite.text === "was") return false;
  return finite.xpos === "VBP" || finite.text === "were" ? true : undefined;
}

/** Undefined for what may count as either: a pronoun, a number, "A and B". */
function isPlural(noun: Node): boolean | undefined {
  if (
    !noun.xpos.startsWith("NN") ||
    noun.label === "conj" ||
    hasChild(noun, "conj") ||
    /^(?:data|staff|media)$/.test(noun.text)
  )
    return undefined;
  return noun.xpos.endsWith("S");
}

/** In "the efforts of the owner that are made", the clause belongs to the noun that its verb agrees with. */
export function readAgreement({ nodes }: Analysis): void {
  for (const verb of nodes) {
    const isRelative = verb.label === "acl:relcl" && RELATIVE_PRONOUNS.has(childOf(verb, "nsubj")?.text ?? "");
    const plural = isRelative ? wantsPlural(verb) : undefined;
    if (plural === undefined || !verb.head || isPlural(verb.head) !== !plural) continue;
    let noun: Node | null = verb.head;
    while (noun && isPlural(noun) === !plural && is(noun, "nmod")) noun = noun.head;
    if (noun && isPlural(noun) === plural) attach(verb, noun);
  }
}
