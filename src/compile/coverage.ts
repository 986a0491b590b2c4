import type { Coverage, Unresolved, UnresolvedReason } from "../document/assertions.ts";
import { addTo } from "../document/group.ts";
import { compareIds, sortedIds } from "../document/order.ts";
import { Budget } from "./budget.ts";
import { type Graph, idOf, type Phrase, type Relation, type GraphSegment, type Vertex } from "./graph.ts";
import type { Mentions } from "./mentions.ts";
import type { LostWord } from "./open-scope.ts";

const isOpen = (word: Vertex): boolean =>
  word.isContent && !word.stated && !word.mentioned && word.token.flags?.marker !== true;

const isInDomain = ({ mention, head }: Phrase): boolean => mention.is_primary && head.isContent;

/** Lists every content word, negation, modal and relation that no assertion uses. */
export class Ledger {
  /** For what has no content word in its sentence to be listed under. */
  readonly warnings: string[] = [];
  readonly #mentions: Mentions;
  readonly #budget = new Budget();
  readonly #items = new Map<Phrase, Unresolved>();
  readonly #listed = new Set<Vertex>();
  /** The relations that no assertion uses, by both their ends. */
  readonly #dropped = new Map<Vertex, Relation[]>();
  readonly #reported = new Set<Relation>();
  readonly #hosts = new Map<GraphSegment, (Vertex | undefined)[]>();

  constructor(graph: Graph, mentions: Mentions, lostWords: readonly LostWord[], dropped: readonly Relation[]) {
    this.#mentions = mentions;
    for (const relation of dropped) {
      addTo(this.#dropped, relation.head, relation);
      addTo(this.#dropped, relation.dep, relation);
    }
    const unused = mentions.phrases.filter((phrase) => isInDomain(phrase) && !phrase.used && phrase.words.some(isOpen));
    const alone = new Map(unused.filter(({ words }) => words.length === 1).map((phrase) => [phrase.head, phrase]));

    for (const { word } of lostWords) this.#listUnder(word, "operator_scope_open", alone.get(word));
    for (const phrase of unused) {
      if (!this.#items.has(phrase)) this.#list(phrase);
    }
    for (const [head, words] of namesAmong(graph.words.filter((word) => isOpen(word) && !this.#listed.has(word)))) {
      this.#list(mentions.add(words.length > 1 ? "phrase" : "token", head, words));
    }
    for (const relation of dropped) {
      if (!this.#reported.has(relation)) this.#listUnder(relation.dep, reasonFor([relation]));
    }
  }

  coverage(): Coverage {
    const primary = this.#mentions.phrases.filter(isInDomain).sort((a, b) => compareIds(a.mention.id, b.mention.id));
    const coverage: Coverage = {
      primary_mention_ids: [],
      covered_primary_mention_ids: [],
      uncovered_primary_mention_ids: [],
      unresolved: [...this.#items]
        .sort(([a], [b]) => a.mention.span.start - b.mention.span.start)
        .map(([, item]) => item),
    };
    for (const phrase of primary) {
      const list = this.#items.has(phrase)
        ? coverage.uncovered_primary_mention_ids
        : coverage.covered_primary_mention_ids;
      coverage.primary_mention_ids.push(phrase.mention.id);
      list.push(phrase.mention.id);
    }
    return coverage;
  }

  /** An item needs a mention with a content word as its head, so a modal or a "no" borrows its neighbour. */
  #listUnder(word: Vertex, reason: UnresolvedReason, own?: Phrase): void {
    const host = word.isContent ? word : this.#hostOf(word);
    if (host === undefined) {
      this.warnings.push(`${reason}:${word.token.segment_id}`);
      return;
    }
    const words = host === word ? [word] : host.place < word.place ? [host, word] : [word, host];
    this.#list(own ?? this.#mentions.add("open", host, words), reason, [word]);
  }

  #list(phrase: Phrase, reason?: UnresolvedReason, words = phrase.words): void {
    const relations = words.flatMap((word) => this.#dropped.get(word) ?? []);
    this.#budget.spend(relations.length);
    for (const relation of relations) this.#reported.add(relation);
    for (const word of words) this.#listed.add(word);
    const { id, segment_id, span } = phrase.mention;
    this.#items.set(phrase, {
      kind: "unresolved_attachment",
      segment_id,
      mention_id: id,
      mention_ids: [id],
      reason: reason ?? reasonFor(relations),
      evidence: {
        token_ids: sortedIds(words.map(idOf)),
        upstream_relation_ids: sortedIds(relations.map((relation) => relation.id)),
        span: { ...span },
      },
    });
  }

  /** The word's head in the tree, or the next content word, or the one before. */
  #hostOf({ governor, sentence, place }: Vertex): Vertex | undefined {
    if (governor?.isContent && governor.sentence === sentence) return governor;
    const hosts = this.#hosts.get(sentence) ?? nextContentWords(sentence.words);
    this.#hosts.set(sentence, hosts);
    return hosts[place];
  }
}

const NAME_PARTS = new Set(["compound", "flat", "amod", "nummod"]);
/** Also ends a cycle in a damaged tree. */
const MAX_NAME_DEPTH = 8;

/** Groups words by the head of the name that they are part of, so that "Data Protection Policy" is one item. */
function namesAmong(words: readonly Vertex[]): Map<Vertex, Vertex[]> {
  const candidates = new Set<Vertex | undefined>(words);
  const headOf = (word: Vertex): Vertex => {
    let head = word;
    for (let depth = 0; depth < MAX_NAME_DEPTH; depth++) {
      const { governor, sentence, token } = head;
      if (governor?.sentence !== sentence || !candidates.has(governor)) return head;
      if (!NAME_PARTS.has(token.flags?.deprel ?? "")) return head;
      head = governor;
    }
    return word;
  };
  const names = new Map<Vertex, Vertex[]>();
  for (const word of words) addTo(names, headOf(word), word);
  return names;
}

function nextContentWords(words: readonly Vertex[]): (Vertex | undefined)[] {
  let next = words.findLast((word) => word.isContent);
  return words
    .toReversed()
    .map((word) => (next = word.isContent ? word : next))
    .reverse();
}

function reasonFor(dropped: readonly Relation[]): UnresolvedReason {
  if (dropped.length === 0) return "missing_relation";
  const untyped = dropped.some(({ conjunction }) => conjunction !== undefined && conjunction.type === undefined);
  return untyped ? "coord_type_missing" : "projection_failed";
}
