import type { AnnotationSummary } from "../../document/assertions.ts";
import { sortedIds } from "../../document/order.ts";
import { TITLE_INDEX } from "../../document/signals.ts";
import type { Span } from "../../document/text.ts";
import type { Dialect } from "../dialect.ts";
import { type Chunk, type Conjunction, type Graph, idOf, type Relation, type Vertex } from "../graph.ts";
import { AnnotationIds } from "./annotation-ids.ts";
import {
  each,
  expected,
  Fault,
  type Fields,
  fields,
  list,
  name,
  optional,
  repeatedId,
  text,
  unknownId,
} from "./fields.ts";
import type { SpanReader } from "./spans.ts";
import type { Words } from "./words.ts";

const RELATION_SOURCE = "relation-extraction";
const NO_WORDS: readonly Vertex[] = [];

/** Reads a document's annotations into a graph. */
export class AnnotationReader {
  readonly #graph: Graph;
  readonly #words: Words;
  readonly #readSpan: SpanReader;
  readonly #summarizes: Dialect["summarizes"];
  /** One list for each rule, since a document may have a million relations. */
  readonly #sourceNames = new Map<string | undefined, string[]>();
  readonly #chunks = new Map<string, Chunk>();
  readonly #chunkHeads: { chunkId: string; head: Vertex; index: number }[] = [];
  /** What the current annotation's selectors name. */
  #selected: readonly Vertex[] = NO_WORDS;
  #span: Span | undefined;

  constructor(graph: Graph, words: Words, readSpan: SpanReader, summarizes: Dialect["summarizes"]) {
    this.#summarizes = summarizes;
    this.#graph = graph;
    this.#words = words;
    this.#readSpan = readSpan;
  }

  read(annotations: unknown): void {
    const ids = new AnnotationIds(list(annotations, "annotations"));
    each(annotations, "annotations", (item, index) => this.#readOne(fields(item, ""), index, ids));
    for (const { chunkId, head, index } of this.#chunkHeads) {
      if (!ids.has(chunkId)) unknownId("chunk", chunkId, `annotations[${index}].chunk_id`);
      const chunk = this.#chunks.get(chunkId);
      if (chunk?.words.includes(head)) chunk.head = head;
    }
    this.#graph.annotationCount = ids.size;
  }

  #readOne(annotation: Fields, index: number, ids: AnnotationIds): void {
    const id = name(annotation.id, ".id");
    if (!ids.add(id)) repeatedId(id, ".id");
    const kind = name(annotation.kind, ".kind");
    const accepted = isAccepted(annotation.status);
    this.#readAnchor(annotation.anchor);
    if (accepted && this.#summarizes === "annotations")
      this.#graph.accepted.push(this.#summarize(id, kind, annotation));

    if (kind === "dependency") this.#readDependency(id, accepted, annotation);
    else if (kind === "negation_scope" || kind === "modality_scope") this.#readScope(id, kind, annotation);
    else if (accepted && (kind === "chunk" || kind === "mwe")) this.#readChunk(id, kind, annotation);
    else if (accepted && kind === "chunk_head") {
      const head = this.#words.byReference(annotation.head, ".head");
      this.#chunkHeads.push({ chunkId: name(annotation.chunk_id, ".chunk_id"), head, index });
    }
  }

  #readAnchor(value: unknown): void {
    this.#selected = NO_WORDS;
    this.#span = undefined;
    const selectors = optional(fields, value, ".anchor")?.selectors;
    if (selectors !== undefined) each(selectors, ".anchor.selectors", this.#readSelector);
  }

  readonly #readSelector = (item: unknown): void => {
    const selector = fields(item, "");
    const type = name(selector.type, ".type");
    if (type === "TokenSelector") this.#selected = this.#words.byIds(selector.token_ids, ".token_ids");
    else if (type === "TextPositionSelector") this.#span = this.#readSpan(selector.span, ".span");
    else if (type === "SegmentSelector") this.#words.sentence(selector.segment_id, ".segment_id");
  };

  #summarize(id: string, kind: string, annotation: Fields): AnnotationSummary {
    const label = optional(text, annotation.label, ".label");
    const names: string[] = [];
    eachSource(annotation, (sourceName) => names.push(sourceName));
    const token_ids = sortedIds(this.#selected.map(idOf));
    const source_names = sortedIds(names);
    const summary: AnnotationSummary = { id, kind, status: "accepted", token_ids, source_names };
    if (label !== undefined) summary.label = label;
    if (this.#span !== undefined) summary.span = this.#span;
    return summary;
  }

  #readDependency(id: string, accepted: boolean, annotation: Fields): void {
    const dep = this.#words.byReference(annotation.dep, ".dep");
    if (annotation.is_root === true && (annotation.head ?? undefined) === undefined) return;
    const head = this.#words.byReference(annotation.head, ".head");
    if (!accepted) {
      dep.governor ??= head;
      return;
    }
    let relation: Relation | undefined;
    const label = name(annotation.label, ".label");
    eachSource(annotation, (sourceName, evidence) => {
      if (sourceName !== RELATION_SOURCE || relation !== undefined) return;
      relation = newRelation(id, label, head, dep);
      this.#readEvidence(relation, evidence ?? {});
      this.#graph.relations.push(relation);
      if (this.#summarizes === "rules")
        this.#graph.accepted.push(summarizeRule(relation, this.#namesOf(evidence?.pattern)));
    });
  }

  #namesOf(pattern: unknown): string[] {
    const rule = optional(name, pattern, ".evidence.pattern");
    let names = this.#sourceNames.get(rule);
    if (!names) this.#sourceNames.set(rule, (names = rule === undefined ? [RELATION_SOURCE] : [RELATION_SOURCE, rule]));
    return names;
  }

  #readEvidence(relation: Relation, evidence: Fields): void {
    relation.value = optional(text, evidence.value, ".evidence.value") || undefined;
    relation.doubtful = Boolean(evidence.doubt);
    relation.words = optional(this.#words.byIds, evidence.word_token_ids, ".evidence.word_token_ids") ?? NO_WORDS;
    if (relation.label === "coordination") relation.conjunction = this.#readConjunction(evidence);
  }

  #readConjunction(evidence: Fields): Conjunction {
    const stated = evidence.coord_type ?? evidence.coordination_type ?? evidence.coordinator_type;
    const type = optional(text, stated, ".evidence.coord_type")?.toLowerCase();
    return {
      type: type === "unknown" || type === "" ? undefined : type,
      word: optional(this.#words.byId, evidence.coord_token_id, ".evidence.coord_token_id"),
      groupKey: optional(text, evidence.coord_group_id, ".evidence.coord_group_id"),
    };
  }

  #readScope(id: string, kind: string, annotation: Fields): void {
    const marker = this.#words.byReference(annotation.marker, ".marker");
    const target = optional(this.#words.byReference, annotation.target, ".target");
    if (target !== undefined) this.#graph.scopes.push(newRelation(id, kind, target, marker));
  }

  #readChunk(id: string, kind: Chunk["kind"], annotation: Fields): void {
    const words = inReadingOrder(this.#selected);
    const [first] = words;
    if (first === undefined) return;
    if (words.some((word) => word.sentence !== first.sentence)) {
      throw new Fault("EA_RELATIONS_SPAN", ".anchor.selectors", "holds tokens of more than one segment");
    }
    const type = optional(text, annotation.chunk_type, ".chunk_type");
    const chunk: Chunk = { id, kind, type, words, head: undefined, signals: undefined };
    eachSource(annotation, (sourceName, evidence) => {
      if (sourceName === TITLE_INDEX) chunk.signals = evidence;
      const head = optional(this.#words.byId, evidence?.head_token_id, ".evidence.head_token_id");
      if (head !== undefined && words.includes(head)) chunk.head = head;
    });
    this.#chunks.set(id, chunk);
    this.#graph.chunks.push(chunk);
  }
}

function isAccepted(status: unknown): boolean {
  if (status === "accepted") return true;
  if (status === "observation" || status === "candidate") return false;
  return expected("accepted, observation or candidate", status, ".status");
}

function newRelation(id: string, label: string, head: Vertex, dep: Vertex): Relation {
  return {
    id,
    label,
    head,
    dep,
    value: undefined,
    words: NO_WORDS,
    doubtful: false,
    conjunction: undefined,
    projected: false,
    edge: undefined,
  };
}

/** Lets a reader of the assertions document name the rule behind an edge. */
function summarizeRule({ id, label, head, dep }: Relation, source_names: string[]): AnnotationSummary {
  return {
    id,
    kind: "dependency",
    status: "accepted",
    label,
    token_ids: head === dep ? [idOf(head)] : [idOf(head), idOf(dep)],
    source_names,
  };
}

function eachSource(annotation: Fields, visit: (name: string, evidence: Fields | undefined) => void): void {
  if (annotation.sources === undefined) return;
  each(annotation.sources, ".sources", (item) => {
    const source = fields(item, "");
    visit(name(source.name, ".name"), optional(fields, source.evidence, ".evidence"));
  });
}

function inReadingOrder(words: readonly Vertex[]): readonly Vertex[] {
  const ordered = words.every((word, index) => index === 0 || (words[index - 1]?.place ?? 0) < word.place);
  return ordered ? words : [...new Set(words)].sort((a, b) => a.place - b.place);
}
