import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import type { AssertionsDocument } from "../../src/document/assertions.ts";
import type { RelationsDocument } from "../../src/document/relations.ts";
import { runFromRelations } from "../../src/index.ts";
import { type Compiled, compileConllu, compileText } from "../../src/pipeline.ts";
import { validateElementaryAssertions } from "../../src/validate/index.ts";
import { describeAssertions } from "../compile/documents.ts";
import { fuzz } from "../compile/mutate.ts";
import { startTitleServer } from "../upstream/title-server.ts";
import { joinedRelations, readSample, reference, SAMPLE_NAMES } from "./reference-package.ts";

const shared = (path: string): Buffer => readFileSync(new URL(`../../../shared/${path}`, import.meta.url));
const licence = (name: string): string => readFileSync(`/usr/share/common-licenses/${name}`, "utf8");
const sampleRelations = (name: string): RelationsDocument => JSON.parse(readSample(`${name}.relations.json`));

function expectStrictlyValid(document: AssertionsDocument): void {
  expect(validateElementaryAssertions(document, { strict: true })).toEqual({ ok: true });
  expect(reference.validateElementaryAssertions(document, { strict: true })).toEqual({ ok: true });
}

function expectSound({ relations, assertions }: Compiled): void {
  expect(assertions.assertions).not.toHaveLength(0);
  expectStrictlyValid(assertions);
  const replayed = runFromRelations(JSON.parse(JSON.stringify(relations)));
  expect(JSON.stringify(replayed.assertions)).toBe(JSON.stringify(assertions.assertions));
}

describe("every way in passes both strict validators, and replays to the same assertions", () => {
  test.each(["Apache-2.0", "GPL-3", "MPL-2.0"])("the %s licence", async (name) => {
    expectSound(await compileText(licence(name), { offline: true }));
  });

  test("Markdown", async () => {
    expectSound(await compileText(shared("documents/spec-v1.md").toString(), { offline: true, markup: "markdown" }));
  });

  test("CoNLL-U", () => {
    expectSound(compileConllu(gunzipSync(shared("data/en_ewt-ud-dev.conllu.gz")).toString(), {}));
  });

  test("text with a title index, in a handful of requests", async () => {
    const { endpoint, seen } = await startTitleServer(["License", "Derivative Works", "Copyright (law)"]);
    const services = { "wikipedia-title-index": { endpoint } };
    expectSound(await compileText(licence("Apache-2.0"), { services, wtiTimeoutMs: 60_000, timeoutMs: 60_000 }));
    expect(seen.requests.length).toBeLessThanOrEqual(3);
  });

  test("linguistic-enricher's relations, past ten sentences", () => {
    const relations = joinedRelations(3);
    expectSound({ relations, assertions: runFromRelations(relations) });
  });
});

test("version 1 can replay our relations", async () => {
  const { relations } = await compileText(licence("Apache-2.0"), { offline: true });
  expect(reference.runFromRelations(relations, {}).assertions).not.toHaveLength(0);
});

describe.each(SAMPLE_NAMES)("the replayed sample %s", (name) => {
  const relations = sampleRelations(name);
  const [ours, theirs] = [runFromRelations(relations), reference.runFromRelations(relations, {})];

  test("has the text, tokens, mentions and provenance of version 1", () => {
    const byId = <T extends { id: string }>(items: T[]) => Object.fromEntries(items.map((item) => [item.id, item]));
    const common = (document: AssertionsDocument) => ({
      text: [document.seed_id, document.schema_version, document.canonical_text, document.segments, document.tokens],
      mentions: byId(
        document.mentions
          .filter(({ id }) => !id.includes(":open"))
          .map(({ id, head_token_id, token_ids, is_primary, provenance }) => {
            return {
              id,
              head_token_id,
              is_primary,
              tokens: token_ids.toSorted(),
              signals: provenance?.lexicon_evidence,
            };
          }),
      ),
      annotations: byId(document.accepted_annotations),
      sources: document.sources,
    });
    expect(common(ours)).toEqual(common(theirs));
  });

  test("keeps every predicate of version 1", () => {
    const heads = ours.assertions.map(({ predicate }) => predicate.head_token_id);
    const mentions = new Map(theirs.mentions.map((mention) => [mention.id, mention.token_ids]));
    const lost = theirs.assertions.filter(
      ({ predicate }) => !mentions.get(predicate.mention_id)?.some((id) => heads.includes(id)),
    );
    expect(lost).toEqual([]);
  });

  test("cites each relation in an assertion or an unresolved item, unless it lies inside a mention", () => {
    const cited = new Set([
      ...ours.assertions.flatMap(({ evidence }) => evidence.relation_evidence.map((edge) => edge.annotation_id)),
      ...ours.coverage.unresolved.flatMap(({ evidence }) => evidence.upstream_relation_ids),
    ]);
    const uncited = theirs.relation_projection.all_relations.filter(
      ({ relation_id, label, head_mention_ids, dep_mention_ids }) =>
        !cited.has(relation_id) &&
        !(label === "modifier" && head_mention_ids.some((id) => dep_mention_ids.includes(id))),
    );
    expect(uncited).toEqual([]);
  });
});

test("the samples keep the negations that version 1 loses", () => {
  const read = (name: string) => describeAssertions(runFromRelations(sampleRelations(name)));
  expect(read("negation")).toContain("store(actor: The system, theme: share card numbers) negation modality=must");
  expect(read("copula-compare")).toContain("are(actor: Orders, attribute: free) negation");
  expect(read("unicode").filter((line) => !line.startsWith("? "))).toEqual([]);
});

test("mutated samples give a document that version 1 accepts, or a coded error", () => {
  fuzz(SAMPLE_NAMES.map(sampleRelations), 2000, (document) =>
    reference.validateElementaryAssertions(document, { strict: true }),
  );
});
