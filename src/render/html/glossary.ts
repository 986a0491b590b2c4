// Plain words for the names that the grammar uses.

/** By the label of an arc in Universal Dependencies: a short name, and what it says of the word that it points to. */
const ARCS: Record<string, [name: string, meaning: string]> = {
  acl: ["describes", "a verb that describes a noun: data stored abroad"],
  "acl:relcl": ["narrows", "says which one is meant: users who pay"],
  advcl: ["circumstance", "says if, when or why: stops if it fails"],
  advmod: ["manner", "says how, when or whether: not, promptly"],
  amod: ["quality", "describes a noun: written notice"],
  appos: ["other name", "names the same thing again: the fee, $500"],
  aux: ["helper", "a helping verb: must, has, is"],
  case: ["link", "ties a noun to the rest: of, within"],
  cc: ["joiner", "and, or, but"],
  ccomp: ["content", "what is said, agreed or ensured: agrees that it is fair"],
  compound: ["name part", "one of several words of a name: card number"],
  "compound:prt": ["verb part", "belongs to the verb: log in"],
  conj: ["joined", "the next of several that and or or joins"],
  cop: ["is", "a form of be that ties a thing to its quality"],
  csubj: ["subject", "the one that the sentence is about"],
  det: ["which", "says which or how many: the, each, no"],
  expl: ["filler", "an it or there that names nothing"],
  fixed: ["set phrase", "a part of a fixed expression: as well as"],
  flat: ["name part", "one of several words of a name: card number"],
  iobj: ["receiver", "the one who gets something: sends the buyer a bill"],
  mark: ["opener", "starts a part of the sentence: if, that, to"],
  nmod: ["noun detail", "says more about a noun: record of the order"],
  "nmod:poss": ["owner", "says whose: your data"],
  nsubj: ["subject", "the one that the sentence is about"],
  nummod: ["number", "says how many: 30 days"],
  obj: ["object", "what the verb is done to: keeps the logs"],
  obl: ["verb detail", "says where, when or how: pays within a week"],
  "obl:agent": ["done by", "the doer, after by: signed by the buyer"],
  parataxis: ["aside", "stands beside the sentence, without a joining word"],
  xcomp: ["completes", "completes a verb: agrees to pay"],
};

const ROLES: Record<string, string> = {
  predicate: "the verb",
  actor: "the doer",
  theme: "what it is done to",
  recipient: "who gets it",
  attribute: "what it is or becomes",
  modifier: "how or when",
  complement_clause: "what is said, wanted or allowed",
  modality: "the helping verb",
  negation: "what denies it",
  non_negating: "a negative word that denies nothing",
  quantifier: "how many",
  compare: "a bound",
  compare_gt: "a lower bound",
  compare_lt: "an upper bound",
  coordination: "joined to another",
  control_inherit_subject: "the doer, taken from the verb before",
  prep: "a detail",
  clause: "a circumstance",
};

/** By the name that a rule has in docs/conventions.md. */
const RULES: Record<string, string> = {
  verb: "each verb gives a statement",
  copula: "is or are ties a thing to its quality",
  subject: "it stands as the one who acts",
  existential: "it follows there is",
  "passive-subject": "it stands first, but is acted on",
  "passive-recipient": "it stands first, but is given something",
  "passive-doer": "it follows by",
  object: "the verb acts on it",
  "indirect-object": "it is given something",
  attribute: "it says what something is",
  preposition: "a word such as in, to or within ties it to the verb",
  modifier: "it describes the verb",
  complement: "it completes the verb",
  entitlement: "it says what a right is for",
  "adverbial-clause": "it says if, when or why",
  modal: "it is a word such as must or may",
  negation: "it is a word such as not or never",
  "negative-argument": "no or nothing stands with the doer or the thing",
  "negative-phrase": "a phrase such as in no event denies the verb",
  "inert-negative": "it is in a set phrase such as no later than",
  quantifier: "it is a word such as all, any or only",
  comparison: "it is a phrase such as at least",
  coordination: "and, or or but joins them",
  "shared-subject": "joined verbs share their doer",
  "shared-auxiliary": "joined verbs share their helping verb",
  "shared-negation": "joined verbs share their not",
  "shared-object": "joined verbs share what they act on",
  "shared-modifier": "joined verbs share a detail",
  "shared-condition": "joined verbs share a condition",
  "shared-verb": "one verb serves several parts",
  "relative-pronoun": "who, which or that stands for it",
  "relative-gap": "the verb describes it, as in the mail you send",
  "reduced-relative": "the verb describes it, as in data stored abroad",
  control: "it is taken from the verb before",
  "list-item": "it is taken from the words that open the list",
};

const lookUp = <Value>(table: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export function explainArc(label: string): [name: string, meaning: string] {
  return lookUp(ARCS, label) ?? lookUp(ARCS, label.split(":")[0] ?? "") ?? ["other", "depends on it in another way"];
}

/** `prep:within` is a detail, after “within”. */
export function explainRole(label: string): string {
  const [name = "", word] = label.split(":");
  return `${lookUp(ROLES, name) ?? "another part"}${word === undefined ? "" : `, after “${word}”`}`;
}

export const explainRule = (name: string): string | undefined => lookUp(RULES, name);
