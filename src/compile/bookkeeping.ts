import type {
  Assertion,
  DroppedRelation,
  ListedRelation,
  RelationProjection,
  TitleEvidence,
} from "../document/assertions.ts";
import { sortedIds } from "../document/order.ts";
import { type Graph, isLocal, type Phrase, type Relation, type Vertex, VertexMap } from "./graph.ts";

/** More mentions than this over one word tell a reader nothing, and would be repeated for each of its relations. */
const MAX_HOLDERS = 32;

/** The mentions that hold a word. */
interface Holders {
  primary: string | null;
  all: string[];
}

export function writeProjection(
  graph: Graph,
  listed: readonly Relation[],
  phrases: readonly Phrase[],
): RelationProjection {
  const holdersOf = holderFinder(graph, listed, phrases);
  const rows = listed.map(({ id, label, head, dep }): ListedRelation => {
    const [ofHead, ofDep] = [holdersOf(head), holdersOf(dep)];
    return {
      relation_id: id,
      label,
      segment_id: head.token.segment_id,
      head_token_id: head.token.id,
      dep_token_id: dep.token.id,
      head_primary_mention_id: ofHead.primary,
      dep_primary_mention_id: ofDep.primary,
      head_mention_ids: sortedIds(ofHead.all),
      dep_mention_ids: sortedIds(ofDep.all),
    };
  });
  const projection: RelationProjection = {
    all_relations: rows,
    projected_relations: [],
    dropped_relations: [],
  };
  rows.forEach((row, index) => file(row, listed[index] as Relation, projection));
  return projection;
}

function file(row: ListedRelation, relation: Relation, projection: RelationProjection): void {
  const { relation_id, label, segment_id, head_token_id, dep_token_id } = row;
  const { head_primary_mention_id: head_mention_id, dep_primary_mention_id: dep_mention_id } = row;
  if (!relation.projected) {
    const { head_mention_ids: _head, dep_mention_ids: _dep, ...rest } = row;
    projection.dropped_relations.push(Object.assign(rest, { reason: dropReason(relation) }));
  } else if (head_mention_id !== null && dep_mention_id !== null) {
    projection.projected_relations.push({
      relation_id,
      label,
      segment_id,
      head_token_id,
      dep_token_id,
      head_mention_id,
      dep_mention_id,
    });
  }
}

function holderFinder(
  graph: Graph,
  relations: readonly Relation[],
  phrases: readonly Phrase[],
): (word: Vertex) => Holders {
  const holders = new VertexMap<Holders>(graph);
  const holdersOf = (word: Vertex): Holders => holders.get(word) ?? holders.set(word, { primary: null, all: [] });
  for (const { head, dep } of relations) {
    holdersOf(head);
    holdersOf(dep);
  }
  for (const { mention, words } of phrases) {
    for (const word of words) {
      const found = holders.get(word);
      if (found === undefined) continue;
      if (mention.is_primary) found.primary ??= mention.id;
      if (found.all.length < MAX_HOLDERS) found.all.push(mention.id);
    }
  }
  return holdersOf;
}

function dropReason(relation: Relation): DroppedRelation["reason"] {
  if (!isLocal(relation)) return "crosses_segments";
  return relation.head === relation.dep ? "self_loop_after_primary_projection" : "attaches_to_no_assertion";
}

const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

const normalize = (surface: string): string =>
  PLAIN.test(surface)
    ? surface.toLowerCase()
    : surface
        .normalize("NFKC")
        .replaceAll(/[\u2018\u2019\u02bc]/g, "'")
        .replaceAll(/[\u2010-\u2015]/g, "-")
        .replaceAll(/\s+/g, " ")
        .trim()
        .toLowerCase();

/** No source of signals sends titles, so the title lists are empty. */
export function writeTitleEvidence(
  listed: readonly Phrase[],
  listedAssertions: readonly Assertion[],
  hasAssertions: boolean,
): TitleEvidence {
  return {
    normalization: {
      unicode_form: "NFKC",
      punctuation_map: {
        apostrophes: "['\\u2018\\u2019\\u02bc]->'",
        dashes: "[\\u2010-\\u2015]->-",
        // concept-miner refuses a document without any `wiki_` key, and this is the only open object left to hold one.
        ...(!hasAssertions && { wiki_any_signal: false }),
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
