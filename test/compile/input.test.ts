import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { runFromRelations } from "../../src/replay.ts";
import type { SourceInput } from "../../src/document/assertions.ts";
import type { RelationsDocument } from "../../src/document/relations.ts";
import { ValidationError } from "../../src/validate/index.ts";
import { compileStrictly, describeAssertions, foreign } from "./documents.ts";

const sound = () => foreign("The/DT user/NN pays/VBZ | Stop/VB", ["NP The *user", "actor pays user"]);

/** A sound document with one field replaced. */
function damaged(path: string, value: unknown): RelationsDocument {
  const document = sound();
  const keys = path.split(/[.[\]]+/).filter(Boolean);
  const last = keys.pop() ?? "";
  const parent = keys.reduce((object, key) => Reflect.get(object, key), document as object);
  Reflect.set(parent, last, value);
  return document;
}

describe("malformed relations", () => {
  test.each<[path: string, value: unknown, code: string, reported?: string]>([
    ["canonical_text", 7, "FIELD"],
    ["seed_id", "", "FIELD"],
    ["schema_version", 1, "FIELD"],
    ["index_basis", { unit: "words" }, "FIELD", "index_basis.unit"],
    ["provenance", { warnings: [3] }, "FIELD", "provenance.warnings[0]"],
    ["tokens", [], "FIELD"],
    ["annotations", undefined, "FIELD"],
    ["segments[0].span", undefined, "FIELD"],
    ["segments[1].id", "s1", "DUPLICATE_ID"],
    ["segments[1].span", { start: 0, end: 99 }, "SPAN"],
    ["segments[1].token_range", { start: 0, end: 9 }, "SPAN"],
    ["tokens[1]", null, "FIELD"],
    ["tokens[1].id", "t1", "DUPLICATE_ID"],
    ["tokens[0].id", "t2", "DUPLICATE_ID", "tokens[1].id"],
    ["tokens[1].i", "1", "FIELD"],
    ["tokens[1].pos.tag", "", "FIELD"],
    ["tokens[1].flags", [], "FIELD"],
    ["tokens[1].segment_id", "s9", "UNKNOWN_ID"],
    ["tokens[1].segment_id", "s2", "SPAN", "tokens[1].span"],
    ["tokens[1].span.start", -1, "FIELD"],
    ["tokens[1].span.end", 4.5, "FIELD"],
    ["tokens[1].span", { start: 5, end: 4 }, "SPAN"],
    ["annotations[2].id", "r1", "DUPLICATE_ID"],
    ["annotations[2].status", "acepted", "FIELD"],
    ["annotations[2].label", undefined, "FIELD"],
    ["annotations[2].head.id", "t9", "UNKNOWN_ID"],
    ["annotations[2].head.id", "t03", "UNKNOWN_ID"],
    ["annotations[2].dep", { i: 9 }, "UNKNOWN_ID", "annotations[2].dep.i"],
    ["annotations[2].sources[0].evidence.word_token_ids", "t1", "FIELD"],
    ["annotations[1].chunk_id", "r9", "UNKNOWN_ID"],
    ["annotations[0].anchor.selectors[0].token_ids[1]", "__proto__", "UNKNOWN_ID"],
    ["annotations[0].anchor.selectors[0].token_ids[1]", "t4", "SPAN", "annotations[0].anchor.selectors"],
  ])("%s = %j", (path, value, code, reported = path) => {
    const error = { code: `EA_RELATIONS_${code}`, path: reported, message: expect.stringContaining(reported) };
    expect(() => runFromRelations(damaged(path, value))).toThrow(expect.objectContaining(error));
  });

  test.each([null, "text", [[]]])("%j is no document", (input) => {
    expect(() => runFromRelations(input as never)).toThrow("the document must be an object");
  });

  test("an assertions document is named for what it is", () => {
    expect(() => runFromRelations(compileStrictly(sound()) as never)).toThrow("compiled already");
  });

  test("legacy slots keep their ValidationError", () => {
    const run = () => runFromRelations(damaged("assertions", [{ slots: {} }]));
    expect(run).toThrow(ValidationError);
    expect(run).toThrow(expect.objectContaining({ code: "EA_VALIDATE_LEGACY_SLOTS" }));
  });

  test("a circular document", () => {
    const document = sound();
    document.inputs = document;
    expect(() => runFromRelations(document)).toThrow(expect.objectContaining({ code: "EA_RELATIONS_NOT_JSON" }));
  });
});

describe("tolerated variations", () => {
  test.each<[string, unknown]>([
    ["annotations[2].dep", { i: 1 }],
    ["annotations[1].status", "candidate"],
    ["annotations[3]", { id: "root", kind: "dependency", status: "accepted", is_root: true, dep: { id: "t3" } }],
    ["segments[0].token_range", undefined],
    ["tokens[1].surface", undefined],
    ["tokens[1].normalized", null],
    ["tokens[1].lemma", "user"],
    ["tokens[1].pos.morph", {}],
    ["tokens[1].span.unit", "x"],
    ["tokens[1].lexicon", { other: {} }],
    ["tokens[3].id", "Last word"],
  ])("%s = %j", (path, value) => {
    const document = compileStrictly(damaged(path, value));
    expect(describeAssertions(document)).toEqual(["pays(actor: The user)"]);
    expect(document.segments[0]?.token_range).toEqual({ start: 0, end: 3 });
  });
});

describe("span units", () => {
  const utf16 = foreign("🙂/NN Zoë/NNP pays/VBZ €/NN", ["actor pays Zoë"]);
  const inUnit = (unit: string, lengthOf: (text: string) => number): RelationsDocument => {
    const convert = (offset: number) => lengthOf(utf16.canonical_text.slice(0, offset));
    const text = JSON.stringify({ ...utf16, index_basis: { unit } });
    return JSON.parse(text, (key, value) =>
      key === "span" ? { start: convert(value.start), end: convert(value.end) } : value,
    );
  };

  test.each([
    inUnit("unicode_codepoints", (text) => Array.from(text).length),
    inUnit("bytes_utf8", (text) => Buffer.byteLength(text)),
  ])("$index_basis.unit become UTF-16", (relations) => {
    expect(relations.tokens).not.toEqual(utf16.tokens);
    expect({ ...compileStrictly(relations), sources: null }).toEqual({ ...compileStrictly(utf16), sources: null });
  });

  test("a byte offset inside a character is refused", () => {
    const relations = inUnit("bytes_utf8", (text) => Buffer.byteLength(text));
    relations.tokens[0]!.span.end = 2;
    expect(() => runFromRelations(relations)).toThrow("tokens[0].span starts or ends inside a character");
  });
});

describe("provenance", () => {
  const own: SourceInput = { artifact: "seed.txt", digest: "abc" };
  const digest = createHash("sha256").update(JSON.stringify(sound())).digest("hex");
  const entry = { artifact: "relations_extracted.in_memory", digest, origin: { kind: "in_memory" } };

  test("records the relations, after the caller's inputs", () => {
    expect(runFromRelations(sound(), { sourceInputs: [own] }).sources).toEqual({
      inputs: [own, entry],
      pipeline: {
        target: "relations_extracted",
        relations_extracted_digest: digest,
        token_count: 4,
        annotation_count: 3,
        wikipedia_title_index_configured: false,
      },
    });
  });

  test("leaves the relations out on request, unless nothing would be left", () => {
    const inputs = (sourceInputs: SourceInput[]) =>
      runFromRelations(sound(), { sourceInputs, suppressDefaultRelationsSource: true }).sources.inputs;
    expect([inputs([own]), inputs([])]).toEqual([[own], [entry]]);
  });

  test("records an endpoint, and warns when it left no signal", () => {
    const { sources, diagnostics } = runFromRelations(sound(), { wtiEndpoint: "http://127.0.0.1" });
    expect(sources.pipeline.wikipedia_title_index_configured).toBe(true);
    expect(diagnostics.warnings).toEqual(["wti_configured_but_no_token_wiki_signals"]);
  });

  test("carries the name and the schema version, or none", () => {
    const named = { ...sound(), seed_id: "policy", schema_version: "1.2.0" };
    expect(runFromRelations(named)).toMatchObject({ seed_id: "policy", schema_version: "1.2.0" });
    expect(runFromRelations(named, { seedId: "other" }).seed_id).toBe("other");
    expect(runFromRelations(sound())).not.toHaveProperty("schema_version");
  });

  test("never changes its input", () => {
    const frozen = JSON.parse(JSON.stringify(sound()), (_, value) => Object.freeze(value));
    expect(runFromRelations(frozen)).toEqual(runFromRelations(sound()));
  });
});

test.each([
  ["rel-000000000000", "x", "rel-000000000000"],
  ["rel-000000000002", "x", "rel-000000000002"],
  ["rel-000000000001", "x", "rel-000000000001"],
])("an id that is repeated is refused, whichever of the two ends in its own index: %s", (...ids) => {
  const relations = sound();
  relations.annotations.forEach((annotation, at) => Object.assign(annotation, { id: ids[at], chunk_id: ids[0] }));
  expect(() => runFromRelations(relations)).toThrow(
    expect.objectContaining({ code: "EA_RELATIONS_DUPLICATE_ID", path: "annotations[2].id" }),
  );
});
