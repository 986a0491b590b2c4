// Joins the ways in to the compiler. The parser, the readers, HTTP and the enricher load only when a run needs them.
import type { AssertionsDocument, SourceInput } from "./document/assertions.ts";
import { sha256 } from "./document/digest.ts";
import { ElementaryAssertionsError } from "./document/errors.ts";
import { checkSeedId } from "./document/options.ts";
import type { RelationsDocument } from "./document/relations.ts";
import { isPositive } from "./document/signals.ts";
import { inSlices } from "./document/steps.ts";
import {
  type BytesOptions,
  checkOptions,
  checkText,
  type ConlluOptions,
  endpointOf,
  type EnrichOptions,
  isBytes,
  type RunOptions,
} from "./options.ts";
import type { ReadOptions } from "./readers/formats.ts";
import { relationsInSteps, toRelationsDocument } from "./relations/document.ts";
import { replayInSteps, runFromRelations } from "./replay.ts";
import { readConllu } from "./syntax/conllu-read.ts";
import type { Tree } from "./syntax/tree.ts";
import { canonicalText } from "./text/canonical.ts";
import type { Markup, Prose } from "./text/sentence.ts";
import { stopIfAborted } from "./document/abort.ts";
import type { TitleIndex } from "./upstream/title-index.ts";

export interface Compiled {
  relations: RelationsDocument;
  assertions: AssertionsDocument;
}

/** A text, or a file as it is saved. */
export type Source = string | { bytes: Uint8Array; name: string };

async function read(source: Source, options: ReadOptions): Promise<Prose> {
  const { readFile, readProse } = await import("./readers/index.ts");
  if (typeof source === "string") return readProse(source, options.markup ?? "text", options);
  return readFile(source.bytes, source.name, options);
}

export async function parseSource(source: Source, options: EnrichOptions): Promise<Prose<Tree>> {
  const [prose, { parseProse }, { modelOf }] = await Promise.all([
    read(source, options),
    import("./parser/parse.ts"),
    import("./parser/model.ts"),
  ]);
  for (const warning of prose.warnings) options.onWarning?.(warning);
  stopIfAborted(options.signal);
  return parseProse(prose, modelOf(options.model), options);
}

export const parseText = (text: string, markup: Markup, model?: EnrichOptions["model"]): Promise<Prose<Tree>> =>
  parseSource(text, { markup, model });

/** The relations of a text, with title evidence if an endpoint is given. */
export async function textToRelations(text: string, options: EnrichOptions): Promise<RelationsDocument> {
  checkText(text);
  return toRelations(text, options);
}

export async function toRelations(source: Source, options: EnrichOptions): Promise<RelationsDocument> {
  checkOptions(options);
  stopIfAborted(options.signal);
  const endpoint = endpointOf(options);
  if (endpoint === undefined) return findRelations(source, options);
  const { TitleIndex } = await import("./upstream/title-index.ts");
  const index = new TitleIndex(endpoint, options);
  try {
    await index.checkHealth();
    return await findRelations(source, options, index);
  } finally {
    await index.close();
  }
}

async function findRelations(source: Source, options: EnrichOptions, index?: TitleIndex): Promise<RelationsDocument> {
  if (options.enricher === "linguistic-enricher") {
    const text = typeof source === "string" ? source : (await read(source, options)).text;
    // Refuses text that is blank or too long.
    canonicalText(text);
    const { runEnricher } = await import("./upstream/enricher.ts");
    return runEnricher(text, { ...options, endpoint: endpointOf(options) });
  }
  const trees = await parseSource(source, options);
  const relations = await inSlices(relationsInSteps(trees, { seedId: options.seedId }), options.signal);
  stopIfAborted(options.signal);
  if (index !== undefined) {
    const { addTitleEvidence } = await import("./upstream/title-evidence.ts");
    await addTitleEvidence(relations, index);
  }
  return relations;
}

export async function compileText(text: string, options: RunOptions): Promise<Compiled> {
  checkText(text);
  return compile(text, options);
}

export async function compileBytes(content: Uint8Array | ArrayBuffer, options: BytesOptions): Promise<Compiled> {
  if (!isBytes(content))
    throw new ElementaryAssertionsError("EA_INPUT_TYPE", "The bytes must be a Uint8Array or an ArrayBuffer.");
  const bytes = ArrayBuffer.isView(content) ? content : new Uint8Array(content);
  const name = options.name || undefined;
  return compile({ bytes, name: name ?? "The file" }, { ...options, seedId: options.seedId ?? name });
}

async function compile(source: Source, options: BytesOptions): Promise<Compiled> {
  checkOptions(options);
  const wtiEndpoint = endpointOf(options);
  if (wtiEndpoint === undefined && options.offline !== true) {
    throw new ElementaryAssertionsError(
      "EA_TITLE_INDEX_REQUIRED",
      "Text needs --offline (offline: true), or a title-index endpoint: " +
        '--wti-endpoint (services["wikipedia-title-index"].endpoint).',
    );
  }
  const relations = await toRelations(source, options);
  const steps = replayInSteps(relations, { sourceInputs: inputsOf(source, options), wtiEndpoint });
  const assertions = await inSlices(steps, options.signal);
  if (
    wtiEndpoint !== undefined &&
    !assertions.tokens.some(({ lexicon }) => isPositive(lexicon?.wikipedia_title_index))
  ) {
    throw new ElementaryAssertionsError(
      "EA_TITLE_INDEX_NO_SIGNAL",
      "WTI evidence missing: the wikipedia-title-index gave no positive signal for any word. " +
        "Check its index, or use --offline (offline: true).",
    );
  }
  return { relations, assertions };
}

export function compileConllu(conllu: string, options: ConlluOptions): Compiled {
  checkText(conllu);
  const seedId = checkSeedId(options.seedId);
  const relations = toRelationsDocument(readConllu(conllu), { seedId });
  return { relations, assertions: runFromRelations(relations, { sourceInputs: inputsOf(conllu, options) }) };
}

function inputsOf(source: Source, { sourceInputs }: Pick<RunOptions, "sourceInputs">): readonly SourceInput[] {
  if (sourceInputs?.length) return sourceInputs;
  const digest = sha256(typeof source === "string" ? source : source.bytes);
  return [{ artifact: "seed.text.in_memory", digest, origin: { kind: "in_memory" } }];
}
