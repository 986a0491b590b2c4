import type { Assertion, DroppedRelation, RelationProjection, TitleEvidence } from "../document/assertions.ts";
import { sortedIds } from "../document/order.ts";
import { addTo, type Graph, isLocal, type Phrase, type Relation, type Word } from "./graph.ts";

// The assertions of the built-in rules quote every relation they use, so their documents list only the dropped ones.

const rowOf = ({ id, label, head, dep }: Relation) => ({
  relation_id: id,
  label,
  segment_id: head.token.segment_id,
  head_token_id: head.token.id,
  dep_token_id: dep.token.id,
});

export function writeProjection(graph: Graph, phrases: readonly Phrase[]): RelationProjection {
  const projection: RelationProjection = { all_relations: [], projected_relations: [], dropped_relations: [] };
  const listed = graph.builtin ? graph.relations.filter(({ projected }) => !projected) : graph.relations;
  const holders = holdersOf(listed, phrases);
  const primaryOf = (word: Word) => holders.get(word)?.find(({ mention }) => mention.is_primary)?.mention.id ?? null;
  const mentionsOf = (word: Word) => sortedIds((holders.get(word) ?? []).map(({ mention }) => mention.id));

  for (const relation of listed) {
    const [head, dep] = [primaryOf(relation.head), primaryOf(relation.dep)];
    const primaries = { head_primary_mention_id: head, dep_primary_mention_id: dep };
    if (!relation.projected) {
      projection.dropped_relations.push({ ...rowOf(relation), reason: dropReason(relation), ...primaries });
    } else if (head !== null && dep !== null) {
      projection.projected_relations.push({ ...rowOf(relation), head_mention_id: head, dep_mention_id: dep });
    }
    if (graph.builtin) continue;
    const all = { head_mention_ids: mentionsOf(relation.head), dep_mention_ids: mentionsOf(relation.dep) };
    projection.all_relations.push({ ...rowOf(relation), ...primaries, ...all });
  }
  return projection;
}

/** More mentions than this over one word tell a reader nothing, and would be repeated for each of its relations. */
const MAX_HOLDERS = 32;

function holdersOf(relations: readonly Relation[], phrases: readonly Phrase[]): Map<Word, Phrase[]> {
  const ends = new Set(relations.flatMap(({ head, dep }) => [head, dep]));
  const holders = new Map<Word, Phrase[]>();
  if (ends.size === 0) return holders;
  for (const phrase of phrases) {
    for (const word of phrase.words) {
      if (ends.has(word) && (holders.get(word)?.length ?? 0) < MAX_HOLDERS) addTo(holders, word, phrase);
    }
  }
  return holders;
}

function dropReason(relation: Relation): DroppedRelation["reason"] {
  if (!isLocal(relation)) return "crosses_segments";
  return relation.head === relation.dep ? "self_loop_after_primary_projection" : "attaches_to_no_assertion";
}

const normalize = (surface: string): string =>
  surface
    .normalize("NFKC")
    .replaceAll(/[\u2018\u2019\u02bc]/g, "'")
    .replaceAll(/[\u2010-\u2015]/g, "-")
    .replaceAll(/\s+/g, " ")
    .trim()
    .toLowerCase();

/** No source of signals sends titles, so the title lists are empty. */
export function writeTitleEvidence(graph: Graph, phrases: readonly Phrase[], assertions: Assertion[]): TitleEvidence {
  const listedAssertions = graph.builtin ? [] : assertions;
  const predicates = new Set(listedAssertions.map(({ predicate }) => predicate.mention_id));
  const listed = graph.builtin ? [] : phrases.filter(({ mention }) => mention.is_primary || predicates.has(mention.id));
  return {
    normalization: {
      unicode_form: "NFKC",
      punctuation_map: {
        apostrophes: "['\\u2018\\u2019\\u02bc]->'",
        dashes: "[\\u2010-\\u2015]->-",
        // concept-miner refuses a document without any `wiki_` key, and this is the only open object left to hold one.
        ...(assertions.length === 0 && { wiki_any_signal: false }),
      },
      whitespace: "collapse_spaces_trim",
      casefold: "toLowerCase",
    },
    mention_matches: listed.map(({ mention, words }) => ({
      mention_id: mention.id,
      normalized_surface: normalize(words.map(({ token }) => token.surface).join(" ")),
      exact_titles: [],
      prefix_titles: [],
    })),
    assertion_predicate_matches: listedAssertions.map(({ id, predicate }) => ({
      assertion_id: id,
      predicate_mention_id: predicate.mention_id,
      exact_titles: [],
      prefix_titles: [],
    })),
  };
}
