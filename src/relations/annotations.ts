import type { Annotation, AnnotationSource, RelationEvidence, TokenReference } from "../document/relations.ts";
import type { Token } from "../document/text.ts";
import type { Node } from "../syntax/node.ts";
import type { SentenceRelations } from "./analyse.ts";
import type { Relation } from "./model.ts";

/** Where a sentence stands in the document. */
export interface Place {
  segmentId: string;
  /** The number of tokens before it. */
  offset: number;
  /** The document's tokens, its own among them. */
  tokens: readonly Token[];
}

/** Lists of subjects, verbs and objects multiply. Past this, equal parts of a sentence's annotations are one object. */
const DENSE_RELATIONS_A_WORD = 1.5;

/** `join` gives one flat string, where a template would keep its pieces alive. */
const numbered = (prefix: string, number: number): string => [prefix, number.toString(16).padStart(12, "0")].join("-");

const idIn = ({ tokens, offset }: Place, { index }: Node): string => tokens[offset + index]!.id;

function evidenceOf(relation: Relation, place: Place): RelationEvidence {
  const { rule, value, words, confidence, doubt, joiner } = relation;
  const evidence: RelationEvidence = { pattern: rule, sentence_id: place.segmentId };
  if (value !== undefined) evidence.value = value;
  if (words) evidence.word_token_ids = words.map((word) => idIn(place, word));
  evidence.confidence = confidence;
  if (doubt) evidence.doubt = doubt;
  if (relation.label === "coordination") {
    if (joiner) evidence.coord_type = joiner.type;
    evidence.coord_token_id = joiner ? idIn(place, joiner.word) : null;
    evidence.coord_group_id =
      numbered("coord", place.offset + relation.head.index) + (relation.inner ? `-${relation.inner}` : "");
  }
  return evidence;
}

function chunkType(head: Node): string {
  if (head.upos === "VERB") return "VP";
  return head.upos === "ADJ" || head.upos === "ADV" ? "O" : "NP";
}

function addChunks(annotations: Annotation[], { phrases }: SentenceRelations, place: Place): void {
  const status = "accepted";
  for (const [head, words] of phrases) {
    if (words.length < 2) continue;
    const id = numbered("chunk", annotations.length);
    const span = { start: (words[0] ?? head).word.span.start, end: (words.at(-1) ?? head).word.span.end };
    const selectors = [
      { type: "TokenSelector" as const, token_ids: words.map((word) => idIn(place, word)) },
      { type: "TextPositionSelector" as const, span },
    ];
    annotations.push({ id, kind: "chunk", status, chunk_type: chunkType(head), anchor: { selectors } });
    annotations.push({
      id: numbered("chunk-head", annotations.length),
      kind: "chunk_head",
      status,
      chunk_id: id,
      head: { id: idIn(place, head) },
    });
  }
}

function addRelations(annotations: Annotation[], { relations, nodes }: SentenceRelations, place: Place): void {
  const isDense = relations.length > DENSE_RELATIONS_A_WORD * nodes.length;
  const references: TokenReference[] = isDense ? nodes.map((node) => ({ id: idIn(place, node) })) : [];
  const referenceTo = (node: Node): TokenReference => references[node.index] ?? { id: idIn(place, node) };
  const known = new Map<string | undefined, AnnotationSource[]>();
  const sourcesOf = (relation: Relation): AnnotationSource[] => {
    const { rule, confidence, doubt, value, words, label } = relation;
    const isPlain = isDense && value === undefined && label !== "coordination";
    const key = isPlain ? `${rule} ${confidence} ${doubt} ${words?.map(({ index }) => index).join()}` : undefined;
    const sources = known.get(key) ?? [{ name: "relation-extraction", evidence: evidenceOf(relation, place) }];
    if (isPlain) known.set(key, sources);
    return sources;
  };
  for (const relation of relations) {
    annotations.push({
      id: numbered("rel", annotations.length),
      kind: "dependency",
      status: "accepted",
      label: relation.label,
      head: referenceTo(relation.head),
      dep: referenceTo(relation.dep),
      sources: sourcesOf(relation),
    });
  }
}

/** Appends a sentence's phrases of several words, and its relations. */
export function addAnnotations(annotations: Annotation[], sentence: SentenceRelations, place: Place): void {
  addChunks(annotations, sentence, place);
  addRelations(annotations, sentence, place);
}
