import type { Assertion } from "../document/assertions.ts";
import type { Clauses } from "./clauses.ts";
import type { DocumentIndex, Phrase } from "./document-index.ts";
import { isBuiltIn, isNegativeAdverb } from "./negation.ts";
import { lowerForm, quote, spanOf, type Word } from "./sentences.ts";
import { COMPLEMENT, conditionWord, type Filler } from "./statement.ts";

/** A filler with the words behind it. */
export interface Part extends Phrase {
  role: string;
  restriction: Word[];
  withPreposition?: boolean;
}

export const isLink = (role: string): boolean => role === COMPLEMENT || conditionWord(role) !== undefined;

const CORE_ROLES = ["actor", "recipient", "theme", "attribute"];

function rank({ role }: Part): number {
  return CORE_ROLES.includes(role) ? CORE_ROLES.indexOf(role) : CORE_ROLES.length;
}

/** The fillers that stand for a clause: all of a link's, and elsewhere a verb ("_sharing_ keys is prohibited"). */
export function clausesAmong(phrases: Phrase[], role: string, holder: Assertion, index: DocumentIndex): Phrase[] {
  if (isLink(role)) return phrases;
  return isBuiltIn(holder) ? phrases.filter(({ head }) => index.assertionAt(head) !== undefined) : [];
}

/** The core roles in the order of an active sentence, then the others in the order of the text. */
export function partsOf(assertion: Assertion, predicate: Word, index: DocumentIndex, clauses: Clauses): Part[] {
  const parts = [...assertion.arguments, ...assertion.modifiers]
    .flatMap(({ role, mention_ids }): Part[] => {
      const phrases = index.phrases(mention_ids);
      const verbs = new Set(clausesAmong(phrases, role, assertion, index));
      const linked = clauses
        .linked([...verbs], predicate)
        .map(({ head, words }) => ({ role, head, words, restriction: [] }));
      const plain = phrases
        .filter((phrase) => !verbs.has(phrase))
        .filter((phrase) => isBuiltIn(assertion) || !isNegativeAdverb(phrase))
        .map(({ head, words }) => ({
          role,
          head,
          ...withPreposition(words, role),
          restriction: clauses.restricting({ head, words }, predicate),
        }));
      return [...linked, ...plain];
    })
    .toSorted((a, b) => rank(a) - rank(b) || a.head.index - b.head.index);
  // In "has the right to object", the clause is a role of its own, and need not be said twice.
  const linked = parts.filter(({ role }) => isLink(role));
  for (const part of parts.filter(({ restriction }) => restriction.length > 0)) {
    const said = new Set(linked.flatMap(({ words }) => words));
    part.restriction = part.restriction.filter((word) => !said.has(word));
  }
  return parts;
}

/** Puts a preposition back that stood inside its phrase, so that "30 days after delivery" keeps its order. */
function withPreposition(words: Word[], role: string): Pick<Part, "words" | "withPreposition"> {
  const resumes = words.findIndex((word, at) => word.index !== (words[0]?.index ?? 0) + at);
  const [before, after] = [words[resumes - 1], words[resumes]];
  const gap = before && after ? before.sentence.words.slice(before.index + 1, after.index) : [];
  if (role !== `prep:${gap.map(lowerForm).join(" ")}`) return { words };
  return { words: words.toSpliced(resumes, 0, ...gap), withPreposition: true };
}

/** Draws "no" or "neither" into the phrase that it stands before, and gives the parts that hold the whole negation. */
export function absorbNegation(parts: Part[], negation: readonly Word[]): Set<Part> {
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
    const filler: Filler = { text: quote(part.words), span: spanOf(part.words) };
    const conjunction = conjunctions.get(part.head.token.id);
    if (conjunction !== undefined) filler.conjunction = conjunction;
    if (part.restriction.length > 0) filler.restriction = quote(part.restriction);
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
