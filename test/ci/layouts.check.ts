import { describe, expect, test } from "vitest";
import { runFromRelations } from "../../src/replay.ts";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { renderElementaryAssertions, renderInPieces, type RenderOptions } from "../../src/render/index.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { LOCKED_VIEWS, VIEWS } from "../layouts/views.ts";
import { fullDocument } from "../validate/fixture.ts";
import { damageEachField } from "./damage.ts";
import { joinedRelations, readSample, reference, SAMPLE_NAMES, sampleDocument } from "./reference-package.ts";

const SWITCHES = ["segments", "mentions", "coverage", "debugIds", "normalizeDeterminers", "renderUncoveredDelta"];
const settingOf = (bits: number): RenderOptions =>
  Object.fromEntries(SWITCHES.map((name, at) => [name, Boolean(bits & (1 << at))]));
const ALL_SETTINGS = Array.from({ length: 2 ** SWITCHES.length }, (_, bits) => settingOf(bits));
const ALL_ON = ALL_SETTINGS.at(-1)!;

/** A negation operator is the one thing that we show and 1.0.2 hides. */
function withoutNegation(document: AssertionsDocument): AssertionsDocument {
  for (const assertion of document.assertions) {
    assertion.operators = assertion.operators.filter(({ kind }) => kind !== "negation");
  }
  return document;
}

function expectSameView(document: AssertionsDocument, options: RenderOptions, note = ""): void {
  const ours = renderElementaryAssertions(document, options);
  let theirs = reference.renderElementaryAssertions(document, options);
  if (options.format === "md" && (options.layout === "compact" || options.layout === "readable")) {
    // These two are not locked, and keep each segment on one line.
    theirs = theirs.replace(/SegmentText: "[^"]*"/g, (text) => text.replace(/\s*\n\s*/g, " "));
  }
  if (ours !== theirs) expect(ours, `${note} ${JSON.stringify(options)}`).toBe(theirs);
}

describe.each(SAMPLE_NAMES)("the sample %s", (name) => {
  test.each(LOCKED_VIEWS)("renders as recorded in $format/$layout", (view) => {
    expect(renderElementaryAssertions(sampleDocument(name), view)).toBe(
      readSample(`${name}.${view.layout}.${view.format}`),
    );
  });

  test.each(VIEWS)("renders as in 1.0.2 in $format/$layout, with every setting of the switches", (view) => {
    const document = sampleDocument(name);
    for (const setting of ALL_SETTINGS) expectSameView(document, { ...view, ...setting });
  });
});

test.each([
  ["many segments from 1.0.2", () => reference.runFromRelations(joinedRelations(3), {})],
  ["our replay of many segments", () => withoutNegation(runFromRelations(joinedRelations(3)))],
  ["target-shape", () => withoutNegation(JSON.parse(readSample("target-shape.json")))],
  ["titles, flags and suppressed assertions", () => withoutNegation(fullDocument())],
])("%s: every view is that of 1.0.2", (_, make) => {
  const document = make();
  for (const view of VIEWS) for (const setting of [{}, ALL_ON]) expectSameView(document, { ...view, ...setting });
});

test("a negation operator changes only the meaning layout, and only by its word", () => {
  const document = fullDocument();
  for (const view of VIEWS.filter(({ layout }) => layout !== "meaning")) expectSameView(document, view);
  const options = { format: "md", layout: "meaning" } as const;
  const theirs = reference.renderElementaryAssertions(document, options);
  expect(renderElementaryAssertions(document, options)).toBe(theirs.replace(/ \| (store|⟦share)/g, " | not $1"));
});

function isComparable(document: AssertionsDocument): boolean {
  try {
    validateElementaryAssertions(document);
  } catch {
    return false;
  }
  const tokenIds = new Set(document.tokens.map((token) => token.id));
  return (
    document.coverage.unresolved.every(({ evidence }) => evidence.token_ids.every((id) => tokenIds.has(id))) &&
    document.assertions.every(({ operators }) => operators.every(({ kind }) => kind !== "negation"))
  );
}

test("the locked views are those of 1.0.2 for odd but valid documents", () => {
  const document = withoutNegation(fullDocument());
  let count = 0;
  for (const damage of damageEachField(document, 4)) {
    if (!isComparable(document)) continue;
    for (const view of LOCKED_VIEWS) expectSameView(document, { ...view, ...ALL_ON }, damage);
    count++;
  }
  expect(count).toBeGreaterThan(1000);
});

test("renderInPieces works where one string cannot hold the view", () => {
  const document = fullDocument();
  for (const token of document.tokens) token.surface = "x".repeat(20_000_000);
  const options = { normalizeDeterminers: false };
  expect(() => renderElementaryAssertions(document, options)).toThrow(
    expect.objectContaining({ code: "EA_RENDER_TOO_LARGE" }),
  );
  const length = [...renderInPieces(document, options)].reduce((sum, piece) => sum + piece.length, 0);
  expect(length).toBeGreaterThan(2 ** 29);
});
