import { NOT } from "../lexicon/negatives.ts";
import { union, wordSet } from "../lexicon/word-set.ts";
import type { Node } from "../syntax/node.ts";

/** Expressions of several words, by their first word, longest first. */
export type Expressions = ReadonlyMap<string, readonly string[][]>;

export function expressions(list: readonly string[]): Expressions {
  const byFirstWord = new Map<string, string[][]>();
  const all = list.map((entry) => entry.split(" "));
  for (const words of all.toSorted((a, b) => b.length - a.length)) {
    const [first = ""] = words;
    byFirstWord.set(first, [...(byFirstWord.get(first) ?? []), words]);
  }
  return byFirstWord;
}

/** The longest expression that starts at `start`. Commas and dashes inside it are passed over, and left out. */
export function expressionAt(nodes: readonly Node[], start: Node, known: Expressions): Node[] | undefined {
  for (const words of known.get(start.text) ?? []) {
    const found: Node[] = [];
    let at = start.index;
    for (const word of words) {
      if (
        (words.length > 2 || (found.length > 0 && start.text === "provided")) &&
        /^[,—–]$/.test(nodes[at]?.text ?? "")
      )
        at += 1;
      const node = nodes[at++];
      if (node?.text !== word || node.word.kind !== "word") break;
      found.push(node);
    }
    if (found.length === words.length) return found;
  }
  return undefined;
}

/** Verbs whose complement is an attribute. */
export const LINKING = wordSet("be become remain seem");
/** Verbs that take two objects. */
export const GIVING = wordSet("give grant assign send offer issue show pay charge award tell owe");
/** Those, and the verbs that sometimes do. */
export const WITH_TWO_OBJECTS = union(
  GIVING,
  wordSet(`provide allow deny refund reimburse bill invoice lend hand teach ask cost fine forgive guarantee leave make permit
  promise refuse sell serve supply write bring buy get email mail fax text save afford furnish deliver credit accord extend
  advance loan lease notify wish pass find build cause take call name consider deem allocate allot forward assess do
  declare label mark term title entitle rename appoint elect designate spare feed present repay quote`),
);
/** Verbs that take an object and a bare infinitive: "lets it run". */
export const CAUSING = wordSet("let make help have see hear watch");
/** Verbs that take an object and an infinitive. */
export const ENABLING =
  wordSet(`allow permit enable authorize authorise instruct urge encourage oblige obligate entitle forbid
  force compel cause invite advise ask tell remind persuade help assist`);
/** Verbs that take an infinitive alone. */
export const INTENDING =
  wordSet(`want wish need try attempt intend plan agree undertake promise refuse decline choose decide elect
  offer begin continue cease tend seem appear hope forget remember operate serve`);
/** Their object takes a preposition. */
export const PREPOSITIONAL =
  wordSet(`tamper deal interfere dispose part know communicate comply contribute inquire enquire rely consent
  refer object account participate engage abide adhere log subscribe respond interact enter`);
/** Nouns that say in what way their infinitive holds: "the right to object". */
export const ENTITLEMENTS =
  wordSet(`right permission obligation duty authority power ability option licence license freedom
  responsibility liberty entitlement consent authorization authorisation`);

const NOMINAL = wordSet("NOUN PROPN PRON NUM SYM DET X");
const FINITE = wordSet("VBZ VBP VBD MD");

export const isHyphen = (node: Node): boolean => node.text === "-" || node.text === "‐" || node.text === "‑";
export const isNominal = (node: Node): boolean => NOMINAL.has(node.upos);
export const isVerbal = (node: Node): boolean => node.upos === "VERB" || node.upos === "AUX";
export const isFinite = (node: Node): boolean => FINITE.has(node.xpos);
export const isNot = (node: Node): boolean => NOT.has(node.text);
