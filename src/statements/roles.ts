import { type Assertion, conditionWord, isLink, rolesOf } from "../document/assertions.ts";
import type { DocumentIndex, Phrase } from "../document/document-index.ts";
import {
  inReadingOrder,
  isPunctuation,
  lemmaOf,
  lowerForm,
  quote,
  type QuotedWord,
  reachOf,
  spanOf,
  wordsIn,
} from "../document/quotes.ts";
import type { Stretch } from "../document/trim.ts";
import type { Filler } from "./statement.ts";

/** A filler with the words behind it. */
export interface Part extends Phrase {
  role: string;
  restriction: QuotedWord[];
  apposition: QuotedWord[];
  /** If it is a clause: its predicate, and those conjoined with it. */
  predicates: QuotedWord[];
  withPreposition?: boolean;
}

const CORE_ROLES = ["actor", "recipient", "theme", "attribute"];

function rank({ role }: Part): number {
  return CORE_ROLES.includes(role) ? CORE_ROLES.indexOf(role) : CORE_ROLES.length;
}

/** Conjoined clauses make one part, so that their "and" or "or" stays. */
function clauseParts(role: string, predicates: readonly QuotedWord[], holder: QuotedWord): Part[] {
  const clauses: { predicates: QuotedWord[]; reach: Stretch }[] = [];
  for (const predicate of predicates) {
    const reach = reachOf(predicate, holder);
    const last = clauses.at(-1);
    const first = last?.predicates[0];
    const isAcross = first !== undefined && first.index < holder.index && holder.index < predicate.index;
    if (last && !isAcross && (predicate.index <= last.reach[1] || first?.clause?.first === predicate.clause?.first)) {
      last.predicates.push(predicate);
      last.reach[1] = Math.max(last.reach[1], reach[1]);
    } else clauses.push({ predicates: [predicate], reach });
  }
  return clauses.map(({ predicates: members, reach }) => {
    const head = members[0]!;
    return { role, head, words: wordsIn(head.sentence, [reach]), restriction: [], apposition: [], predicates: members };
  });
}

function phrasePart(role: string, { head, words }: Phrase, predicate: QuotedWord): Part {
  const end = words.at(-1)?.index ?? 0;
  const beside = (key: "restrictions" | "appositions"): QuotedWord[] => {
    const stretches = words.flatMap((word) => word[key]);
    // A relative clause does not narrow its own subject.
    return wordsIn(
      head.sentence,
      stretches.filter(([first, last]) => predicate.index < first || predicate.index > last),
    );
  };
  const restriction = inReadingOrder(beside("restrictions").filter((word) => word.index > end));
  return {
    role,
    head,
    ...withPreposition(words, role),
    restriction,
    apposition: inReadingOrder(beside("appositions")),
    predicates: [],
  };
}

const isSign = ({ form }: QuotedWord): boolean => /^!?\p{Sm}+$/u.test(form);

/** No word is said twice: not the clause of "has the right to object", nor one that two conjuncts share. */
function sayOnce(parts: Part[], predicate: Phrase): Part[] {
  const said = new Set(predicate.words);
  const unsaid = (words: QuotedWord[]): QuotedWord[] => words.filter((word) => said.size < said.add(word).size);
  const phrases = parts.filter(({ predicates }) => predicates.length === 0);
  // The shorter first, so that a phrase that stands inside another keeps its words.
  // A sign alone comes last, so that it stays with its number.
  const size = ({ words }: Part): number => (words.every(isSign) ? Number.MAX_SAFE_INTEGER : words.length);
  for (const part of phrases.toSorted((a, b) => size(a) - size(b))) part.words = unsaid(part.words);
  for (const part of parts.filter(({ predicates }) => predicates.length > 0)) part.words = unsaid(part.words);
  for (const part of phrases) {
    part.restriction = unsaid(part.restriction);
    part.apposition = unsaid(part.apposition);
    if (part.restriction.every(isPunctuation)) part.restriction = [];
    if (part.apposition.every(isPunctuation)) part.apposition = [];
  }
  return parts.filter(({ words }) => words.length > 0);
}

/** The core roles in the order of an active sentence, then the others in the order of the text. */
export function partsOf(assertion: Assertion, predicate: Phrase, index: DocumentIndex): Part[] {
  const parts = rolesOf(assertion).flatMap(({ role, mention_ids }): Part[] => {
    const phrases = index.phrases(mention_ids);
    // Elsewhere than in a link, a verb stands for its clause in "_sharing_ keys is prohibited".
    const isClause = ({ head }: Phrase): boolean => isLink(role) || head.clause?.nominal === true;
    return [
      ...clauseParts(
        role,
        phrases.filter(isClause).map(({ head }) => head),
        predicate.head,
      ),
      ...phrases.filter((phrase) => !isClause(phrase)).map((phrase) => phrasePart(role, phrase, predicate.head)),
    ];
  });
  return sayOnce(
    parts.toSorted((a, b) => rank(a) - rank(b) || a.head.index - b.head.index),
    predicate,
  );
}

/** Puts a preposition back that stood inside its phrase, so that "30 days after delivery" keeps its order. */
function withPreposition(words: QuotedWord[], role: string): Pick<Part, "words" | "withPreposition"> {
  if (words[0] && isSign(words[0]) && role === `prep:${words[0].form}`) return { words, withPreposition: true };
  const resumes = words.findIndex((word, at) => word.index !== (words[0]?.index ?? 0) + at);
  const [before, after] = [words[resumes - 1], words[resumes]];
  const gap = before && after ? before.sentence.words.slice(before.index + 1, after.index) : [];
  if (role !== `prep:${gap.map(lowerForm).join(" ")}`) return { words };
  return { words: words.toSpliced(resumes, 0, ...gap), withPreposition: true };
}

/** Draws "no" or "neither" into the phrase that it stands before, and gives the parts that hold the whole negation. */
export function absorbNegation(parts: Part[], negation: readonly QuotedWord[]): Set<Part> {
  const holders = negation.map((word) => {
    const inside = parts.find((part) => !isLink(part.role) && part.words.includes(word));
    if (inside || !/^(no|neither)$/.test(lowerForm(word))) return inside;
    const next = parts.find((part) => !isLink(part.role) && part.words[0]?.index === word.index + 1);
    if (next) next.words = [word, ...next.words];
    return next;
  });
  // "Neither A nor B" is one negation, though both words may be named.
  const onVerb = negation.some((word, i) => holders[i] === undefined && lowerForm(word) !== "nor");
  return new Set(onVerb ? [] : holders.filter((part) => part !== undefined));
}

export function toRoles(
  parts: readonly Part[],
  negating: ReadonlySet<Part>,
  assertion: Assertion,
): Record<string, Filler[]> {
  const conjunctions = conjunctionsByHead(assertion);
  const roles = new Map<string, Filler[]>();
  for (const part of parts) {
    if (conditionWord(part.role) !== undefined) continue;
    const filler: Filler = {
      text: quote(part.words),
      span: spanOf(part.words),
      head: spanOf([part.head]),
      lemma: lemmaOf(part.head),
    };
    const conjunction = conjunctions.get(part.head.token.id);
    if (conjunction !== undefined) filler.conjunction = conjunction;
    if (part.restriction.length > 0) filler.restriction = quote(part.restriction);
    if (part.apposition.length > 0) filler.apposition = quote(part.apposition);
    if (negating.has(part)) filler.negates = true;
    if (part.withPreposition) filler.withPreposition = true;
    const fillers = roles.get(part.role);
    if (fillers) fillers.push(filler);
    else roles.set(part.role, [filler]);
  }
  // A lone filler keeps only an "or" that joins it to another role: "in writing | or by phone".
  const alternatives = alternativesAcrossRoles(parts, assertion);
  for (const [role, fillers] of roles)
    if (fillers.length === 1 && !alternatives.has(role)) delete fillers[0]?.conjunction;
  return Object.fromEntries(roles);
}

function alternativesAcrossRoles(parts: readonly Part[], { operators }: Assertion): Set<string | undefined> {
  const edges = operators.flatMap(({ kind, value, evidence = [] }) =>
    kind === "coordination_group" && value === "or" ? evidence : [],
  );
  if (edges.length === 0) return new Set();
  const roleOf = new Map(parts.map(({ head, role }) => [head.token.id, role]));
  return new Set(
    edges
      .filter((edge) => roleOf.get(edge.from_token_id)?.startsWith("prep:"))
      .map((edge) => roleOf.get(edge.to_token_id)),
  );
}

function conjunctionsByHead({ operators }: Assertion): Map<string, string> {
  const conjunctions = new Map<string, string>();
  for (const { kind, value, evidence = [] } of operators) {
    if (kind !== "coordination_group" || value === undefined) continue;
    for (const { from_token_id: first, to_token_id: later } of evidence) {
      conjunctions.set(later, value);
      if (!conjunctions.has(first)) conjunctions.set(first, value);
    }
  }
  return conjunctions;
}
