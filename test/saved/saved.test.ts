import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runFromRelations, toStatements } from "../../src/index.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { describeAssertions } from "../compile/documents.ts";

// Users have files like these. Never write them again: a new format gets a new folder.
const open = (file: string) => JSON.parse(readFileSync(new URL(`1.0.0/${file}`, import.meta.url), "utf8"));

describe.each([
  ["builtin", ["must not store", "must not share", "agree", "shall keep"]],
  ["foreign", ["must not shared", "may read", "delete"]],
])("the %s documents of format 1.0.0", (name, statements) => {
  const saved = open(`${name}.assertions.json`);

  test("validate and render", () => {
    expect(validateElementaryAssertions(saved, { strict: true })).toEqual({ ok: true });
    expect(renderElementaryAssertions(saved)).toContain("negation(");
  });

  test("give their statements", () => {
    const read = toStatements(saved).map(({ modality, negated, predicate }) => [modality, negated && "not", predicate]);
    expect(read.map((words) => words.filter(Boolean).join(" "))).toEqual(statements);
  });

  test("replay to the same assertions, with the same ids and digest", () => {
    const replayed = runFromRelations(open(`${name}.relations.json`));
    expect(describeAssertions(replayed)).toEqual(describeAssertions(saved));
    expect(replayed.assertions.map(({ id }) => id)).toEqual(saved.assertions.map(({ id }: { id: string }) => id));
    expect(replayed.sources.pipeline).toEqual(saved.sources.pipeline);
  });
});
