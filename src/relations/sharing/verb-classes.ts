import { union, wordSet } from "../../lexicon/word-set.ts";
import { childOf, hasChild, type Node } from "../../syntax/node.ts";
import { predicateLemma } from "../clauses.ts";
import { LINKING } from "../words.ts";

const WITHOUT_OBJECT = new Set([
  ...wordSet(`be go come arrive appear disappear exist occur happen remain stay wait listen look talk sit stand sleep die
    fall rise expire respond reply agree comply proceed work fail crash succeed travel live laugh smile apologize
    try walk cooperate participate`),
  ...["log", "sign"].flatMap((verb) => ["in", "on", "out", "off", "up"].map((particle) => `${verb} ${particle}`)),
  "wake up",
  "show up",
  "stand up",
  "sit down",
  "time out",
  "opt in",
  "opt out",
]);

/** They take an object only where the tree gives them one. */
const SELDOM_WITH_OBJECT = wordSet("register authenticate connect reconnect");

/** Verbs that are as common without an object as with one. */
export const OFTEN_ALONE = wordSet(
  "start stop exit return retry end continue finish restart halt pause resume abort begin reboot",
);

const TAKING_IN = wordSet("fill plug hand turn type key bring take read put send pull let lock");

export const takesNoObject = (verb: Node): boolean =>
  (SELDOM_WITH_OBJECT.has(verb.lemma) && !hasChild(verb, "obj")) ||
  WITHOUT_OBJECT.has(predicateLemma(verb)) ||
  (childOf(verb, "compound:prt")?.text === "in" && !TAKING_IN.has(verb.lemma));

export const TAKING_ATTRIBUTE = union(LINKING, wordSet("hold keep make deem consider find leave mark declare stay"));
