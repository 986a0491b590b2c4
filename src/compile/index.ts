import type { Assertion, AssertionsDocument } from "../document/assertions.ts";
import { addTo } from "../document/group.ts";
import { checkSeedId } from "../document/options.ts";
import type { RelationsDocument } from "../document/relations.ts";
import type { Steps } from "../document/steps.ts";
import { writeAssertion } from "./assertion.ts";
import { Ledger } from "./coverage.ts";
import { writeDiagnostics } from "./diagnostics.ts";
import type { Dialect } from "./dialect.ts";
import { type Graph, type Drafts } from "./graph.ts";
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

/** Each stage is about so many times as fast as the parser. */
const PACE = 20;

/** Pure. The result shares its tokens with the input, which it never changes. */
export function* compile(
  relations: RelationsDocument,
  dialect: Dialect,
  options?: RelationsOptions,
): Steps<AssertionsDocument> {
  const seedId = checkSeedId(options?.seedId);
  // First, while the garbage that it makes has nothing of ours to push out of the young heap.
  const digest = digestOf(relations);
  const stage = (Array.isArray(relations?.tokens) ? relations.tokens.length : 0) / PACE;
  yield stage;
  const graph = readGraph(relations, dialect);
  yield stage;
  const sources = writeSources(digest, graph, options ?? {});
  const mentions = new Mentions(graph);
  const drafts = dialect.read(graph, mentions);
  yield stage;
  const { assertions, members, lostWords } = writeAssertions(graph, drafts, dialect);
  yield stage;

  dialect.settle?.(graph, mentions);
  const dropped = graph.relations.filter(({ projected }) => !projected);
  const ledger = new Ledger(graph, mentions, lostWords, dropped);
  yield stage;
  // The format demands a mention, even of a text that is all punctuation.
  const [firstWord] = graph.words;
  if (mentions.phrases.length === 0 && firstWord !== undefined) mentions.add("token", firstWord);
  const allMentions = mentions.inReadingOrder();
  const { relation_projection, wiki_title_evidence } = dialect.bookkeeping(graph, mentions.phrases, assertions);
  yield stage;

  return {
    seed_id: seedId ?? graph.seedId ?? "seed",
    stage: "elementary_assertions",
    index_basis: { text_field: "canonical_text", span_unit: "utf16_code_units" },
    canonical_text: graph.text,
    segments: graph.sentences.map(({ segment }) => segment),
    tokens: graph.words.map(({ token }) => token),
    mentions: allMentions,
    assertions,
    relation_projection,
    accepted_annotations: graph.accepted,
    wiki_title_evidence,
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

function writeAssertions(graph: Graph, read: Drafts, dialect: Dialect) {
  const groups = new Groups(graph.relations, read);
  const usage = new Usage();
  const clauses = read.clauses.toSorted((a, b) => a.predicate.head.index - b.predicate.head.index);
  const members = new Map<Group, string[]>();
  const assertions = clauses.map((clause): Assertion => {
    const memberships = groups.of(clause);
    const assertion = writeAssertion(clause, memberships, usage.record(clause, memberships));
    for (const group of groups.ofPredicate(clause)) addTo(members, group, assertion.id);
    return assertion;
  });

  const lostWords = findLostWords(graph, dialect);
  const unsure = new Set(lostWords.filter(({ negates }) => negates).map(({ word }) => word.sentence));
  clauses.forEach(({ predicate }, at) => {
    if (unsure.has(predicate.head.sentence)) assertions[at]!.diagnostics!.predicate_quality = "low";
  });
  return { assertions, members, lostWords };
}
