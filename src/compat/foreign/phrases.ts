import { type Graph, type Phrase, type Vertex, VertexMap } from "../../compile/graph.ts";
import { headOf, type Mentions } from "../../compile/mentions.ts";

/** The mentions of another tool's document. One primary mention holds each token, as in version 1. */
export class Phrases {
  readonly #primary: VertexMap<Phrase>;
  readonly #single: VertexMap<Phrase>;
  readonly #nounChunk: VertexMap<Phrase>;
  readonly #holdsPredicate = new Map<Phrase, boolean>();

  constructor(graph: Graph, mentions: Mentions) {
    this.#primary = new VertexMap(graph);
    this.#single = new VertexMap(graph);
    this.#nounChunk = new VertexMap(graph);
    const longestFirst = graph.chunks
      .filter(({ kind }) => kind === "mwe")
      .sort((a, b) => b.words.length - a.words.length || startOf(a.words) - startOf(b.words));
    const rivals = [];
    for (const mwe of longestFirst) {
      const head = headOf(mwe);
      if (head === undefined) continue;
      if (mwe.words.some((word) => this.#primary.has(word))) rivals.push({ mwe, head });
      else hold(this.#primary, mentions.add("mwe", head, mwe.words, mwe));
    }
    for (const word of graph.words) {
      const phrase = mentions.add(this.#primary.has(word) ? "shadow" : "token", word);
      this.#single.set(word, phrase);
    }
    for (const { mwe, head } of rivals) mentions.add("rivalMwe", head, mwe.words, mwe);
    for (const chunk of graph.chunks) {
      const head = chunk.kind === "chunk" ? headOf(chunk) : undefined;
      const phrase = head && mentions.add("chunk", head, chunk.words, chunk);
      if (phrase !== undefined && chunk.type === "NP") hold(this.#nounChunk, phrase);
    }
  }

  /** The word alone, so that a predicate never swallows its object ("approve reports"). */
  single(word: Vertex): Phrase {
    const phrase = this.#single.get(word);
    if (phrase === undefined) throw new RangeError(`The token ${word.token.id} is not in this document.`);
    return phrase;
  }

  /** The longest noun phrase around the word that holds no predicate. A role often points at its first noun. */
  filler(word: Vertex, isPredicate: (word: Vertex) => boolean): Phrase {
    let best = this.single(word);
    for (const phrase of [this.#primary.get(word), this.#nounChunk.get(word)]) {
      if (phrase === undefined || phrase.words.length <= best.words.length) continue;
      if (!this.#holdsPredicate.has(phrase)) this.#holdsPredicate.set(phrase, phrase.words.some(isPredicate));
      if (!this.#holdsPredicate.get(phrase)) best = phrase;
    }
    return best;
  }
}

const startOf = (words: readonly Vertex[]): number => words[0]?.token.span.start ?? 0;

function hold(holders: VertexMap<Phrase>, phrase: Phrase): void {
  for (const word of phrase.words) holders.set(word, phrase);
}
