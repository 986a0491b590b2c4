import type {} from "expect";
import type {} from "vitest";
import type { AssertionsDocument } from "../document/assertions.ts";
import { ElementaryAssertionsError } from "../document/errors.ts";
import { compileText } from "../pipeline.ts";
import type { StatementPattern } from "../query/pattern.ts";
import { judgeAssertion } from "./to-assert.ts";
import { judgeConsistency } from "./to-be-consistent-with.ts";
import { judgeNorm, type NormPattern } from "./to-have-norm.ts";
import { judgeSameMeaning } from "./to-mean-the-same-as.ts";
import type { Verdict } from "./verdict.ts";

export interface MatcherOptions {
  /** How to read a string. The default is `text`. */
  markup?: "text" | "markdown";
}

export type { NormPattern };

/** All are asynchronous: `await` them. */
export interface TextMatchers {
  /** Some statement fits the pattern. Without `negated: true`, a negated statement does not. Synonyms do not match. */
  toAssert(pattern: StatementPattern, options?: MatcherOptions): Promise<void>;
  /** Some norm fits the pattern, however its force is worded. Synonyms do not match. */
  toHaveNorm(pattern: NormPattern, options?: MatcherOptions): Promise<void>;
  /** The text gives none of the source's norms another force or number, and drops no condition or exception of one. */
  toBeConsistentWith(source: string | AssertionsDocument, options?: MatcherOptions): Promise<void>;
  /** Both texts have the same statements, in any order or voice. Synonyms do not match. */
  toMeanTheSameAs(other: string | AssertionsDocument, options?: MatcherOptions): Promise<void>;
}

/** For `expect.extend` in Vitest and Jest. They take a text or an assertions document, and contact nothing. */
export const matchers = {
  toAssert: (received: unknown, pattern: StatementPattern, options?: MatcherOptions): Promise<Verdict> =>
    onlyAwaited(async () => judgeAssertion(await toDocument(received, options), pattern)),

  toHaveNorm: (received: unknown, pattern: NormPattern, options?: MatcherOptions): Promise<Verdict> =>
    onlyAwaited(async () => judgeNorm(await toDocument(received, options), pattern)),

  toMeanTheSameAs: (received: unknown, other: unknown, options?: MatcherOptions): Promise<Verdict> =>
    onlyAwaited(async () =>
      judgeSameMeaning(await toDocument(received, options, "received"), await toDocument(other, options, "expected")),
    ),

  toBeConsistentWith: (received: unknown, source: unknown, options?: MatcherOptions): Promise<Verdict> =>
    onlyAwaited(async () =>
      judgeConsistency(await toDocument(received, options, "received"), await toDocument(source, options, "source")),
    ),
};

/** Inside `toEqual`, a runner reads `pass` from the promise itself, and under `expect.not` would take its absence for success. */
function onlyAwaited(judge: () => Promise<Verdict>): Promise<Verdict> {
  const verdict = judge();
  return Object.defineProperty(verdict, "pass", {
    get() {
      verdict.catch(() => {});
      const message =
        "This matcher is asynchronous, so it cannot stand inside toEqual or the like. Write: await expect(text).toAssert(…)";
      throw new ElementaryAssertionsError("EA_MATCHER_ASYMMETRIC", message);
    },
  });
}

async function toDocument(input: unknown, options: MatcherOptions = {}, seedId = "text"): Promise<AssertionsDocument> {
  if (typeof input === "string") {
    return (await compileText(input, { offline: true, markup: options.markup ?? "text", seedId })).assertions;
  }
  if (isDocument(input)) return input;
  const found = input === null ? "null" : input instanceof Promise ? "a promise: await it" : typeof input;
  throw new ElementaryAssertionsError("EA_MATCHER_INPUT", `Expected a text or an assertions document, not ${found}.`);
}

function isDocument(input: unknown): input is AssertionsDocument {
  return typeof input === "object" && input !== null && "stage" in input && input.stage === "elementary_assertions";
}

declare module "vitest" {
  interface Matchers<T> extends TextMatchers {}
}

declare module "expect" {
  interface Matchers<R> extends TextMatchers {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends TextMatchers {}
  }
}
