import type { Annotation, RelationEvidence } from "../document/relations.ts";
import type { Node } from "../syntax/node.ts";
import type { SentenceRelations } from "./analyse.ts";
import type { Relation } from "./model.ts";
import { tokenId } from "./tokens.ts";

/** Where a sentence stands in the document. */
export interface Place {
  segmentId: string;
  /** The number of tokens before it. */
  offset: number;
}

const numbered = (prefix: string, number: number): string => `${prefix}-${number.toString(16).padStart(12, "0")}`;

function evidenceOf(relation: Relation, { segmentId, offset }: Place): RelationEvidence {
  const { rule, value, words, confidence, doubt, joiner } = relation;
  const evidence: RelationEvidence = { pattern: rule, sentence_id: segmentId };
  if (value !== undefined) evidence.value = value;
  if (words) evidence.word_token_ids = words.map((word) => tokenId(offset + word.index));
  evidence.confidence = confidence;
  if (doubt) evidence.doubt = doubt;
  if (relation.label === "coordination") {
    if (joiner) evidence.coord_type = joiner.type;
    evidence.coord_token_id = joiner ? tokenId(offset + joiner.word.index) : null;
    evidence.coord_group_id =
      numbered("coord", offset + relation.head.index) + (relation.inner ? `-${relation.inner}` : "");
  }
  return evidence;
}

function chunkType(head: Node): string {
  if (head.upos === "VERB") return "VP";
  return head.upos === "ADJ" || head.upos === "ADV" ? "O" : "NP";
}

/** Appends a sentence's phrases of several words, and its relations. */
export function addAnnotations(
  annotations: Annotation[],
  { relations, phrases }: SentenceRelations,
  place: Place,
): void {
  const idOf = (node: Node) => tokenId(place.offset + node.index);
  const status = "accepted";
  for (const [head, words] of phrases) {
    if (words.length < 2) continue;
    const id = numbered("chunk", annotations.length);
    const span = { start: (words[0] ?? head).word.span.start, end: (words.at(-1) ?? head).word.span.end };
    const selectors = [
      { type: "TokenSelector" as const, token_ids: words.map(idOf) },
      { type: "TextPositionSelector" as const, span },
    ];
    annotations.push({ id, kind: "chunk", status, chunk_type: chunkType(head), anchor: { selectors } });
    annotations.push({
      id: numbered("chunk-head", annotations.length),
      kind: "chunk_head",
      status,
      chunk_id: id,
      head: { id: idOf(head) },
    });
  }
  for (const relation of relations) {
    annotations.push({
      id: numbered("rel", annotations.length),
      kind: "dependency",
      status,
      label: relation.label,
      head: { id: idOf(relation.head) },
      dep: { id: idOf(relation.dep) },
      sources: [{ name: "relation-extraction", evidence: evidenceOf(relation, place) }],
    });
  }
}
