import { type AssertionsDocument, conditionWord } from "../document/assertions.ts";
import { ElementaryAssertionsError } from "../document/errors.ts";
import { findPhrase, isSameVerb, toPhrase } from "./search.ts";
import { resolve, type Source } from "../statements/resolve.ts";
import type { Part } from "../statements/roles.ts";
import { lowerForm } from "../document/quotes.ts";
import { type Statement } from "../statements/statement.ts";

/** What a statement must have. Words match whole, by form or lemma, in any letter case. Synonyms do not match. */
export interface StatementPattern {
  actor?: string | undefined;
  predicate?: string | undefined;
  theme?: string | undefined;
  recipient?: string | undefined;
  attribute?: string | undefined;
  /** Words of one of its conditions: "unless", "the owner approves". Null asks for no condition. */
  condition?: string | null | undefined;
  /** Null asks for no modal. */
  modality?: string | null | undefined;
  negated?: boolean | undefined;
  flagged?: boolean | undefined;
  /** Also look at statements that are only the content of a condition or of another verb. */
  embedded?: boolean | undefined;
}

export type PatternKey = keyof StatementPattern;

/** Whether a role's words may stand anywhere in its phrase, or must take in the head: "vendor" in "the vendor's staff". */
type Reach = "anywhere" | "head";

interface Strictness {
  reach: Reach;
  /** What a pattern without `negated` asks for. */
  negated?: boolean;
}

const KINDS: Record<PatternKey, "words" | "words or null" | "true or false"> = {
  actor: "words",
  predicate: "words",
  theme: "words",
  recipient: "words",
  attribute: "words",
  condition: "words or null",
  modality: "words or null",
  negated: "true or false",
  flagged: "true or false",
  embedded: "true or false",
};

/** No statement has such a modal, so a search for one would find nothing and look like an answer. */
const NEGATED_MODAL = /not\b|never|n['’]t/i;

export function findStatements(doc: AssertionsDocument, pattern: StatementPattern = {}): Statement[] {
  const misses = compilePattern(pattern, { reach: "anywhere" });
  return resolve(doc).resolved.flatMap((source) => (misses(source).length === 0 ? source.statement : []));
}

/** Gives a function that names the keys of the pattern which a statement does not meet. */
export function compilePattern(
  pattern: StatementPattern,
  { reach, negated: usual }: Strictness,
): (source: Source) => PatternKey[] {
  checkPattern(pattern);
  const { predicate, condition, modality, negated = usual, flagged, embedded } = pattern;
  const tests: [PatternKey, (source: Source) => boolean][] = [];
  if (predicate !== undefined)
    tests.push(["predicate", (source) => isSameVerb(predicate, source, reach === "anywhere")]);
  for (const role of ["actor", "theme", "recipient", "attribute"] as const) {
    const words = pattern[role];
    if (words !== undefined) tests.push([role, roleTest(role, toPhrase(words), reach)]);
  }
  if (condition !== undefined) tests.push(["condition", conditionTest(condition)]);
  if (modality !== undefined) {
    tests.push(["modality", ({ statement }) => statement.modality === (modality?.trim().toLowerCase() ?? null)]);
  }
  if (negated !== undefined) tests.push(["negated", ({ statement }) => statement.negated === negated]);
  if (flagged !== undefined) tests.push(["flagged", ({ statement }) => statement.flagged === flagged]);
  if (!embedded) tests.push(["embedded", ({ statement }) => statement.embedded === null]);
  return (source) => tests.flatMap(([key, holds]) => (holds(source) ? [] : key));
}

function roleTest(role: string, phrase: string[], reach: Reach): (source: Source) => boolean {
  const fits = (part: Part): boolean =>
    findPhrase(phrase, [...part.words, ...part.restriction]).some(
      (found) => reach === "anywhere" || found.includes(part.head) || isPartitive(part),
    );
  return ({ parts }) => parts.some((part) => part.role === role && fits(part));
}

/** "All of the records" is about records. */
function isPartitive({ head }: Part): boolean {
  return /^(all|any|both|each|either|neither|none|some)$/.test(lowerForm(head));
}

function conditionTest(condition: string | null): (source: Source) => boolean {
  if (condition === null) return ({ statement }) => statement.conditions.length === 0;
  const phrase = toPhrase(condition);
  return ({ parts }) =>
    parts.some(({ role, words }) => conditionWord(role) !== undefined && findPhrase(phrase, words).length > 0);
}

/** A misspelt key would otherwise match everything. */
function checkPattern(pattern: unknown): void {
  if (typeof pattern !== "object" || pattern === null || Array.isArray(pattern)) {
    throw badPattern('A pattern is an object, such as { actor: "vendor" }.');
  }
  const kinds = new Map(Object.entries(KINDS));
  for (const [key, value] of Object.entries(pattern)) {
    const kind = kinds.get(key);
    if (!kind) throw badPattern(`Unknown key "${key}" in the pattern. Use ${[...kinds.keys()].join(", ")}.`, key);
    const fits =
      kind === "true or false"
        ? typeof value === "boolean"
        : (typeof value === "string" && value.trim() !== "") || (value === null && kind === "words or null");
    if (!fits && value !== undefined) throw badPattern(`The pattern's "${key}" must be ${kind}.`, key);
    if (key === "modality" && NEGATED_MODAL.test(String(value))) {
      throw badPattern('Give the modal alone, such as "must" or "can", and ask for negated statements.', key);
    }
  }
}

function badPattern(message: string, path?: string): ElementaryAssertionsError {
  return new ElementaryAssertionsError("EA_STATEMENTS_PATTERN", message, path === undefined ? {} : { path });
}
