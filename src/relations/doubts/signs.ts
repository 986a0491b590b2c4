// What tells a misread clause from a right one. A model's file gives each sign its weight.
import { is, type Node } from "../../syntax/node.ts";
import { type Clause, hasSubject, type Relation } from "../model.ts";
import type { Survey } from "./survey.ts";

/** How strong a sign is, and the word that it is about. */
export interface Sign {
  value: number;
  word?: Node | undefined;
}

/** Square roots are exact on every machine, and logarithms are not. */
const unsureness = ({ confidence }: { confidence: number }): number => Math.sqrt(1 - confidence);

function strongest<Item>(items: readonly Item[], valueOf: (item: Item) => number, wordOf: (item: Item) => Node): Sign {
  let sign: Sign = { value: 0 };
  for (const item of items) if (valueOf(item) > sign.value) sign = { value: valueOf(item), word: wordOf(item) };
  return sign;
}

const amongWords = (words: readonly Node[], valueOf: (word: Node) => number): Sign =>
  strongest(words, valueOf, (word) => word);

const weakestRole = (relations: readonly Relation[]): Sign => strongest(relations, unsureness, ({ dep }) => dep);

const holds = (condition: boolean): Sign => ({ value: Number(condition) });

/** `own` are the clause's words outside brackets. */
export function signsOf(clause: Clause, own: Node[], { core, meanConfidence }: Survey): Record<string, Sign> {
  const { verb } = clause;
  const roles = core.get(verb) ?? [];
  const fillers = roles.filter(({ label }) => label !== "negation" && label !== "modality").map(({ dep }) => dep);
  const by = (pattern: RegExp): Relation[] => roles.filter(({ rule }) => pattern.test(rule));
  const conjuncts = fillers.flatMap(({ children }) =>
    children.filter((child) => is(child, "conj") || is(child, "appos")),
  );
  const dependents = verb.children.filter((child) => own.includes(child) && !is(child, "punct"));
  return {
    role: weakestRole(roles),
    roles: {
      value: Math.sqrt(roles.reduce((sum, { confidence }) => sum + 1 - confidence, 0)),
      word: weakestRole(roles).word,
    },
    lentRole: weakestRole(by(/^shared|relative|control/)),
    verb: { value: unsureness(verb), word: verb },
    dependent: amongWords(
      dependents.filter((child) => !is(child, "obl")),
      unsureness,
    ),
    phrase: amongWords(
      dependents.filter((child) => is(child, "obl")),
      unsureness,
    ),
    innerWord: amongWords(
      own.filter(({ label }) => !/^(?:punct|obl|nmod)/.test(label)),
      unsureness,
    ),
    conjunct: amongWords(conjuncts, unsureness),
    verbRivalry: { value: Math.sqrt(verb.word.rivalVerb), word: verb },
    wordRivalry: amongWords(
      own.filter((word) => word !== verb),
      ({ word }) => Math.sqrt(word.rivalVerb),
    ),
    verbPull: { value: Math.sqrt(Math.min(2, verb.word.pull ?? 0)), word: verb },
    fillerPull: amongWords(fillers, ({ word }) => Math.sqrt(Math.min(2, word.pull ?? 0))),
    sentence: { value: Math.sqrt(1 - meanConfidence) },
    manyFillers: { value: Math.sqrt(fillers.filter(({ label }) => label === "conj").length), word: fillers.at(-1) },
    farFiller: amongWords(fillers, ({ index }) => Math.sqrt(Math.min(40, Math.abs(index - verb.index)) / 40)),
    relative: holds(by(/relative/).length > 0),
    sharedObject: holds(by(/^shared-object/).length > 0),
    noSubject: holds(!hasSubject(clause)),
    noFiller: holds(fillers.length === 0),
    modal: holds(roles.some(({ label }) => label === "modality")),
  };
}
