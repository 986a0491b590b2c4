import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runFromRelations, toStatements } from "../../src/index.ts";
import { toNorms } from "../../src/norms/index.ts";
import { renderElementaryAssertions } from "../../src/render/index.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { describeAssertions } from "../compile/documents.ts";

// Users have files like these. Never write them again: a new format gets a new folder.
const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const open = (file: string, format = "1.0.0") => JSON.parse(read(`${format}/${file}`));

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
    const found = toStatements(saved).map(({ modality, negated, predicate }) => [
      modality,
      negated && "not",
      predicate,
    ]);
    expect(found.map((words) => words.filter(Boolean).join(" "))).toEqual(statements);
  });

  test("give every key of their statements the value that its release gave it", () => {
    const released = read(`1.0.0/${name}.statements.jsonl`).trim().split("\n");
    expect(toStatements(saved)).toMatchObject(released.map((line) => JSON.parse(line)));
  });

  test("replay to the same assertions, with the same ids and digest", () => {
    const replayed = runFromRelations(open(`${name}.relations.json`));
    expect(describeAssertions(replayed)).toEqual(describeAssertions(saved));
    expect(replayed.assertions.map(({ id }) => id)).toEqual(saved.assertions.map(({ id }: { id: string }) => id));
    expect(replayed.sources.pipeline).toEqual(saved.sources.pipeline);
  });
});

test("a document of format 1.0.0 gives norms", () => {
  expect(toNorms(open("builtin.assertions.json")).map(({ force, action }) => `${force} ${action.lemma}`)).toEqual([
    "must not store",
    "must not share",
    "must keep",
  ]);
});

describe("the documents of format 1.1.0", () => {
  const saved = open("contract.assertions.json", "1.1.0");

  test("validate, and give the statements and norms that their release gave", () => {
    expect(validateElementaryAssertions(saved, { strict: true })).toEqual({ ok: true });
    expect(toStatements(saved)).toMatchObject(open("contract.statements.json", "1.1.0"));
    expect(toNorms(saved).map(({ place, force, action }) => `${place.clause} ${force} ${action.lemma}`)).toEqual([
      "1.1(a) must not sell",
      "1.1(b) must not rent",
      "1.2 must pay",
    ]);
  });

  test("replay to the same statements", () => {
    const replayed = runFromRelations(open("contract.relations.json", "1.1.0"));
    expect(toStatements(replayed)).toEqual(toStatements(saved));
  });
});
