import { FORMAT, GENERATOR, type RelationsDocument } from "../document/relations.ts";
import { atOnce, type Steps } from "../document/steps.ts";
import type { Tree } from "../syntax/tree.ts";
import type { Prose } from "../text/sentence.ts";
import { analyse } from "./analyse.ts";
import { addAnnotations } from "./annotations.ts";
import { saveClauses } from "./saved-clauses.ts";
import { tokensOf } from "./tokens.ts";

/** The rules are about so many times as fast as the parser. */
const PACE = 4;

/** Applies the rules to each tree. */
export const toRelationsDocument = (
  prose: Prose<Tree>,
  options: { seedId?: string | undefined } = {},
): RelationsDocument => atOnce(relationsInSteps(prose, options));

export function* relationsInSteps(
  prose: Prose<Tree>,
  options: { seedId?: string | undefined },
): Steps<RelationsDocument> {
  const document: RelationsDocument = {
    schema_version: FORMAT,
    seed_id: options.seedId ?? "seed",
    stage: "relations_extracted",
    generator: { name: GENERATOR },
    canonical_text: prose.text,
    index_basis: { unit: "utf16_code_units" },
    provenance: { warnings: [...prose.warnings] },
    segments: [],
    tokens: [],
    annotations: [],
  };
  const { segments, tokens, annotations } = document;
  // A tree that was given has no doubts to record.
  const isParsed = prose.sentences.some((tree) => tree.words.some((word) => word.confidence < 1));
  for (const [index, tree] of prose.sentences.entries()) {
    const place = { segmentId: `s${index + 1}`, offset: tokens.length, tokens };
    for (const token of tokensOf(tree, prose.text, place.segmentId, place.offset, isParsed)) tokens.push(token);
    const span = { start: tree.words[0]?.span.start ?? 0, end: tree.words.at(-1)?.span.end ?? 0 };
    segments.push({
      id: place.segmentId,
      index,
      kind: "sentence",
      span,
      token_range: { start: place.offset, end: tokens.length },
    });
    const analysed = analyse(tree);
    addAnnotations(annotations, analysed, place);
    saveClauses(analysed, tokens, place.offset);
    yield tree.words.length / PACE;
  }
  const model = prose.sentences[0]?.parser?.id;
  if (tokens[0]?.flags) tokens[0].flags.made_by = model === undefined ? { format: FORMAT } : { format: FORMAT, model };
  return document;
}
