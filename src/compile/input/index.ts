import { ValidationError } from "../../document/validation-error.ts";
import type { Dialect } from "../dialect.ts";
import type { Graph } from "../graph.ts";
import { AnnotationReader } from "./annotations.ts";
import { each, Fault, type Fields, fields, isFields, name, optional, text } from "./fields.ts";
import { spanReader } from "./spans.ts";
import { Words } from "./words.ts";

/** Checks a relations document and resolves its ids. A fault is reported with the path of its field. */
export function readGraph(input: unknown, dialect: Dialect): Graph {
  try {
    return read(fields(input, ""), dialect);
  } catch (error) {
    throw error instanceof Fault ? error.toError() : error;
  }
}

function read(document: Fields, dialect: Dialect): Graph {
  refuseLegacySlots(document.assertions);
  if (document.stage === "elementary_assertions" && document.annotations === undefined) {
    throw new Fault("EA_RELATIONS_FIELD", "stage", "shows an assertions document, which is compiled already");
  }
  const canonicalText = text(document.canonical_text, "canonical_text");
  const readSpan = spanReader(canonicalText, optional(fields, document.index_basis, "index_basis")?.unit);
  const words = new Words(document, canonicalText, readSpan);
  const graph: Graph = {
    text: canonicalText,
    seedId: optional(name, document.seed_id, "seed_id"),
    schemaVersion: optional(name, document.schema_version, "schema_version"),
    warnings: readWarnings(document.provenance),
    sentences: words.sentences,
    words: words.all,
    relations: [],
    scopes: [],
    chunks: [],
    accepted: [],
    annotationCount: 0,
  };
  new AnnotationReader(graph, words, readSpan, dialect.summarizes).read(document.annotations);
  return graph;
}

function refuseLegacySlots(assertions: unknown): void {
  if (!Array.isArray(assertions)) return;
  const index = assertions.findIndex((assertion) => isFields(assertion) && Object.hasOwn(assertion, "slots"));
  if (index === -1) return;
  const path = `assertions[${index}].slots`;
  throw new ValidationError(
    "EA_VALIDATE_LEGACY_SLOTS",
    `${path} belongs to a format that is no longer read.`,
    undefined,
    path,
  );
}

function readWarnings(provenance: unknown): string[] {
  const warnings: string[] = [];
  if (isFields(provenance) && provenance.warnings !== undefined) {
    each(provenance.warnings, "provenance.warnings", (item) => warnings.push(name(item, "")));
  }
  return warnings;
}
