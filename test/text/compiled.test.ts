import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  type AssertionsDocument,
  type Markup,
  runElementaryAssertions,
  runFromConllu,
  toStatements,
} from "../../src/index.ts";
import { decodeText } from "../../src/readers/decode.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { anyDocument, attempt, mutationsOf, runs } from "./arbitraries.ts";
import { SAMPLE_CONLLU, SAMPLE_POLICY } from "./samples.ts";

const compile = (text: string, markup: Markup) => runElementaryAssertions(text, { offline: true, markup });
const OPERATOR_WORD = /^(?:not|n't|never|must|shall|should|may)$/i;

/** The negations and modals that no assertion uses and that coverage does not report. */
function silentlyLost({ tokens, mentions, assertions, coverage, diagnostics }: AssertionsDocument): string[] {
  const tokensOf = new Map(mentions.map((mention) => [mention.id, mention.token_ids]));
  const roles = assertions.flatMap((assertion) => [...assertion.arguments, ...assertion.modifiers]);
  const operators = assertions.flatMap((assertion) => assertion.operators);
  const usedMentions = [
    ...assertions.map((assertion) => assertion.predicate.mention_id),
    ...roles.flatMap((role) => role.mention_ids),
  ];
  const accounted = new Set([
    ...usedMentions.flatMap((id) => tokensOf.get(id)!),
    ...roles.flatMap((role) => role.evidence.token_ids),
    ...operators.flatMap((operator) => [
      operator.token_id,
      ...(operator.evidence ?? []).map((edge) => edge.to_token_id),
    ]),
    ...coverage.unresolved.flatMap((item) => item.evidence.token_ids),
  ]);
  // A sentence without a content word has no mention to list them under.
  return tokens
    .filter((_, at) => tokens[at - 1]?.surface !== "or" && tokens[at + 1]?.surface !== "only") // these negate nothing
    .filter((token) => !diagnostics.warnings.includes(`operator_scope_open:${token.segment_id}`))
    .filter(
      (token) =>
        !token.flags?.code && OPERATOR_WORD.test(token.normalized ?? token.surface) && !accounted.has(token.id),
    )
    .map((token) => token.surface);
}

function expectSound(document: AssertionsDocument): void {
  validateElementaryAssertions(document, { strict: true });
  const { tokens, canonical_text: text } = document;
  expect(tokens.map(({ span }) => text.slice(span.start, span.end))).toEqual(tokens.map((token) => token.surface));
  expect(silentlyLost(document)).toEqual([]);
}

const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
const curly = (text: string): string => text.replaceAll("'", "’").replace(/"(\w+)"/g, "“$1”");
const windows1252 = (text: string): Buffer =>
  Buffer.from(text.replaceAll("’", "\x92").replaceAll("“", "\x93").replaceAll("”", "\x94"), "latin1");

const SAVED_AS: Record<string, (text: string) => Buffer> = {
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "UTF-16LE": (text) => utf16(`\uFEFF${text}`),
  "UTF-16BE without a mark": (text) => utf16(text).swap16(),
  "Windows-1252": (text) => windows1252(curly(text)),
  "decomposed accents": (text) => Buffer.from(text.normalize("NFD")),
  "no-break spaces": (text) => Buffer.from(text.replaceAll(" ", "\u00A0")),
  "soft hyphens": (text) => Buffer.from(text.replace(/([a-z]{2})(?=[a-z])/g, "$1\u00AD")),
  "zero-width spaces": (text) => Buffer.from(text.replace(/(?<=[a-z]) /g, "\u200B ")),
  "typographic quotes": (text) => Buffer.from(curly(text)),
  "trailing spaces": (text) => Buffer.from(text.replaceAll("\n", " \n")),
};

/** Columns and spans count the characters that a variation adds. */
function withoutOffsets(document: AssertionsDocument): unknown {
  const isOffset = (key: string) => ["column", "span", "spans", "head"].includes(key);
  return JSON.parse(
    JSON.stringify(toStatements(document), (key, value: unknown) => (isOffset(key) ? undefined : value)),
  );
}

describe.each(["text", "markdown"] as const)("compiled %s", (markup) => {
  test("keeps each prohibition on its line", async () => {
    const statements = toStatements(await compile(SAMPLE_POLICY, markup));
    expect(statements.map(({ line, predicate, modality, negated }) => [line, predicate, modality, negated])).toEqual([
      [3, "store", "must", true],
      [7, "share", "must", true],
      [8, "sell", "must", true],
      [10, "delete", "can", true],
    ]);
  });

  test.each(Object.keys(SAVED_AS))("gives the same statements with %s", async (variation) => {
    const saved = decodeText(SAVED_AS[variation]!(SAMPLE_POLICY), "policy");
    expect(withoutOffsets(await compile(saved, markup))).toEqual(withoutOffsets(await compile(SAMPLE_POLICY, markup)));
  });

  test("is strictly valid for any input, and loses no negation or modal silently", async () => {
    const documents = fc.oneof(anyDocument, mutationsOf(SAMPLE_POLICY)).map((text) => `Go\n${text}`);
    await fc.assert(
      fc.asyncProperty(documents, async (text) => expectSound(await compile(text, markup))),
      runs(100),
    );
  });
});

test("mutated CoNLL-U compiles to a strictly valid document, or is refused", () => {
  const property = fc.property(mutationsOf(SAMPLE_CONLLU), (text) => {
    const document = attempt(() => runFromConllu(text));
    if (document) expectSound(document);
  });
  fc.assert(property, runs(300));
});

test("an abbreviation that ends a sentence keeps its full stop in the phrase", async () => {
  const document = await runElementaryAssertions("We must notify Acme Inc. It replies.", { offline: true });
  expect(toStatements(document).map(({ roles }) => roles.theme?.[0].text)).toEqual(["Acme Inc.", undefined]);
});
