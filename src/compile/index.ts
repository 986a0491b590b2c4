import type { Assertion, AssertionsDocument } from "../document/assertions.ts";
import { checkSeedId } from "../document/options.ts";
import type { RelationsDocument } from "../document/relations.ts";
import { writeAssertion } from "./assertion.ts";
import { writeProjection, writeTitleEvidence } from "./bookkeeping.ts";
import { readBuiltin } from "./builtin.ts";
import { Ledger } from "./coverage.ts";
import { writeDiagnostics } from "./diagnostics.ts";
import { projectInnerRelations, readForeign } from "./foreign/index.ts";
import { addTo, type Graph, type Reading } from "./graph.ts";
import { type Group, Groups } from "./groups.ts";
import { readGraph } from "./input/index.ts";
import { Mentions } from "./mentions.ts";
import { findLostWords } from "./open-scope.ts";
import { digestOf, type SourceOptions, writeSources } from "./sources.ts";
import { Usage } from "./usage.ts";

export interface RelationsOptions extends SourceOptions {
  /** The document's name, in place of the input's `seed_id`. */
  seedId?: string;
}

/**
 * Compiles a relations document, from the built-in front end or from linguistic-enricher, into assertions.
 * Pure and synchronous. The result shares its tokens with the input, which it never changes.
 */
export function runFromRelations(relations: RelationsDocument, options?: RelationsOptions): AssertionsDocument {
  const seedId = checkSeedId(options?.seedId);
  // First, while the garbage that it makes has nothing of ours to push out of the young heap.
  const digest = digestOf(relations);
  const graph = readGraph(relations);
  const sources = writeSources(digest, graph, options ?? {});
  const mentions = new Mentions(graph);
  const reading = graph.builtin ? readBuiltin(graph, mentions) : readForeign(graph, mentions);
  const { assertions, members, lostWords } = writeAssertions(graph, reading);

  if (!graph.builtin) projectInnerRelations(graph, mentions);
  const dropped = graph.relations.filter(({ projected }) => !projected);
  const ledger = new Ledger(graph, mentions, lostWords, dropped);
  // The format demands a mention, even of a text that is all punctuation.
  const [firstWord] = graph.words;
  if (mentions.phrases.length === 0 && firstWord !== undefined) mentions.add("token", firstWord);
  const allMentions = mentions.inReadingOrder();

  return {
    seed_id: seedId ?? graph.seedId ?? "seed",
    stage: "elementary_assertions",
    index_basis: { text_field: "canonical_text", span_unit: "utf16_code_units" },
    canonical_text: graph.text,
    segments: graph.sentences.map(({ segment }) => segment),
    tokens: graph.words.map(({ token }) => token),
    mentions: allMentions,
    assertions,
    relation_projection: writeProjection(graph, mentions.phrases),
    accepted_annotations: graph.accepted,
    wiki_title_evidence: writeTitleEvidence(graph, mentions.phrases, assertions),
    diagnostics: writeDiagnostics(graph, {
      mentions: allMentions,
      assertions,
      dropped,
      members,
      warnings: ledger.warnings,
      titleIndexConfigured: sources.pipeline.wikipedia_title_index_configured,
    }),
    coverage: ledger.coverage(),
    sources,
    ...(graph.schemaVersion !== undefined && { schema_version: graph.schemaVersion }),
  };
}

function writeAssertions(graph: Graph, reading: Reading) {
  const groups = new Groups(graph.relations, reading);
  const usage = new Usage();
  const drafts = reading.clauses
    .toSorted((a, b) => a.predicate.head.index - b.predicate.head.index)
    .map((clause) => {
      const memberships = groups.of(clause);
      return { clause, memberships, relations: usage.record(clause, memberships) };
    });

  const lostWords = findLostWords(graph);
  const unsure = new Set(lostWords.filter(({ negates }) => negates).map(({ word }) => word.sentence));
  const members = new Map<Group, string[]>();
  const assertions = drafts.map(({ clause, memberships, relations }): Assertion => {
    clause.doubtful ||= unsure.has(clause.predicate.head.sentence);
    const assertion = writeAssertion(clause, memberships, relations);
    for (const group of groups.ofPredicate(clause)) addTo(members, group, assertion.id);
    return assertion;
  });
  return { assertions, members, lostWords };
}
