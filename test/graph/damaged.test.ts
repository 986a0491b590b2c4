import { expect, test } from "vitest";
import * as graph from "../../src/graph/index.ts";
import { type AssertionsDocument, diffAssertions, findStatements, toStatements } from "../../src/index.ts";
import * as norms from "../../src/norms/index.ts";
import { documentOf } from "./trees.ts";

const sound = documentOf(`No/DT/2/det user/NN/4/nsubj may/MD/4/aux pay/VB/0/root or/CC/6/cc leave/VB/4/conj
  if/IN/9/mark it/PRP/9/nsubj fails/VBZ/4/advcl`);

const VIEWS: ((document: AssertionsDocument) => unknown)[] = [
  toStatements,
  (document) => findStatements(document, { predicate: "pay" }),
  (document) => diffAssertions(sound, document),
  ...Object.values({ ...graph, ...norms }).filter((value) => typeof value === "function"),
];

/** The path to one field of each kind: a list's items are all alike. */
function pathsIn(value: unknown, path: string[] = [], found = new Map<string, string[]>()): Map<string, string[]> {
  for (const [key, member] of typeof value === "object" && value !== null ? Object.entries(value) : []) {
    const kind = [...path, key].join(".").replaceAll(/\d+/g, "");
    if (!found.has(kind)) found.set(kind, [...path, key]);
    pathsIn(member, [...path, key], found);
  }
  return found;
}

function damaged(path: string[], value: unknown, older = false): AssertionsDocument {
  const document: AssertionsDocument = JSON.parse(JSON.stringify(sound));
  if (older) for (const { predicate } of document.assertions) delete predicate.lemma;
  if (older) delete document.tokens[0]?.flags?.made_by;
  const parent = path.slice(0, -1).reduce((object, key) => Reflect.get(object, key) ?? {}, document as object);
  Reflect.set(parent, path.at(-1)!, value);
  return document;
}

test("each view names the field that a document lacks", () => {
  const error = expect.objectContaining({ code: "EA_STATEMENTS_DOCUMENT", path: "assertions[0].arguments" });
  for (const view of VIEWS) expect(() => view(damaged(["assertions", "0", "arguments"], undefined))).toThrow(error);
});

test.each([false, true])("whatever field is damaged, a view works or fails with a code (older: %s)", (older) => {
  const { seed_id, tokens, mentions, assertions, coverage } = sound;
  const bare = new Set<string>();
  for (const [kind, path] of pathsIn({ seed_id, tokens, mentions, assertions, coverage })) {
    for (const value of [undefined, null, 7]) {
      const document = damaged(path, value, older);
      for (const view of [graph.toTriples, norms.toNorms]) {
        try {
          view(document);
        } catch (error) {
          if (!(error instanceof Error && "code" in error)) bare.add(`${kind}: ${String(error)}`);
        }
      }
    }
  }
  expect([...bare]).toEqual([]);
});
