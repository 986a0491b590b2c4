// What a release offered stays. Add to these lists, and never take from them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { PUBLIC_ENTRIES } from "../scripts/build/layout.ts";
import { COMMANDS } from "../src/cli/commands/index.ts";
import { runElementaryAssertions, toStatements } from "../src/index.ts";

const EXPORTS = {
  index:
    "ElementaryAssertionsError diffAssertions findStatements runElementaryAssertions runFromBytes runFromConllu runFromRelations toStatements",
  enrich: "enrichText",
  validate: "ValidationError validateElementaryAssertions",
  render: "renderElementaryAssertions renderInPieces",
  matchers: "matchers",
  norms: "notUnderstood toNorms",
  check: "checkDocuments",
  graph: "toTriples",
  tools: "runCli usage",
};
const VIEW = "format layout segments mentions coverage debugIds normalizeDeterminers renderUncoveredDelta";
const FLAGS = {
  run: `text in conllu relations out offline wtiEndpoint timeoutMs wtiTimeoutMs enricher markup seedId saveRelations reproducible ${VIEW}`,
  validate: "in strict",
  render: `in out ${VIEW}`,
  find: "actor predicate theme recipient attribute condition modality negated flagged embedded format markup exitCode",
  diff: "format exitCode out markup",
  batch: "jobs markup norms",
  parse: "text in out markup",
  norms: "party force keyword flagged by format out",
  check: "preset config baseline format",
  report: "out",
  app: "out",
};
const STATEMENT =
  "id doc line column section label place predicate modality negated flagged doubts roles operators conditions embedded sentence";

const all = (names) => expect.arrayContaining(names.split(" "));

test.each(Object.entries(EXPORTS))("the exports of %s", async (entry, names) => {
  expect(manifest.exports).toHaveProperty([entry === "index" ? "." : `./${entry}`]);
  expect(Object.keys(await import(`../${PUBLIC_ENTRIES[entry]}`))).toEqual(all(names));
});

test.each(Object.entries(FLAGS))("the flags of %s", async (name, flags) => {
  expect(Object.keys((await COMMANDS[name].load()).command.flags)).toEqual(all(flags));
});

test("the keys of a statement", async () => {
  const [statement, inner] = toStatements(
    await runElementaryAssertions("All users must pay if they stay.", { offline: true }),
  );
  expect(Object.keys(statement)).toEqual(all(STATEMENT));
  expect(Object.keys(statement.roles.actor[0])).toEqual(all("text span head lemma"));
  expect(Object.keys(statement.operators[0])).toEqual(all("kind words role"));
  expect(Object.keys(statement.conditions[0])).toEqual(all("word text span head statements"));
  expect(Object.keys(inner.embedded)).toEqual(all("link id verb"));
});

test("the option model takes a model's bytes", async () => {
  const model = readFileSync(new URL("../model/parser.bin", import.meta.url));
  const compile = (options) => runElementaryAssertions("Users must pay.", { offline: true, ...options });
  expect(await compile({ model })).toEqual(await compile({}));
  await expect(compile({ model: model.subarray(1) })).rejects.toMatchObject({ code: "EA_MODEL_DAMAGED" });
});
