import type { Mention, MentionProvenance } from "../document/assertions.ts";
import { TITLE_INDEX } from "../document/signals.ts";
import { type Chunk, type Graph, idOf, type Phrase, type Vertex } from "./graph.ts";

interface MentionType {
  suffix: string;
  kind: Mention["kind"];
  priority: number;
  isPrimary: boolean;
  source: MentionProvenance["source_kind"];
}

const TYPES = {
  mwe: { suffix: "mwe", kind: "mwe", priority: 0, isPrimary: true, source: "mwe_materialized" },
  token: { suffix: "token", kind: "token", priority: 1, isPrimary: true, source: "token_fallback" },
  rivalMwe: { suffix: "mwe_alt", kind: "mwe", priority: 2, isPrimary: false, source: "mwe_alternative" },
  phrase: { suffix: "chunk", kind: "chunk", priority: 3, isPrimary: true, source: "chunk_accepted" },
  chunk: { suffix: "chunk", kind: "chunk", priority: 3, isPrimary: false, source: "chunk_accepted" },
  /** A name inside a phrase, and a phrase from the word that governs it up to such a name. */
  inner: { suffix: "inner", kind: "chunk", priority: 4, isPrimary: false, source: "chunk_accepted" },
  lead: { suffix: "lead", kind: "chunk", priority: 4, isPrimary: false, source: "chunk_accepted" },
  shadow: { suffix: "token_shadow", kind: "token", priority: 4, isPrimary: false, source: "token_shadow" },
  /** Stands for an unresolved item that no other mention can carry. */
  open: { suffix: "open", kind: "chunk", priority: 5, isPrimary: true, source: undefined },
} satisfies Record<string, MentionType>;

/** All the mentions of a document. */
export class Mentions {
  readonly phrases: Phrase[] = [];
  /** By suffix and span, which costs far less than hashing each id. */
  readonly #timesTaken = new Map<string, Map<number, number>>();
  readonly #offsets: number;
  readonly #hasSignals: boolean;

  constructor({ text, words, chunks }: Graph) {
    this.#offsets = text.length + 1;
    this.#hasSignals =
      words.some(({ token }) => token.lexicon !== undefined) || chunks.some(({ signals }) => signals !== undefined);
  }

  add(typeName: keyof typeof TYPES, head: Vertex, words: readonly Vertex[] = [head], chunk?: Chunk): Phrase {
    const type: MentionType = TYPES[typeName];
    let { start, end } = head.token.span;
    for (const { token } of words) {
      start = Math.min(start, token.span.start);
      end = Math.max(end, token.span.end);
    }
    const mention: Mention = {
      id: `m:${head.token.segment_id}:${start}-${end}:${this.#freeSuffix(type.suffix, start, end)}`,
      kind: type.kind,
      priority: type.priority,
      token_ids: words.map(idOf),
      head_token_id: head.token.id,
      span: { start, end },
      segment_id: head.token.segment_id,
      is_primary: type.isPrimary,
    };
    // A lead is no name, so titles say nothing of it.
    if (type.source !== undefined)
      mention.provenance = this.#provenance(type.source, typeName === "lead" ? [] : words, chunk);
    const phrase = { mention, head, words, used: false };
    this.phrases.push(phrase);
    return phrase;
  }

  inReadingOrder(): Mention[] {
    return this.phrases
      .map(({ mention }) => mention)
      .sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end || a.priority - b.priority);
  }

  #freeSuffix(suffix: string, start: number, end: number): string {
    let taken = this.#timesTaken.get(suffix);
    if (!taken) this.#timesTaken.set(suffix, (taken = new Map<number, number>()));
    const span = (end - start) * this.#offsets + start;
    const times = (taken.get(span) ?? 0) + 1;
    taken.set(span, times);
    return times === 1 ? suffix : `${suffix}:${times}`;
  }

  #provenance(source: MentionProvenance["source_kind"], words: readonly Vertex[], chunk?: Chunk): MentionProvenance {
    const provenance: MentionProvenance =
      chunk === undefined
        ? { source_kind: source, head_strategy: "explicit" }
        : { source_annotation_id: chunk.id, source_kind: source, head_strategy: headStrategy(chunk) };
    const evidence = this.#hasSignals ? lexiconEvidence(words, chunk?.signals) : undefined;
    if (evidence !== undefined) {
      provenance.lexicon_source = TITLE_INDEX;
      provenance.lexicon_evidence = evidence;
    }
    return provenance;
  }
}

const headStrategy = (chunk: Chunk): MentionProvenance["head_strategy"] =>
  chunk.head === undefined ? "pos_fallback" : "explicit";

/** The head that the chunk names; else its last noun, its last content word or its last word. */
export function headOf({ head, words }: Chunk): Vertex | undefined {
  return (
    head ??
    words.findLast(({ tag }) => tag.startsWith("NN")) ??
    words.findLast((word) => word.isContent) ??
    words.at(-1)
  );
}

function lexiconEvidence(words: readonly Vertex[], mwe: Chunk["signals"]): Record<string, unknown> | undefined {
  const tokens = [];
  for (const { token } of words) {
    const evidence = token.lexicon?.wikipedia_title_index;
    if (evidence !== undefined) tokens.push({ token_id: token.id, evidence });
  }
  if (tokens.length === 0) return mwe && { mwe };
  return mwe === undefined ? { tokens } : { mwe, tokens };
}
